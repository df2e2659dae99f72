package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.Result;
import dev.roundcut.v1.Termination;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Signals go to a whole process, so this test starts one. */
@DisabledOnOs(OS.WINDOWS)
class InterruptTest {
  @TempDir Path folder;

  @Test
  void aSignalEndsTheSearchWithACheckedAnswer() throws IOException, InterruptedException {
    Random random = new Random(1);
    Files.write(
        folder.resolve("points.csv"),
        Stream.generate(() -> random.nextDouble() + "," + random.nextDouble())
            .limit(5000)
            .toList());
    Process solve =
        start("solve points.csv --objective k-median -k 80 --gap 0 --json --proof proof.json");
    try (Reader err = solve.errorReader()) {
      assertThat(readUntil("  gap ", err)).containsPattern("\r.*cost [\\d.]+  bound [\\d.]+  gap ");
      solve.toHandle().destroy();

      assertThat(readUntil("so far", err)).contains("Stopping with the best answer so far");
      assertThat(solve.waitFor()).isZero();
    } finally {
      solve.destroyForcibly();
    }
    Result.Builder result = Run.parse(Files.readString(folder.resolve("out")), Result.newBuilder());
    assertThat(result.getTermination()).isEqualTo(Termination.TERMINATION_STOPPED);
    assertThat(result.getAssignmentsCount()).isEqualTo(5000);
    Run.in(folder, "verify @proof.json").ending(0);
  }

  private Process start(String command) throws IOException {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "-Droundcut.terminal=true",
            Main.class.getName());
    return new ProcessBuilder(Stream.concat(java, Stream.of(command.split(" "))).toList())
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("out").toFile())
        .start();
  }

  private static String readUntil(String words, Reader in) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int c; text.indexOf(words) < 0 && (c = in.read()) >= 0; ) {
      text.append((char) c);
    }
    return text.toString();
  }
}
