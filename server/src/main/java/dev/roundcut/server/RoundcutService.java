package dev.roundcut.server;

import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.server.calls.ServiceMethods;
import io.grpc.BindableService;
import io.grpc.ServerServiceDefinition;
import java.time.Duration;

/**
 * {@code roundcut.v1.RoundcutService}, to add to any gRPC server. It solves on its own bounded
 * threads and never blocks the server's. Security, health, logs and metrics are the server's to
 * add. Thread-safe.
 */
public final class RoundcutService implements BindableService, AutoCloseable {
  private final Admission admission;
  private final ServiceMethods endpoints;

  RoundcutService(Roundcut roundcut, Limits limits, Admission admission) {
    this.admission = admission;
    this.endpoints = new ServiceMethods(roundcut, limits, admission);
  }

  /** A service that solves with this solver, within these limits. */
  public static RoundcutService create(Roundcut roundcut, Limits limits) {
    return new RoundcutService(roundcut, limits, new Admission(limits));
  }

  @Override
  public ServerServiceDefinition bindService() {
    return endpoints.definition();
  }

  /**
   * Refuses new calls as {@code UNAVAILABLE}, ends those under way with their best answers, and
   * waits for the answers to leave. Call it before you shut the server down.
   *
   * @return whether every call ended within the grace period
   */
  public boolean drain(Duration grace) throws InterruptedException {
    return admission.drain(grace);
  }

  /** Cancels the calls that are left, and lets the service's threads end. */
  @Override
  public void close() {
    admission.close();
  }
}
