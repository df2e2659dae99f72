package dev.roundcut.server.load;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.ManagedChannel;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A serve command on loopback with 1 GiB of heap, what Linux says of it, and its clients. */
final class LoadServer implements AutoCloseable {
  static final Path FOLDER = Path.of("server", "target", "load-run");

  /** Fixed, since a window that grew would take in the whole of a reply that nobody reads. */
  private static final int WINDOW_BYTES = 1 << 20;

  final Process process;
  final String address;
  private final Path log;
  private final List<ManagedChannel> clients = new CopyOnWriteArrayList<>();

  LoadServer(String name, String javaOptions, String... flags) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("launcher", "./roundcut")));
    command.addAll(List.of("serve", "--port", "0"));
    command.addAll(List.of(flags));
    log = Files.createDirectories(FOLDER).resolve(name + ".log");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
    builder.environment().keySet().removeIf(variable -> variable.startsWith("ROUNDCUT_"));
    builder.environment().put("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC " + javaOptions);
    process = builder.start();
    String line = process.inputReader(UTF_8).readLine();
    checkState(line != null, "the server did not start; see %s", log);
    address = line.substring(line.lastIndexOf(' ') + 1);
  }

  /** A client with a connection of its own, to this server or to a link that leads here. */
  ManagedChannel connect(String target) {
    ManagedChannel client =
        NettyChannelBuilder.forTarget(target)
            .usePlaintext()
            .flowControlWindow(WINDOW_BYTES)
            .maxInboundMessageSize(Integer.MAX_VALUE)
            .disableRetry()
            .build();
    clients.add(client);
    return client;
  }

  long logLinesWith(String words) throws IOException {
    return Files.readAllLines(log).stream().filter(line -> line.contains(words)).count();
  }

  /** The heap that survives a full collection, from the last line of the JVM's histogram. */
  long liveHeapMib() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram = new ProcessBuilder(jcmd, "" + process.pid(), "GC.class_histogram").start();
    String text = new String(histogram.getInputStream().readAllBytes(), UTF_8);
    return Long.parseLong(text.substring(text.lastIndexOf(' ')).strip()) >> 20;
  }

  /** A count, or a size in KiB, from the process's status file. */
  long status(String name) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(line -> line.startsWith(name))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() {
    clients.forEach(ManagedChannel::shutdownNow);
    process.destroyForcibly();
  }
}
