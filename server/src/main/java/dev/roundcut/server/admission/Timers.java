package dev.roundcut.server.admission;

import com.google.common.base.Ticker;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A service's clock, and the one thread that acts on it. Tasks must not block. Thread-safe. */
public final class Timers implements AutoCloseable {
  /** Short beside any limit that is given in seconds, and long beside the cost of a check. */
  private static final long POLL_MILLIS = 100;

  private final Ticker clock;
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, daemons("timer"), new ThreadPoolExecutor.DiscardPolicy());

  /** Starts no thread until a task needs it. */
  public Timers(Ticker clock) {
    this.clock = clock;
    thread.setRemoveOnCancelPolicy(true);
    // So that a plugin which sleeps through the close is still interrupted.
    thread.setContinueExistingPeriodicTasksAfterShutdownPolicy(true);
  }

  /** Makes daemon threads that are named for their job. */
  public static ThreadFactory daemons(String job) {
    return new ThreadFactoryBuilder()
        .setDaemon(true)
        .setNameFormat("roundcut-" + job + "-%d")
        .build();
  }

  /** Nanoseconds from an arbitrary origin. */
  public long now() {
    return clock.read();
  }

  /** Runs a check ten times a second, until the future is cancelled. */
  public Future<?> poll(Runnable check) {
    return thread.scheduleWithFixedDelay(check, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Runs a task at once, outside the caller's locks. */
  void execute(Runnable task) {
    thread.execute(task);
  }

  @Override
  public void close() {
    thread.shutdown();
  }
}
