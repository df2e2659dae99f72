package dev.roundcut.server.calls;

import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.Limits;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.server.admission.RequestLimits;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.supervision.StuckCallException;
import dev.roundcut.server.supervision.Supervisor;
import dev.roundcut.v1.ListObjectivesResponse;
import dev.roundcut.wire.mapping.ObjectiveMapping;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** What all calls of one service share. Thread-safe. */
public final class ServiceRuntime implements AutoCloseable {
  final Roundcut roundcut;
  final Limits limits;
  final RequestLimits requestLimits;
  final Timers timers;
  final ListObjectivesResponse objectives;

  /** Parses large requests, one at a time, since parsing takes several times a request's size. */
  final ExecutorService parser = Executors.newSingleThreadExecutor(Timers.daemons("parser"));

  private final Admission admission;
  private final Supervisor supervisor;

  /** Asks each objective for its description once, so that a faulty one shows at the start. */
  public ServiceRuntime(
      Roundcut roundcut, Limits limits, Timers timers, Consumer<StuckCallException> stuckLog) {
    this.roundcut = roundcut;
    this.limits = limits;
    this.requestLimits = new RequestLimits(limits);
    this.timers = timers;
    this.objectives =
        ListObjectivesResponse.newBuilder()
            .addAllObjectives(roundcut.objectives().stream().map(ObjectiveMapping::write).toList())
            .build();
    this.admission = new Admission(limits, timers);
    this.supervisor = new Supervisor(roundcut.objectives(), limits, admission, timers, stuckLog);
  }

  /** Which calls are taken, and what they hold. */
  public Admission admission() {
    return admission;
  }

  /** What runs the calls' work. */
  public Supervisor supervisor() {
    return supervisor;
  }

  /** Fails the calls that are left, and lets the threads end. */
  @Override
  public void close() {
    admission.close();
    supervisor.close();
    parser.shutdown();
    timers.close();
  }
}
