package dev.roundcut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.Result;
import dev.roundcut.v1.Termination;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A plugin that throws or never returns. Nothing ends its thread, so each test has a process. */
@Timeout(120)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM.")
class PluginFailureTest {
  private static final String SOURCE =
      """
      import dev.roundcut.spi.*;
      import java.util.*;
      public class Faulty implements Objective {
        static void enter(String method) {
          if (method.equals(System.getProperty("throws"))) throw new IllegalStateException("no");
          if (method.equals(System.getProperty("hangs"))) {
            System.err.println("hanging");
            new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
          }
        }
        public int spiVersion() { return SPI_VERSION; }
        public String name() { return "faulty"; }
        public String description() { return "2-means."; }
        public List<Parameter> parameters() { return List.of(); }
        public Goal goal(Clients clients, Arguments arguments) {
          enter("goal");
          return Goal.sumWithCenters(ServiceCost.ofPower(2), 2);
        }
        public Optional<Relaxation> relax(Clients clients, Goal goal) {
          enter("relax");
          return Optional.empty();
        }
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void buildPlugin() throws IOException {
    Files.writeString(folder.resolve("points.csv"), Run.PAIRS);
    Path source = Files.writeString(folder.resolve("Faulty.java"), SOURCE);
    String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), "" + source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("faulty.jar")))) {
      jar.putNextEntry(new JarEntry("Faulty.class"));
      Files.copy(folder.resolve("Faulty.class"), jar);
      jar.putNextEntry(new JarEntry("META-INF/services/dev.roundcut.spi.Objective"));
      jar.write("Faulty".getBytes(UTF_8));
    }
  }

  @Test
  void anExceptionShowsItsPlace() throws Exception {
    assertThat(solve("throws=relax", "500s", false).ending(1).err())
        .contains("IllegalStateException: no, at Faulty.enter(Faulty.java:5)");
  }

  @Test
  void theTimeLimitEndsASolveWithoutAnAnswerWithAnError() throws Exception {
    assertThat(solve("hangs=goal", "1s", false).ending(1).err())
        .contains("the plugin for faulty was still running at the time limit, at Faulty.")
        .doesNotContain("\tat ");
  }

  @Test
  void aSignalEndsASolveWithoutAnAnswerWithAnError() throws Exception {
    assertThat(solve("hangs=goal", "500s", true).ending(1).err())
        .contains("still running after the stop, at Faulty.");
  }

  @Test
  void aSignalGivesTheBestAnswerIfThereIsOne() throws Exception {
    Result result = solve("hangs=relax", "500s", true).ending(0).result();

    assertThat(result.getTermination()).isEqualTo(Termination.TERMINATION_STOPPED);
    assertThat(result.getAssignmentsCount()).isEqualTo(4);
  }

  private static Run solve(String fault, String timeLimit, boolean signal) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String flags = "solve points.csv --plugins . --objective faulty --method simplex --json";
    List<String> command =
        Stream.concat(
                Stream.of(
                    java,
                    "-XX:TieredStopAtLevel=1",
                    "-D" + fault,
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()),
                Stream.of((flags + " --time-limit " + timeLimit).split(" ")))
            .toList();
    Path out = folder.resolve("out");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile()).start();
    StringBuilder errors = new StringBuilder();
    try (BufferedReader lines = process.errorReader(UTF_8)) {
      for (String line; (line = lines.readLine()) != null; ) {
        errors.append(line).append('\n');
        if (signal && line.equals("hanging")) {
          process.toHandle().destroy();
        }
      }
      return new Run(process.waitFor(), Files.readString(out), errors.toString());
    } finally {
      process.destroyForcibly();
    }
  }
}
