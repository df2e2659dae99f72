package dev.roundcut.server.supervision;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.roundcut.engine.Control;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.server.admission.Ticket;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.spi.Objective;
import java.time.Duration;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * Runs the work of calls, each under a {@link Watchdog}, and counts those that are stuck. Java
 * cannot end a thread, so a stuck call keeps its thread and its memory until it returns or the
 * process is restarted. Thread-safe.
 */
public final class Supervisor implements AutoCloseable {
  /** With more of the memory lost to stuck calls, a restart serves better. */
  private static final double MOST_STUCK_MEMORY = 0.5;

  /** Bounds an objective's stuck threads, which may spin, in a server that nobody restarts. */
  private static final int MOST_STUCK_OF_ONE_OBJECTIVE = 32;

  private final Map<String, PluginCode> plugins = new HashMap<>();
  private final long workers;
  private final Admission admission;
  private final Timers timers;
  private final Consumer<StuckCallException> log;
  private final ThreadGroup parent = Thread.currentThread().getThreadGroup();
  private final Deque<CallThreads> spareThreads = new ConcurrentLinkedDeque<>();
  private final Multiset<String> stuck = HashMultiset.create();
  private Consumer<Boolean> healthListener = healthy -> {};

  /**
   * What a call brings to its work.
   *
   * @param timeLimit the time that the engine is given
   */
  public record Work(String objective, Duration timeLimit, Control control, Ticket ticket) {}

  /** Supervises these objectives, and tells {@code log} of each call that is stuck. */
  public Supervisor(
      List<Objective> objectives,
      Limits limits,
      Admission admission,
      Timers timers,
      Consumer<StuckCallException> log) {
    objectives.forEach(objective -> plugins.put(objective.name(), PluginCode.of(objective)));
    this.workers = limits.get(Limit.CALLS);
    this.admission = admission;
    this.timers = timers;
    this.log = log;
  }

  /** Logs a stuck call with its stack. The logger is made late, since it is slow to start. */
  public static void log(StuckCallException stuck) {
    LoggerFactory.getLogger("roundcut.stuck")
        .error("{}; its place is given up", stuck.getMessage(), stuck);
  }

  /**
   * Starts the work on another thread, without blocking. Exactly one of the two consumers is
   * called, on some other thread, even if the work never returns.
   */
  public <T> void run(
      Work work, Supplier<T> task, Consumer<T> success, Consumer<ServiceException> failure) {
    CallThreads threads =
        Objects.requireNonNullElseGet(spareThreads.poll(), () -> new CallThreads(parent));
    PluginCode plugin = plugins.getOrDefault(work.objective(), PluginCode.NONE);
    new Watchdog(this, timers, threads, plugin, work, failure).start(task, success);
  }

  /** Refuses an objective that has too many stuck calls. */
  public synchronized void requireResponsive(String objective) {
    if (stuck.count(objective) >= MOST_STUCK_OF_ONE_OBJECTIVE) {
      throw new ServiceException(
          ErrorReason.PLUGIN_FAULT,
          "the plugin for %s is faulty: %d of its calls never returned; mend it, and restart the server"
              .formatted(objective, stuck.count(objective)));
    }
  }

  /** The calls that were given up, and whose threads have not returned. */
  public synchronized int stuck() {
    return stuck.size();
  }

  /**
   * Tells a listener whether the service is healthy, at once and whenever that may have changed. It
   * is not while as many calls are stuck as may run, or while they hold most of the memory.
   */
  public synchronized void watchHealth(Consumer<Boolean> listener) {
    healthListener = listener;
    reportHealth();
  }

  @Override
  public void close() {
    for (CallThreads threads; (threads = spareThreads.poll()) != null; ) {
      threads.close();
    }
  }

  synchronized void gotStuck(String objective, StuckCallException where) {
    stuck.add(objective);
    log.accept(where);
    reportHealth();
  }

  synchronized void returned(String objective) {
    stuck.remove(objective);
    reportHealth();
  }

  void reuse(CallThreads threads) {
    threads.assignTo(null);
    spareThreads.push(threads);
  }

  private void reportHealth() {
    healthListener.accept(
        stuck.isEmpty()
            || (stuck.size() < workers && admission.detachedShare() <= MOST_STUCK_MEMORY));
  }
}
