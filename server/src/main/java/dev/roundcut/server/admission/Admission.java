package dev.roundcut.server.admission;

import com.google.common.math.LongMath;
import dev.roundcut.engine.Control;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.admission.Ticket.Stage;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Bounds what the calls of one service hold. A call takes a {@link Ticket} before its first byte is
 * read, reserves memory before it allocates, and waits its turn for a worker.
 *
 * <p>Memory goes by age: a call may take it from younger ones that have not begun their work, and
 * never from older ones. So the oldest call can be kept from its answer only by calls that have or
 * will get theirs, and under any overload some call finishes.
 *
 * <p>Thread-safe: this object's lock guards all tickets, and no eviction runs under it.
 */
public final class Admission implements AutoCloseable {
  private final long workerLimit;
  private final long placeLimit;
  private final long memoryLimit;
  private final Timers timers;
  private final Set<Ticket> oldestFirst = new LinkedHashSet<>();
  private long reserved;
  private boolean draining;

  /** Admits calls within these limits. */
  public Admission(Limits limits, Timers timers) {
    this.workerLimit = limits.get(Limit.CALLS);
    this.placeLimit = LongMath.saturatedAdd(workerLimit, limits.get(Limit.QUEUE));
    this.memoryLimit = LongMath.saturatedMultiply(limits.get(Limit.MEMORY_MIB), 1 << 20);
    this.timers = timers;
  }

  /**
   * Gives a call a place.
   *
   * @param control stopped when the service drains, and cancelled when the call leaves
   * @param eviction ends the call when it cannot keep its memory, or the service closes
   * @throws ServiceException if every place is taken, or the service is draining
   */
  public synchronized Ticket admit(Control control, Consumer<ServiceException> eviction) {
    if (draining) {
      throw ServiceException.shuttingDown();
    }
    if (count(ticket -> ticket.holdsPlace) >= placeLimit) {
      throw overloaded("its " + placeLimit + " places for calls are taken");
    }
    Ticket ticket = new Ticket(this, Stage.RECEIVING, control, eviction);
    add(ticket);
    return ticket;
  }

  /** The calls that are being worked on. */
  public synchronized long running() {
    return count(ticket -> ticket.stage == Stage.RUNNING);
  }

  /** The calls that wait, upload or download. */
  public synchronized long waiting() {
    return count(ticket -> ticket.holdsPlace && ticket.stage != Stage.RUNNING);
  }

  /** The bytes that calls have reserved. */
  public synchronized long reservedBytes() {
    return reserved;
  }

  /** The part of the memory, from 0 to 1, that is held by threads whose calls have ended. */
  public synchronized double detachedShare() {
    return (double) bytesOf(oldestFirst.stream().filter(Admission::isDetached).toList())
        / memoryLimit;
  }

  /** Whether new calls are refused. */
  public synchronized boolean isDraining() {
    return draining;
  }

  /** Refuses new calls, stops the others, and says whether they ended in time. */
  public synchronized boolean drain(Duration grace) throws InterruptedException {
    draining = true;
    oldestFirst.forEach(ticket -> ticket.control.stop());
    long left = TimeUnit.NANOSECONDS.convert(grace);
    while (hasCalls() && left > 0) {
      long before = System.nanoTime();
      TimeUnit.NANOSECONDS.timedWait(this, left);
      left -= System.nanoTime() - before;
    }
    return !hasCalls();
  }

  @Override
  public void close() {
    List<Ticket> left;
    synchronized (this) {
      draining = true;
      left = List.copyOf(oldestFirst);
      left.forEach(ticket -> ticket.start = null);
    }
    left.forEach(ticket -> ticket.eviction.accept(ServiceException.shuttingDown()));
  }

  // Tickets call the methods below, with the lock held.

  long memoryLimit() {
    return memoryLimit;
  }

  void add(Ticket ticket) {
    oldestFirst.add(ticket);
  }

  void remove(Ticket ticket) {
    charge(ticket, 0);
    oldestFirst.remove(ticket);
    notifyAll();
  }

  void charge(Ticket ticket, long total) {
    reserved += total - ticket.bytes;
    ticket.bytes = total;
  }

  void requireWithinLimit(long bytes) {
    if (bytes > memoryLimit) {
      throw new ServiceException(
          ErrorReason.LIMIT_EXCEEDED,
          "the call needs at least "
              + ((bytes >> 20) + 1)
              + " MiB, and the server's limit is "
              + (memoryLimit >> 20)
              + "; send a smaller instance, or raise its heap and --max-memory-mib");
    }
  }

  /** Sets a ticket's memory if that fits, perhaps after evicting the largest younger calls. */
  boolean resize(Ticket ticket, long total, boolean mayEvict) {
    long more = total - ticket.bytes;
    if (more > 0 && more > memoryLimit - reserved) {
      List<Ticket> victims = mayEvict ? evictableAfter(ticket) : List.of();
      if (more - bytesOf(victims) > memoryLimit - reserved) {
        return false;
      }
      for (int next = 0; more > memoryLimit - reserved; next++) {
        evict(victims.get(next));
      }
    }
    charge(ticket, total);
    return true;
  }

  /**
   * Starts queued calls, oldest first. One whose memory is taken waits for the calls under way to
   * give it back, and is refused if there are none. Smaller ones pass it, but only while an older
   * call is under way, so it cannot starve.
   */
  void dispatch() {
    long running = running();
    boolean olderUnderWay = false;
    for (Ticket ticket : List.copyOf(oldestFirst)) {
      if (running >= workerLimit) {
        return;
      }
      if (ticket.start != null) {
        if (resize(ticket, ticket.bytesToRun, running == 0)) {
          begin(ticket);
          running++;
        } else if (count(Admission::isUnderWay) == 0) {
          evict(ticket);
        } else if (!olderUnderWay) {
          return;
        }
      }
      olderUnderWay |= isUnderWay(ticket);
    }
  }

  static ServiceException memoryTaken() {
    return overloaded("other calls hold the memory that this one needs");
  }

  private static void begin(Ticket ticket) {
    Runnable start = Objects.requireNonNull(ticket.start);
    ticket.start = null;
    ticket.stage = Stage.RUNNING;
    start.run();
  }

  private void evict(Ticket ticket) {
    ticket.withdraw();
    timers.execute(() -> ticket.eviction.accept(memoryTaken()));
  }

  private List<Ticket> evictableAfter(Ticket older) {
    return oldestFirst.stream()
        .dropWhile(ticket -> ticket != older)
        .skip(1)
        .filter(Ticket::isEvictable)
        .sorted(Comparator.comparingLong(ticket -> -ticket.bytes))
        .toList();
  }

  private boolean hasCalls() {
    return !oldestFirst.stream().allMatch(Admission::isDetached);
  }

  private long count(Predicate<Ticket> which) {
    return oldestFirst.stream().filter(which).count();
  }

  private static long bytesOf(List<Ticket> tickets) {
    return tickets.stream().mapToLong(ticket -> ticket.bytes).sum();
  }

  private static boolean isUnderWay(Ticket ticket) {
    return ticket.stage == Stage.RUNNING || ticket.stage == Stage.SENDING;
  }

  private static boolean isDetached(Ticket ticket) {
    return ticket.stage == Stage.DETACHED;
  }

  private static ServiceException overloaded(String why) {
    return new ServiceException(
        ErrorReason.OVERLOADED, "the server is busy: " + why + "; try again shortly");
  }
}
