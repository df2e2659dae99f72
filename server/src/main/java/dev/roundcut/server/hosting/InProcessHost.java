package dev.roundcut.server.hosting;

import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.RoundcutService;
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
  private final RoundcutService service;
  private final Server server;

  /** Starts the server. */
  public InProcessHost(Roundcut roundcut) {
    Limits none = Limits.defaults();
    for (Limit limit : Limit.values()) {
      none = none.with(limit, Long.MAX_VALUE);
    }
    service = RoundcutService.create(roundcut, none.with(Limit.CALLS, 1));
    try {
      server =
          InProcessServerBuilder.forName(name).directExecutor().addService(service).build().start();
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
    service.close();
    server.shutdownNow();
  }
}
