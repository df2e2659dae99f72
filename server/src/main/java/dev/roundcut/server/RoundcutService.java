package dev.roundcut.server;

import com.google.common.base.Ticker;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.calls.ServiceMethods;
import dev.roundcut.server.calls.ServiceRuntime;
import dev.roundcut.server.supervision.Supervisor;
import io.grpc.BindableService;
import io.grpc.ServerServiceDefinition;
import java.time.Duration;

/**
 * {@code roundcut.v1.RoundcutService}, to add to any gRPC server. It solves on its own bounded
 * threads and never blocks the server's. Security, health, logs and metrics are the server's to
 * add. Thread-safe.
 */
public final class RoundcutService implements BindableService, AutoCloseable {
  private final ServiceRuntime runtime;

  RoundcutService(ServiceRuntime runtime) {
    this.runtime = runtime;
  }

  /** A service that solves with this solver, within these limits. */
  public static RoundcutService create(Roundcut roundcut, Limits limits) {
    Timers timers = new Timers(Ticker.systemTicker());
    return new RoundcutService(new ServiceRuntime(roundcut, limits, timers, Supervisor::log));
  }

  @Override
  public ServerServiceDefinition bindService() {
    return ServiceMethods.parsed(runtime);
  }

  /**
   * Refuses new calls as {@code UNAVAILABLE}, ends those under way with their best answers, and
   * waits for the answers to leave. Call it before you shut the server down.
   *
   * @return whether every call ended within the grace period
   */
  public boolean drain(Duration grace) throws InterruptedException {
    return runtime.admission().drain(grace);
  }

  /** Cancels the calls that are left, and lets the service's threads end. */
  @Override
  public void close() {
    runtime.close();
  }
}
