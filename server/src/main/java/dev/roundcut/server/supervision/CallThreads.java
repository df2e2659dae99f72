package dev.roundcut.server.supervision;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one call at a time. A thread joins the group of the one that starts it, so this
 * also finds those that the engine starts for the call. Java 17 never collects a group, so each is
 * used again. Thread-safe.
 */
final class CallThreads extends ThreadGroup {
  /** Long enough for a busy server to start no thread for a call. */
  private static final long IDLE_SECONDS = 10;

  private final ExecutorService pool =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          this::newThread);
  private volatile @Nullable Watchdog watchdog;

  CallThreads(ThreadGroup parent) {
    super(parent, "roundcut-call");
  }

  /** The watchdog of the call that this thread works for, if it does for one. */
  static Optional<Watchdog> currentWatchdog() {
    return Thread.currentThread().getThreadGroup() instanceof CallThreads threads
        ? Optional.ofNullable(threads.watchdog)
        : Optional.empty();
  }

  void assignTo(@Nullable Watchdog watchdog) {
    this.watchdog = watchdog;
  }

  void execute(Runnable task) {
    pool.execute(task);
  }

  List<Thread> members() {
    // With room for threads that start meanwhile.
    Thread[] threads = new Thread[2 * activeCount() + 1];
    enumerate(threads);
    return Arrays.stream(threads).filter(Objects::nonNull).toList();
  }

  void close() {
    pool.shutdown();
  }

  private Thread newThread(Runnable task) {
    Thread thread = new Thread(this, task, getName());
    thread.setDaemon(true);
    return thread;
  }
}
