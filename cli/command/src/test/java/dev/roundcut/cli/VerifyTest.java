package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.google.protobuf.util.JsonFormat;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.VerifyResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VerifyTest {
  @TempDir static Path folder;

  @BeforeAll
  static void solve() throws IOException {
    Run.solve(folder, Run.PAIRS, "--objective k-means -k 2 --proof @proof.json").ending(0);
  }

  @Test
  void aProofThatAnotherProgramSavedIsAccepted() throws IOException {
    VerifyResponse.Builder verdict =
        Run.parse(verify(proof -> {}).ending(0).out(), VerifyResponse.newBuilder());

    assertThat(verdict.getValid()).isTrue();
    assertThat(verdict.getCost()).isEqualTo(10);
    assertThat(verdict.getLowerBound()).isBetween(9.9, 10.0);
  }

  static Stream<Named<Consumer<Proof.Builder>>> alterations() {
    return Stream.of(
        named("a lower cost", proof -> proof.getResultBuilder().setCost(9.99)),
        named("a raised bound", proof -> proof.getResultBuilder().setLowerBound(10.5).setGap(0)),
        named("no certificate", proof -> proof.getResultBuilder().clearCertificate()),
        named("another k", proof -> proof.getProblemBuilder().putParameters("k", "3")),
        named(
            "a moved centre",
            proof -> proof.getResultBuilder().getCentersBuilder(0).setCoordinates(1, 1)),
        named(
            "a moved client",
            proof ->
                proof
                    .getProblemBuilder()
                    .getInstanceBuilder()
                    .getPointsBuilder()
                    .setCoordinates(0, 1)));
  }

  @ParameterizedTest
  @MethodSource("alterations")
  void anAlteredProofEndsWithOne(Consumer<Proof.Builder> alteration) throws IOException {
    Run run = verify(alteration).ending(1);

    assertThat(run.err()).startsWith("Proof refused: ");
    assertThat(run.out()).contains("\"valid\":false");
  }

  @Test
  void threeTenthsFitTheLimitAndAProofForTheExactOneSaysSo(@TempDir Path own) throws IOException {
    String tenths = "x,w\n0,1\n10,0.1\n20,0.1\n30,0.1\n";
    String flags = "--weight w --objective k-center -k 1 --proof @proof.json --param outliers=";
    Run.solve(own, tenths, flags + "0.3").ending(0);
    assertThat(Run.in(own, "verify @proof.json").ending(0).out())
        .contains("Cost 0,")
        .doesNotContain("exact limit");

    Run.solve(own, tenths, flags + "0.25").ending(0);
    Path file = own.resolve("proof.json");
    Proof.Builder proof = Run.parse(Files.readString(file), Proof.newBuilder());
    proof.getProblemBuilder().putParameters("outliers", "0.2999999999");
    proof.getResultBuilder().clearCertificate().clearFactor().setLowerBound(0).setGap(1);
    proof.getResultBuilder().setCost(10).getCentersBuilder(0).setCoordinates(0, 0);
    proof.getResultBuilder().clearAssignments().addAllAssignments(List.of(0, 0, -1, -1));
    Files.writeString(file, JsonFormat.printer().print(proof));
    assertThat(Run.in(own, "verify @proof.json").ending(0).out()).contains("Cost 10,", "But it");
    assertThat(Run.in(own, "verify @proof.json --json").out()).contains("\"caveat\":\"it holds");
  }

  @Test
  void aLaterFormatIsNotJudged() throws IOException {
    assertThat(verify(proof -> proof.setFormatVersion(3)).ending(2).err()).contains("version");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | it is empty",
        "{\"problem\": { | cut short",
        "{} | no problem",
        "x,y | line 1"
      })
  void whatIsNoProofEndsWithTwo(String text, String words) throws IOException {
    Files.writeString(folder.resolve("other"), text);

    assertThat(Run.in(folder, "verify @other").ending(2).err()).contains(words, "--proof");
  }

  private static Run verify(Consumer<Proof.Builder> alteration) throws IOException {
    Proof.Builder proof =
        Run.parse(Files.readString(folder.resolve("proof.json")), Proof.newBuilder());
    alteration.accept(proof);
    String saved = JsonFormat.printer().preservingProtoFieldNames().print(proof);
    Files.writeString(folder.resolve("saved.json"), saved);
    return Run.in(folder, "verify @saved.json --json");
  }
}
