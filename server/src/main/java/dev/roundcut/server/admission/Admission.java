package dev.roundcut.server.admission;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.roundcut.engine.Control;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what the calls of one service hold. A call takes a {@link Seat} before its first byte is
 * read, reserves memory before it allocates, and waits its turn for a worker. Thread-safe: one lock
 * guards all seats, and no callback runs under it.
 */
public final class Admission implements AutoCloseable {
  private final long seatLimit;
  private final long memoryLimit;
  private final long idleSeconds;
  private final ThreadPoolExecutor workers;
  private final ScheduledThreadPoolExecutor timer;
  private final Set<Seat> seats = new HashSet<>();
  private long reserved;
  private boolean draining;

  /** Starts no thread until a call needs one. */
  public Admission(Limits limits) {
    int calls = Ints.saturatedCast(limits.get(Limit.CALLS));
    seatLimit = LongMath.saturatedAdd(calls, limits.get(Limit.QUEUE));
    memoryLimit = LongMath.saturatedMultiply(limits.get(Limit.MEMORY_MIB), 1 << 20);
    idleSeconds = limits.get(Limit.IDLE_SECONDS);
    workers =
        new ThreadPoolExecutor(
            calls, calls, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), daemons("call"));
    workers.allowCoreThreadTimeOut(true);
    timer = new ScheduledThreadPoolExecutor(1, daemons("timer"));
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Makes daemon threads that are named for their job. */
  public static ThreadFactory daemons(String job) {
    return new ThreadFactoryBuilder()
        .setDaemon(true)
        .setNameFormat("roundcut-" + job + "-%d")
        .build();
  }

  /**
   * Seats a call.
   *
   * @param control stopped when the service drains, and cancelled when the seat is left
   * @param eviction ends the call when its client idles or the service closes
   * @throws ServiceException if every seat is taken, or the service is draining
   */
  public synchronized Seat admit(Control control, Consumer<ServiceException> eviction) {
    if (draining) {
      throw ServiceException.shuttingDown();
    }
    if (seats.size() >= seatLimit) {
      throw overloaded("its " + seatLimit + " places for calls are taken");
    }
    Seat seat = new Seat(control, eviction);
    seats.add(seat);
    return seat;
  }

  /** The calls that are being worked on. */
  public synchronized long running() {
    return seats.stream().filter(seat -> seat.running).count();
  }

  /** The calls that wait, upload or download. */
  public synchronized long waiting() {
    return seats.size() - running();
  }

  /** The bytes that calls have reserved. */
  public synchronized long reservedBytes() {
    return reserved;
  }

  /** Whether new calls are refused. */
  public synchronized boolean isDraining() {
    return draining;
  }

  /** Refuses new calls, stops the others, and says whether they ended in time. */
  public synchronized boolean drain(Duration grace) throws InterruptedException {
    draining = true;
    seats.forEach(seat -> seat.control.stop());
    long left = TimeUnit.NANOSECONDS.convert(grace);
    while (!seats.isEmpty() && left > 0) {
      long before = System.nanoTime();
      TimeUnit.NANOSECONDS.timedWait(this, left);
      left -= System.nanoTime() - before;
    }
    return seats.isEmpty();
  }

  @Override
  public void close() {
    List<Seat> left;
    synchronized (this) {
      draining = true;
      left = List.copyOf(seats);
    }
    left.forEach(seat -> seat.eviction.accept(ServiceException.shuttingDown()));
    left.forEach(Seat::leave);
    workers.shutdown();
    timer.shutdownNow();
  }

  private static ServiceException overloaded(String why) {
    return new ServiceException(
        ErrorReason.OVERLOADED, "the server is busy: " + why + "; try again shortly");
  }

  /** One call's share. It is given back once the call has left and its work has ended. */
  public final class Seat {
    private final Control control;
    private final Consumer<ServiceException> eviction;
    private long bytes;
    private boolean running;
    private boolean left;
    private @Nullable Runnable queued;
    private @Nullable Future<?> idleAlarm;

    private Seat(Control control, Consumer<ServiceException> eviction) {
      this.control = control;
      this.eviction = eviction;
    }

    /** Whether memory is bounded, so that it is worth estimating. */
    public boolean isMetered() {
      return memoryLimit < Long.MAX_VALUE;
    }

    /**
     * Reserves further memory.
     *
     * @throws ServiceException if other calls hold it, or if the service never has that much
     */
    public void reserve(long more) {
      synchronized (Admission.this) {
        if (more > memoryLimit - bytes) {
          throw new ServiceException(
              ErrorReason.LIMIT_EXCEEDED,
              "the call needs at least "
                  + (((bytes + more) >> 20) + 1)
                  + " MiB, and the server's limit is "
                  + (memoryLimit >> 20)
                  + "; send a smaller instance, or raise its heap and --max-memory-mib");
        }
        if (more > memoryLimit - reserved) {
          throw overloaded("other calls hold the memory that this one needs");
        }
        if (seats.contains(this)) {
          bytes += more;
          reserved += more;
        }
      }
    }

    /** Gives back memory that was reserved. */
    public void release(long less) {
      synchronized (Admission.this) {
        if (seats.contains(this)) {
          bytes -= less;
          reserved -= less;
        }
      }
    }

    /** Starts afresh the time within which the client must send or read something. */
    public void awaitClient() {
      synchronized (Admission.this) {
        silenceAlarm();
        if (!left && idleSeconds < Long.MAX_VALUE) {
          idleAlarm = timer.schedule(this::evictIdle, idleSeconds, TimeUnit.SECONDS);
        }
      }
    }

    /** Queues the work. It returns its delivery, which runs once the work no longer counts. */
    public void submit(Supplier<Runnable> work) {
      synchronized (Admission.this) {
        silenceAlarm();
        if (!left) {
          queued = () -> run(work);
          workers.execute(queued);
        }
      }
    }

    /** Cancels the work, if any is left, and gives the seat back as soon as that has ended. */
    public void leave() {
      synchronized (Admission.this) {
        left = true;
        control.cancel();
        silenceAlarm();
        if (queued != null) {
          workers.remove(queued);
          queued = null;
        }
        if (!running && seats.remove(this)) {
          reserved -= bytes;
          Admission.this.notifyAll();
        }
      }
    }

    private void run(Supplier<Runnable> work) {
      synchronized (Admission.this) {
        if (left) {
          return;
        }
        queued = null;
        running = true;
      }
      Runnable delivery;
      try {
        delivery = work.get();
      } finally {
        synchronized (Admission.this) {
          running = false;
          if (left) {
            leave();
          }
        }
      }
      delivery.run();
    }

    private void evictIdle() {
      eviction.accept(
          new ServiceException(
              ErrorReason.CLIENT_IDLE,
              "the client neither sent nor read for "
                  + idleSeconds
                  + " s; send the whole call, with its last chunk marked, and read the reply"));
    }

    private void silenceAlarm() {
      if (idleAlarm != null) {
        idleAlarm.cancel(false);
        idleAlarm = null;
      }
    }
  }
}
