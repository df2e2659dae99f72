package dev.roundcut.cli.serve;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A serve command in a process of its own, with its standard error in a file. */
final class ServerProcess implements AutoCloseable {
  private static final String ANNOUNCEMENT = "listening on ";

  final Process process;
  final String address;

  ServerProcess(List<String> command, Map<String, String> environment, Path log)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("ROUNDCUT_"));
    builder.environment().putAll(environment);
    process = builder.start();
    BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
    String line = output.readLine();
    if (line == null || !line.startsWith(ANNOUNCEMENT)) {
      close();
      throw new IOException("the server did not start: " + line + "\n" + Files.readString(log));
    }
    address = line.substring(ANNOUNCEMENT.length());
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
