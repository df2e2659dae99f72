package dev.roundcut.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.roundcut.compatibility.Command.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A release's example programs, compiled against its jars, run on this checkout's. */
class ProgramsTest {
  private static final String EMBEDDED = "dev.roundcut.examples.embedded.";

  /** Two centres serve the pairs for 1 each, and the last point pays any penalty below 90. */
  private static final String TABLE = "x,y\n0,0\n1,0\n9,0\n10,0\n100,0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void aPluginLoadsAndSolves(Build release) throws IOException {
    Javac.jar(
        folder.resolve("plugin.jar"),
        release.files("client-examples/plugin/src/main", ".java"),
        release.artifact("roundcut-spi").compilePath(),
        release.root().resolve("client-examples/plugin/src/main/resources"));
    Build current = Build.current();

    for (String method : List.of("auto", "ellipsoid", "simplex")) {
      JsonObject result = solveWithPlugin(current, method);
      assertThat(result.get("cost").getAsDouble()).as(method).isGreaterThanOrEqualTo(7 - 1e-9);
      assertThat(result.get("lowerBound").getAsDouble()).as(method).isPositive().isLessThan(7.001);
      current.roundcut("verify", "proof.json", "--plugins", ".").in(folder).output();
    }
    solveWithPlugin(release, "auto");
    current.roundcut("verify", "proof.json", "--plugins", ".").in(folder).output();
  }

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void anEmbeddingSolves(Build release) throws IOException {
    // The release's own objectives use more of the SPI than its example does.
    List<Path> classPath = new ArrayList<>(List.of(embedding(release)));
    classPath.add(release.artifact("roundcut-k-clustering").jar());
    classPath.addAll(Build.current().artifact("roundcut-engine").runtimePath());

    assertThat(Command.java(classPath, EMBEDDED + "FiveLines").output().lines())
        .containsExactly("cost: 1.00", "valid: true");
    assertThat(Command.java(classPath, EMBEDDED + "OwnDistance").output().lines())
        .contains("cost: 30.00");
  }

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void anEmbeddedServerAnswersTheReleasedClient(Build release) throws IOException {
    List<Path> classPath = new ArrayList<>(List.of(embedding(release)));
    classPath.addAll(Build.current().artifact("roundcut-server").runtimePath());

    try (Server server = Command.java(classPath, EMBEDDED + "OwnServer").serve()) {
      JsonObject result =
          solve(release, "--objective", "k-means", "-k", "3", "--server", server.address()).json();
      assertThat(result.get("cost").getAsDouble()).isEqualTo(1);
    }
  }

  /** The one variable that is no flag's default. */
  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void theTokenStillComesFromItsVariable(Build release) throws IOException {
    Map<String, String> token = Map.of("ROUNDCUT_TOKEN", "a-token-for-this-test-alone");
    Build current = Build.current();

    try (Server server = current.roundcut("serve", "--port", "0").withVariables(token).serve()) {
      String[] call = {"objectives", "--server", server.address()};
      release.roundcut(call).output(2);
      assertThat(release.roundcut(call).withVariables(token).output()).contains("k-means");
      assertThat(current.roundcut(call).withVariables(token).output()).contains("k-means");
    }
  }

  private Path embedding(Build release) throws IOException {
    return Javac.jar(
        folder.resolve("embedding.jar"),
        release.files("client-examples/embedded/src/main", ".java"),
        release.artifact("roundcut-server").compilePath());
  }

  private JsonObject solveWithPlugin(Build build, String method) throws IOException {
    return solve(build, "--plugins", ".", "--objective", "k-median-penalty", "-k", "2")
        .with("--param", "penalty=5", "--method", method, "--proof", "proof.json")
        .json();
  }

  private Command solve(Build build, String... flags) throws IOException {
    Files.writeString(folder.resolve("in.csv"), TABLE);
    return build.roundcut("solve", "in.csv", "--json").with(flags).in(folder);
  }
}
