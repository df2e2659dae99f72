package dev.roundcut.server.hosting;

import com.google.common.base.Ticker;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.calls.ServiceMethods;
import dev.roundcut.server.calls.ServiceRuntime;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The service for a caller in the same process. Messages pass by reference and only the heap limits
 * them. To start quickly it uses no Guice, Netty, logging or metrics.
 */
public final class InProcessHost implements AutoCloseable {
  // gRPC's own generator of names seeds a SecureRandom, which is slow to start.
  private static final AtomicLong NAMES = new AtomicLong();

  private final String name = "roundcut-" + NAMES.incrementAndGet();
  private final ServiceRuntime runtime;
  private final Server server;

  /** Starts the server. */
  public InProcessHost(Roundcut roundcut) {
    Limits none = Limits.defaults();
    for (Limit limit : Limit.values()) {
      none = none.with(limit, Long.MAX_VALUE);
    }
    // The caller's error names the place at which a plugin is stuck, so no log repeats it.
    runtime =
        new ServiceRuntime(
            roundcut, none.with(Limit.CALLS, 1), new Timers(Ticker.systemTicker()), stuck -> {});
    try {
      server =
          InProcessServerBuilder.forName(name)
              .directExecutor()
              .addService(ServiceMethods.parsed(runtime))
              .build()
              .start();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** A new channel, whose listeners must not block. The caller shuts it down. */
  public ManagedChannel connect() {
    return InProcessChannelBuilder.forName(name).directExecutor().disableRetry().build();
  }

  @Override
  public void close() {
    runtime.close();
    server.shutdownNow();
  }
}
