package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.Certificate;
import dev.roundcut.v1.PriceCertificate;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Termination;
import dev.roundcut.v1.VerifyResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** People keep their proofs. Every release must accept these files: add to them, and edit none. */
class SampleProofsTest {
  private static final Path FOLDER = Path.of("src/test/resources/proofs/format-1");

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theProofIsAcceptedWithItsBound(String name) throws IOException {
    Run run = Run.in(FOLDER, "verify --json @" + name).ending(0);
    Proof proof = read(name);

    assertThat(proof.getFormatVersion()).isEqualTo(1);
    if (proof.getResult().getTermination() != Termination.TERMINATION_INFEASIBLE) {
      assertThat(Run.parse(run.out(), VerifyResponse.newBuilder()).getLowerBound())
          .isPositive()
          .isGreaterThanOrEqualTo(proof.getResult().getLowerBound());
    }
  }

  @Test
  void everyKindOfCertificateIsStored() throws IOException {
    Set<Certificate.KindCase> kinds = EnumSet.of(Certificate.KindCase.KIND_NOT_SET);
    Set<PriceCertificate.CoverCase> covers = EnumSet.of(PriceCertificate.CoverCase.COVER_NOT_SET);
    for (String name : names()) {
      Certificate certificate = read(name).getResult().getCertificate();
      kinds.add(certificate.getKindCase());
      covers.add(certificate.getPrices().getCoverCase());
    }

    assertThat(kinds).containsExactly(Certificate.KindCase.values());
    assertThat(covers).containsExactly(PriceCertificate.CoverCase.values());
  }

  private static Proof read(String name) throws IOException {
    return Run.parse(Files.readString(FOLDER.resolve(name)), Proof.newBuilder()).build();
  }
}
