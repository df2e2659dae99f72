package dev.roundcut.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A process to run. It inherits no setting of Roundcut's from the environment. */
final class Command {
  /** A server on loopback, which closing ends. */
  record Server(Process process, String address) implements AutoCloseable {
    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }

  private final ProcessBuilder builder;

  Command(String... words) {
    builder = new ProcessBuilder(words);
    builder.environment().keySet().removeIf(name -> name.startsWith("ROUNDCUT_"));
  }

  /** A JVM with the quick compiler alone, which suits a run of a second. */
  static Command java(List<Path> classPath, String mainClass) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new Command(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
        .with(mainClass)
        .withVariables(Map.of("CLASSPATH", join(classPath)));
  }

  static String join(List<Path> classPath) {
    return classPath.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  Command with(String... arguments) {
    builder.command().addAll(List.of(arguments));
    return this;
  }

  Command withVariables(Map<String, String> variables) {
    builder.environment().putAll(variables);
    return this;
  }

  Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  /** Runs the command, which must end with this status, and returns its standard output. */
  String output(int status) throws IOException {
    Path errors = Files.createTempFile("roundcut-compatibility", ".log");
    try {
      Process process = builder.redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue())
          .as("the status of %s%n%s%s", builder.command(), output, Files.readString(errors))
          .isEqualTo(status);
      return output;
    } finally {
      Files.delete(errors);
    }
  }

  String output() throws IOException {
    return output(0);
  }

  JsonObject json() throws IOException {
    return JsonParser.parseString(output()).getAsJsonObject();
  }

  /** Starts a server that prints its address. */
  Server serve() throws IOException {
    Process process = builder.redirectError(Redirect.DISCARD).start();
    BufferedReader output = process.inputReader(UTF_8);
    String line = String.valueOf(output.readLine());
    if (!line.startsWith("listening on 127.0.0.1:")) {
      process.destroyForcibly();
      throw new AssertionError(builder.command() + " printed '" + line + "', and no address");
    }
    return new Server(process, line.substring("listening on ".length()));
  }
}
