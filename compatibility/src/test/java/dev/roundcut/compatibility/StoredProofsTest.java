package dev.roundcut.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample proofs come from the release's commit, where no later change can reach them. */
class StoredProofsTest {
  private static final String FOLDER = "src/test/resources/proofs/";

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void eachIsAcceptedWithItsBound(Build release) throws IOException {
    Build current = Build.current();
    for (Path proof : proofs(release).values()) {
      JsonObject claim =
          JsonParser.parseString(Files.readString(proof))
              .getAsJsonObject()
              .getAsJsonObject("result");
      JsonObject verdict = current.roundcut("verify", "--json", proof.toString()).json();

      assertThat(verdict.get("valid").getAsBoolean()).as("%s is valid", proof).isTrue();
      if (!claim.get("termination").getAsString().equals("TERMINATION_INFEASIBLE")) {
        assertThat(verdict.get("lowerBound").getAsDouble())
            .as("the bound of %s", proof)
            .isGreaterThanOrEqualTo(claim.get("lowerBound").getAsDouble());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void noneIsEditedOrDropped(Build release) throws IOException {
    Map<String, Path> kept = proofs(Build.current());
    for (Map.Entry<String, Path> proof : proofs(release).entrySet()) {
      assertThat(kept.keySet()).as("the stored proofs").contains(proof.getKey());
      assertThat(kept.get(proof.getKey())).hasSameBinaryContentAs(proof.getValue());
    }
  }

  /** By their paths below the folder of proofs, in whichever module of the command line that is. */
  private static Map<String, Path> proofs(Build build) throws IOException {
    Map<String, Path> proofs = new TreeMap<>();
    for (Path file : build.files("cli", ".json")) {
      String path = file.toString();
      if (path.contains(FOLDER)) {
        proofs.put(path.substring(path.lastIndexOf(FOLDER) + FOLDER.length()), file);
      }
    }
    assertThat(proofs).as("the proofs stored in %s", build).isNotEmpty();
    return proofs;
  }
}
