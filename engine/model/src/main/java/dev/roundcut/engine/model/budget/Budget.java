package dev.roundcut.engine.model.budget;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Termination;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The time, work and threads of one call. Thread-safe.
 *
 * <p>Work is counted in distance evaluations. The work limit is tested only outside {@link
 * #inParallel}, where the count does not depend on the schedule, so it ends a solve at the same
 * point on any number of threads.
 */
public final class Budget implements AutoCloseable {
  /** What ends a computation, besides a cancellation. */
  private enum Phase {
    /** Any limit, or a stop. */
    SEARCHING,
    /** Only the end of the overtime. */
    OVERTIME,
    /** Nothing. */
    ESSENTIAL
  }

  /** A longer limit would overflow a count of nanoseconds. */
  private static final Duration LONGEST = Duration.ofDays(3650);

  /** A solve ends within a tenth over its limit. The rest of that tenth builds the result. */
  private static final double OVERTIME_SHARE = 0.06;

  private final long started = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final LongAdder work = new LongAdder();
  private final AtomicInteger parallelDepth = new AtomicInteger();
  private final long limitNanos;
  private final long workLimit;
  private final Control control;
  private final WorkerPool workers;
  private volatile long reservedNanos;
  private volatile Phase phase = Phase.SEARCHING;
  private volatile boolean strict;
  private volatile @Nullable Termination ending;

  /** Starts the clock. The calling thread's interruption counts as a stop. */
  public Budget(Options options, Control control, Optional<Executor> executor) {
    Duration limit = options.timeLimit();
    this.limitNanos = (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
    this.workLimit = options.workLimit() == 0 ? Long.MAX_VALUE : options.workLimit();
    this.control = control;
    int threads = options.threads();
    this.workers =
        new WorkerPool(
            threads == 0 ? Runtime.getRuntime().availableProcessors() : threads, executor);
  }

  /** Counts work, and then acts as {@link #check}. */
  public void spend(long evaluations) {
    work.add(evaluations);
    check();
  }

  /** Counts work that is done already. */
  public void count(long evaluations) {
    work.add(evaluations);
  }

  /**
   * Throws {@link LimitReachedException} once a limit is reached or a stop is asked for, and {@link
   * CancellationException} once the call is cancelled.
   */
  public void check() {
    if (isOver()) {
      throw new LimitReachedException();
    }
  }

  /**
   * Whether {@link #check} would throw {@link LimitReachedException}. It throws for a cancelled
   * call all the same.
   */
  public boolean isOver() {
    if (control.isCancelled()) {
      throw new CancellationException("the call was cancelled");
    }
    if (phase != Phase.SEARCHING) {
      return phase == Phase.OVERTIME && seconds() > (1 + OVERTIME_SHARE) * limitNanos / 1e9;
    }
    if (ending == null) {
      if (isStopped()) {
        ending = Termination.STOPPED;
      } else if (secondsLeft() <= 0) {
        ending = Termination.TIME_LIMIT;
      } else if ((strict || parallelDepth.get() == 0) && work.sum() >= workLimit) {
        ending = Termination.WORK_LIMIT;
      }
    }
    return ending != null;
  }

  /** Whether the caller has asked for the best answer so far. */
  public boolean isStopped() {
    return control.isStopped() || caller.isInterrupted();
  }

  /** Runs a step that every answer needs, which only cancellation ends. Not for parallel tasks. */
  public <T> T regardless(Supplier<T> step) {
    return during(Phase.ESSENTIAL, step);
  }

  /** As {@link #regardless(Supplier)}, for a step with no result. */
  public void runRegardless(Runnable step) {
    regardless(
        () -> {
          step.run();
          return true;
        });
  }

  /**
   * Runs a step that saves work already done, such as the proof of a bound that was found. It goes
   * on after a stop or the work limit, and a little beyond the time limit. Not for parallel tasks.
   *
   * @return empty if that time ran out
   */
  public <T> Optional<T> inOvertime(Supplier<T> step) {
    try {
      return Optional.of(during(Phase.OVERTIME, step));
    } catch (LimitReachedException late) {
      ending = ending == null ? Termination.TIME_LIMIT : ending;
      return Optional.empty();
    }
  }

  private <T> T during(Phase during, Supplier<T> step) {
    Phase before = phase;
    phase = during;
    try {
      return step.get();
    } finally {
      phase = before;
    }
  }

  /** Runs tasks 0 to {@code count - 1} on the call's threads, and rethrows the first failure. */
  public void inParallel(int count, IntConsumer task) {
    parallelDepth.incrementAndGet();
    try {
      workers.run(count, task);
    } finally {
      parallelDepth.decrementAndGet();
    }
  }

  /** As {@link #inParallel}, collecting the results in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    inParallel(count, index -> results.set(index, task.apply(index)));
    return results;
  }

  /** As {@link #map(int, IntFunction)}, giving each task random numbers of its own. */
  public <T> List<T> map(
      int count, SplittableRandom random, BiFunction<Integer, SplittableRandom, T> task) {
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(count).toList();
    return map(count, index -> task.apply(index, randoms.get(index)));
  }

  /** Tests the work limit in parallel tasks too, for a call that has no partial answer. */
  public void limitWorkEverywhere() {
    strict = true;
  }

  /** Ends the search this much earlier, but no more than half, to leave time for the answer. */
  public void reserve(double seconds) {
    reservedNanos = Math.min(limitNanos / 2, (long) (seconds * 1e9));
  }

  /** The limit or stop that was met, if any. */
  public Optional<Termination> ending() {
    return Optional.ofNullable(ending);
  }

  public double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  public double secondsLeft() {
    return (limitNanos - reservedNanos - (System.nanoTime() - started)) / 1e9;
  }

  public long work() {
    return work.sum();
  }

  @Override
  public void close() {
    workers.close();
  }
}
