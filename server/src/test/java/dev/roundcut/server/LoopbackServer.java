package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.hosting.NetworkHost;
import dev.roundcut.server.hosting.ServerSecurity;
import dev.roundcut.server.hosting.ServerSettings;
import dev.roundcut.spi.Objective;
import dev.roundcut.v1.RoundcutServiceGrpc;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A real server on loopback, and a client with default settings. */
final class LoopbackServer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  final NetworkHost host;
  final ManagedChannel channel;

  LoopbackServer(Limits limits, Objective... further) {
    List<Objective> objectives = new ArrayList<>(Roundcut.create().objectives());
    objectives.addAll(List.of(further));
    var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    var settings =
        new ServerSettings(anyPort, Optional.of(anyPort), ServerSecurity.NONE, limits, PATIENCE);
    host = NetworkHost.start(Roundcut.of(objectives), settings);
    channel = Grpc.newChannelBuilder(host.address(), InsecureChannelCredentials.create()).build();
  }

  static void await(String what, BooleanSupplier condition) {
    long started = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(Duration.ofNanos(System.nanoTime() - started)).as(what).isLessThan(PATIENCE);
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(20));
    }
  }

  RoundcutServiceGrpc.RoundcutServiceBlockingStub stub() {
    return RoundcutServiceGrpc.newBlockingStub(channel);
  }

  String metrics() {
    URI page = URI.create(host.metricsUrl().orElseThrow());
    try (InputStream text = page.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  void awaitCalls(int running, int waiting) {
    awaitMetrics("roundcut_running " + running + ".0", "roundcut_waiting " + waiting + ".0");
  }

  void awaitNothingHeld() {
    awaitMetrics("roundcut_running 0.0", "roundcut_waiting 0.0", "roundcut_reserved_bytes 0.0");
  }

  void awaitMetrics(String... lines) {
    await(String.join(", ", lines), () -> metrics().lines().toList().containsAll(List.of(lines)));
  }

  @Override
  public void close() {
    channel.shutdownNow();
    host.close();
  }
}
