package dev.roundcut.engine.model.budget;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks between the calling thread and helpers. The caller waits only for tasks
 * that a helper has begun, so a busy executor cannot block it, and calls may nest.
 */
final class WorkerPool implements AutoCloseable {
  private final int helpers;
  private final AtomicInteger busy = new AtomicInteger();
  private final Executor executor;
  private final @Nullable ExecutorService own;

  WorkerPool(int threads, Optional<Executor> shared) {
    this.helpers = Math.min(threads, 1024) - 1;
    if (shared.isPresent()) {
      own = null;
      executor = shared.get();
    } else {
      own = Executors.newFixedThreadPool(Math.max(1, helpers), WorkerPool::daemon);
      executor = own;
    }
  }

  void run(int count, IntConsumer task) {
    Batch batch = new Batch(count, task);
    for (int wanted = count - 1; wanted > 0 && hire(batch); ) {
      wanted--;
    }
    batch.work();
    batch.finish();
  }

  private boolean hire(Batch batch) {
    if (busy.getAndUpdate(n -> Math.min(helpers, n + 1)) == helpers) {
      return false;
    }
    batch.hired.incrementAndGet();
    try {
      executor.execute(batch::work);
      return true;
    } catch (RejectedExecutionException full) {
      return false;
    }
  }

  @Override
  public void close() {
    if (own != null) {
      own.shutdown();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "roundcut-worker");
    thread.setDaemon(true);
    return thread;
  }

  private final class Batch {
    private final int count;
    private final AtomicReference<@Nullable IntConsumer> task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger hired = new AtomicInteger();
    private final CountDownLatch pending;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = new AtomicReference<>(task);
      this.pending = new CountDownLatch(count);
    }

    void work() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            Objects.requireNonNull(task.get()).accept(index);
          }
        } catch (RuntimeException | Error thrown) {
          failure.updateAndGet(
              first -> first == null || first instanceof LimitReachedException ? thrown : first);
        } finally {
          pending.countDown();
        }
      }
    }

    void finish() {
      boolean interrupted = false;
      while (pending.getCount() > 0) {
        try {
          pending.await();
        } catch (InterruptedException stop) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      // A helper that is still queued must not keep the call's data alive.
      task.set(null);
      busy.addAndGet(-hired.get());
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown != null) {
        throw (RuntimeException) thrown;
      }
    }
  }
}
