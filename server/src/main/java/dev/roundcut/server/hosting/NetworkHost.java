package dev.roundcut.server.hosting;

import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.calls.ParseGuard;
import dev.roundcut.server.calls.ServiceMethods;
import dev.roundcut.server.calls.ServiceRuntime;
import dev.roundcut.server.errors.SetupException;
import dev.roundcut.v1.RoundcutServiceGrpc;
import io.grpc.Server;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2ConnectionHandler;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The service on a socket, with health, reflection, security, a call log and metrics. */
public final class NetworkHost implements AutoCloseable {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int STREAMS_PER_CONNECTION = 256;
  private static final int WINDOW_BYTES = 1 << 20;
  private static final int PING_SECONDS = 10;

  private final ServerSettings settings;
  private final ServiceRuntime runtime;
  private final PrometheusMetrics metrics;
  private final HealthStatusManager health = new HealthStatusManager();
  // gRPC's default executor is unbounded. Nothing that runs on this one blocks.
  private final ExecutorService callbacks =
      Executors.newFixedThreadPool(Math.max(2, CORES), Timers.daemons("grpc"));
  private @Nullable Server server;

  NetworkHost(ServerSettings settings, ServiceRuntime runtime, PrometheusMetrics metrics) {
    this.settings = settings;
    this.runtime = runtime;
    this.metrics = metrics;
  }

  /**
   * Starts listening.
   *
   * @param overrides bindings that replace the usual ones, such as the clock
   * @throws SetupException if an address is taken, or the TLS files are unusable
   */
  public static NetworkHost start(Roundcut roundcut, ServerSettings settings, Module... overrides) {
    Module wiring = Modules.override(new HostModule(roundcut, settings)).with(overrides);
    NetworkHost host = Guice.createInjector(wiring).getInstance(NetworkHost.class);
    try {
      host.listen();
      return host;
    } catch (SetupException unusable) {
      host.close();
      throw unusable;
    }
  }

  /** Where calls arrive, as {@code HOST:PORT}. */
  public String address() {
    return show(settings.address(), Objects.requireNonNull(server).getPort());
  }

  /** The URL of the metrics, if they are published. */
  public Optional<String> metricsUrl() {
    return metrics.address().map(bound -> "http://" + show(bound, bound.getPort()) + "/metrics");
  }

  /** Waits until the server has been closed. */
  public void awaitTermination() throws InterruptedException {
    Objects.requireNonNull(server).awaitTermination();
  }

  /** Turns health to NOT_SERVING, sees running solves' best answers arrive, and stops. */
  @Override
  public synchronized void close() {
    if (callbacks.isShutdown()) {
      return;
    }
    try {
      runtime.admission().drain(Duration.ZERO);
      health.enterTerminalState();
      runtime.admission().drain(settings.grace());
      runtime.close();
      if (server != null) {
        // Only streams that watch health or reflection are left, and those never end.
        server.shutdown().awaitTermination(1, TimeUnit.SECONDS);
        server.shutdownNow().awaitTermination(1, TimeUnit.SECONDS);
      }
    } catch (InterruptedException hurry) {
      runtime.close();
      Optional.ofNullable(server).ifPresent(Server::shutdownNow);
      Thread.currentThread().interrupt();
    }
    metrics.close();
    callbacks.shutdown();
  }

  private void listen() {
    NettyServerBuilder builder =
        secured()
            .executor(callbacks)
            .addStreamTracerFactory(new CallRecorder(metrics.meters()))
            .maxConcurrentCallsPerConnection(STREAMS_PER_CONNECTION)
            .maxInboundMessageSize(Math.toIntExact(settings.messageMib() << 20))
            .flowControlWindow(WINDOW_BYTES)
            .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
            .keepAliveTimeout(2L * PING_SECONDS, TimeUnit.SECONDS)
            .permitKeepAliveTime(PING_SECONDS / 2, TimeUnit.SECONDS)
            .permitKeepAliveWithoutCalls(true)
            .addService(ParseGuard.around(health.getHealthService().bindService()));
    BearerToken token = settings.security().token();
    for (ServerServiceDefinition guarded : guardedServices()) {
      builder.addService(token == null ? guarded : ServerInterceptors.intercept(guarded, token));
    }
    runtime.supervisor().watchHealth(this::setHealth);
    InetSocketAddress address = settings.address();
    try {
      server = builder.build().start();
      if (settings.metricsAddress().isPresent()) {
        address = settings.metricsAddress().get();
        metrics.publish(address);
      }
    } catch (IOException taken) {
      throw new SetupException(
          "cannot listen on %s (%s); choose another port, or 0 for a free one"
              .formatted(
                  show(address, address.getPort()), Throwables.getRootCause(taken).getMessage()),
          taken);
    }
  }

  private void setHealth(boolean healthy) {
    ServingStatus status = healthy ? ServingStatus.SERVING : ServingStatus.NOT_SERVING;
    health.setStatus(HealthStatusManager.SERVICE_NAME_ALL_SERVICES, status);
    health.setStatus(RoundcutServiceGrpc.SERVICE_NAME, status);
  }

  @SuppressWarnings("deprecation") // Many tools still speak only the older reflection.
  private List<ServerServiceDefinition> guardedServices() {
    return List.of(
        ServiceMethods.unparsed(runtime),
        ParseGuard.around(ProtoReflectionServiceV1.newInstance().bindService()),
        ParseGuard.around(ProtoReflectionService.newInstance().bindService()));
  }

  private NettyServerBuilder secured() {
    try {
      return NettyServerBuilder.forAddress(
          settings.address(),
          ConnectionHook.credentials(settings.security().tls(), NetworkHost::equip));
    } catch (IOException | IllegalArgumentException unusable) {
      throw new SetupException(
          "the TLS files are unusable ("
              + unusable.getMessage()
              + "); give PEM certificates and their unencrypted PKCS #8 key",
          unusable);
    }
  }

  private static void equip(Http2ConnectionHandler connection) {
    FrameCopier.install(connection);
    DeliveryTracker.install(connection);
  }

  private static String show(InetSocketAddress address, int port) {
    return HostAndPort.fromParts(InetAddresses.toAddrString(address.getAddress()), port).toString();
  }
}
