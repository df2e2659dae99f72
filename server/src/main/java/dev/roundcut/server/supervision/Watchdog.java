package dev.roundcut.server.supervision;

import dev.roundcut.engine.Control;
import dev.roundcut.server.admission.Ticket;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.Frames;
import dev.roundcut.server.errors.ServiceException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Ends one call whose plugin does not return. Once the work is due, it interrupts each of the
 * call's threads that is inside the plugin. If one stays there, the call is stuck: it fails, unless
 * it has its answer already, and gives up all but its memory.
 *
 * <p>The engine's own code is not interrupted, and may take as long as a first answer needs.
 * Thread-safe.
 */
final class Watchdog {
  /** The engine starts its clock a little later, and must be the first to see the limit pass. */
  private static final long CLOCK_SLACK = TimeUnit.MILLISECONDS.toNanos(50);

  /** How long a plugin may go on after a stop, and again after its first interrupt. */
  private static final long PLUGIN_GRACE = TimeUnit.SECONDS.toNanos(2);

  /** The same for other code, once nobody waits for the answer. It notices within a second. */
  private static final long ENGINE_GRACE = TimeUnit.SECONDS.toNanos(30);

  private final Supervisor supervisor;
  private final Timers timers;
  private final CallThreads threads;
  private final PluginCode plugin;
  private final Supervisor.Work work;
  private final Control control;
  private final Consumer<ServiceException> failure;
  private final long limitNanos;

  private final Condition stopped = new Condition();
  private final Condition cancelled = new Condition();
  private final Condition inPlugin = new Condition();
  private volatile long started;
  private @Nullable Future<?> polling;
  private @Nullable Thread worker;
  private @Nullable Ticket detached;
  private @Nullable StuckCallException interrupted;
  private int tasks;
  private boolean answered;
  private boolean stuck;

  Watchdog(
      Supervisor supervisor,
      Timers timers,
      CallThreads threads,
      PluginCode plugin,
      Supervisor.Work work,
      Consumer<ServiceException> failure) {
    this.supervisor = supervisor;
    this.timers = timers;
    this.threads = threads;
    this.plugin = plugin;
    this.work = work;
    this.control = work.control();
    this.failure = failure;
    this.limitNanos = TimeUnit.NANOSECONDS.convert(work.timeLimit());
  }

  <T> void start(Supplier<T> task, Consumer<T> success) {
    threads.assignTo(this);
    threads.execute(
        () -> {
          Runnable report;
          begin();
          try {
            T result = task.get();
            report = () -> success.accept(result);
          } catch (Throwable thrown) {
            report = () -> failure.accept(explain(thrown));
          }
          if (endWork()) {
            report.run();
          }
        });
  }

  /** Runs a plugin's method on another of the call's threads, so that the caller can leave it. */
  <T> Future<T> fork(Supplier<T> method) {
    CompletableFuture<T> result = new CompletableFuture<>();
    synchronized (this) {
      tasks++;
    }
    threads.execute(
        () -> {
          Runnable report;
          try {
            T value = method.get();
            report = () -> result.complete(value);
          } catch (Throwable thrown) {
            report = () -> result.completeExceptionally(thrown);
          }
          endTask();
          report.run();
        });
    return result;
  }

  /** Whether the engine has been asked to end, by the clock or by the caller. */
  boolean isEnding() {
    return control.isStopped() || control.isCancelled() || isPastLimit();
  }

  private boolean isPastLimit() {
    return timers.now() - started - CLOCK_SLACK >= limitNanos;
  }

  private synchronized void begin() {
    tasks++;
    worker = Thread.currentThread();
    started = timers.now();
    polling = timers.poll(this::check);
  }

  private void check() {
    ServiceException error = inspect();
    if (error != null) {
      failure.accept(error);
    }
  }

  /** Interrupts the plugin if the work is due. Returns the call's error if it has to fail. */
  private synchronized @Nullable ServiceException inspect() {
    long now = timers.now();
    boolean stopIgnored = stopped.heldFor(control.isStopped(), now) >= PLUGIN_GRACE;
    boolean cancelIgnored = cancelled.heldFor(control.isCancelled(), now) >= ENGINE_GRACE;
    boolean due = answered || stopIgnored || control.isCancelled() || isPastLimit();
    if (tasks == 0 || stuck || !due) {
      return null;
    }
    StuckCallException found = interruptPlugin();
    if (inPlugin.heldFor(found != null, now) >= PLUGIN_GRACE && found != null) {
      return giveUp(found) ? pluginFault(found) : null;
    }
    if (cancelIgnored && worker != null) {
      var where = new StuckCallException(work.objective(), worker.getStackTrace());
      return giveUp(where) ? ServiceException.of(where) : null;
    }
    return null;
  }

  private @Nullable StuckCallException interruptPlugin() {
    StuckCallException found = null;
    for (Thread thread : threads.members()) {
      StackTraceElement[] stack = thread.getStackTrace();
      if (plugin.isOn(stack)) {
        found = new StuckCallException(work.objective(), stack);
        interrupted = found;
        thread.interrupt();
      }
    }
    return found;
  }

  private boolean giveUp(StuckCallException where) {
    stuck = true;
    stopPolling();
    control.cancel();
    boolean unanswered = claimAnswer();
    supervisor.gotStuck(work.objective(), where);
    return unanswered;
  }

  /** Whether the worker's result is the call's, which it is not if the call was given up. */
  private synchronized boolean endWork() {
    endTask();
    return claimAnswer();
  }

  private boolean claimAnswer() {
    if (answered) {
      return false;
    }
    answered = true;
    if (tasks > 0) {
      detached = work.ticket().detach();
    }
    return true;
  }

  private synchronized void endTask() {
    if (--tasks == 0) {
      stopPolling();
      if (detached != null) {
        detached.leave();
      }
      if (stuck) {
        supervisor.returned(work.objective());
      }
      supervisor.reuse(threads);
    }
  }

  private void stopPolling() {
    if (polling != null) {
      polling.cancel(false);
    }
  }

  /** What a plugin throws after an interrupt says less than where it was. */
  private synchronized ServiceException explain(Throwable thrown) {
    ServiceException error = ServiceException.of(thrown);
    return interrupted != null && error.isServerFault() ? pluginFault(interrupted) : error;
  }

  private ServiceException pluginFault(StuckCallException where) {
    String place = Frames.place(where);
    String fault =
        control.isStopped()
            ? "was still running after the stop" + place + "; it has to return sooner"
            : "was still running at the time limit" + place + "; allow more time, or mend it";
    return ServiceException.caused(
        ErrorReason.PLUGIN_FAULT, "the plugin for " + work.objective() + " " + fault, where);
  }

  /** Measures for how long something has been true at every poll. */
  private static final class Condition {
    private boolean held;
    private long since;

    long heldFor(boolean holds, long now) {
      if (!held || !holds) {
        since = now;
      }
      held = holds;
      return now - since;
    }
  }
}
