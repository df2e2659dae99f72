package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.hosting.NetworkHost;
import dev.roundcut.server.hosting.ServerSecurity;
import dev.roundcut.server.hosting.ServerSettings;
import dev.roundcut.spi.Objective;
import dev.roundcut.v1.RoundcutServiceGrpc;
import io.grpc.ManagedChannel;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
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

/**
 * A real server on loopback, and a client. The server's timers stand still until a test moves its
 * clock.
 */
final class LoopbackServer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  final ManualClock clock = new ManualClock();
  final NetworkHost host;
  final ManagedChannel channel;
  private final List<ManagedChannel> channels = new ArrayList<>();

  LoopbackServer(Limits limits, Objective... further) {
    this(limits, ServerSettings.DEFAULT_MESSAGE_MIB, PATIENCE, further);
  }

  LoopbackServer(Limits limits, int messageMib, Duration grace, Objective... further) {
    List<Objective> objectives = new ArrayList<>(Roundcut.create().objectives());
    objectives.addAll(List.of(further));
    var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    var settings =
        new ServerSettings(
            anyPort, Optional.of(anyPort), ServerSecurity.NONE, limits, messageMib, grace);
    host =
        NetworkHost.start(
            Roundcut.of(objectives),
            settings,
            binder -> binder.bind(Timers.class).toInstance(new Timers(clock)));
    channel = connect(host.address());
  }

  /** A further client, whose window is fixed at 1 MiB. It closes with the server. */
  ManagedChannel connect(String address) {
    ManagedChannel client =
        NettyChannelBuilder.forTarget(address)
            .usePlaintext()
            .flowControlWindow(1 << 20)
            .maxInboundMessageSize(Integer.MAX_VALUE)
            .build();
    channels.add(client);
    return client;
  }

  /** Moves the clock on by ten seconds at a time, until the condition holds. */
  void passTimeUntil(String what, BooleanSupplier condition) {
    await(
        what,
        () -> {
          clock.advance(Duration.ofSeconds(10));
          return condition.getAsBoolean();
        });
  }

  ServingStatus health() {
    var request = HealthCheckRequest.newBuilder().setService(RoundcutServiceGrpc.SERVICE_NAME);
    return HealthGrpc.newBlockingStub(channel).check(request.build()).getStatus();
  }

  double gauge(String name) {
    return metrics()
        .lines()
        .filter(line -> line.startsWith(name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .sum();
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
    channels.forEach(ManagedChannel::shutdownNow);
    host.close();
  }
}
