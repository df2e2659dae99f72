package dev.roundcut.server.admission;

import dev.roundcut.engine.Control;
import dev.roundcut.server.errors.ServiceException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call's share of the service: a place, memory, and in its turn a worker. Thread-safe. */
public final class Ticket {
  /** A call passes through these in order, and may leave from any. */
  enum Stage {
    RECEIVING,
    QUEUED,
    RUNNING,
    SENDING,
    /** No call: only memory that outlives one. */
    DETACHED
  }

  final Control control;
  final Consumer<ServiceException> eviction;

  // The admission's lock guards these.
  Stage stage;
  boolean holdsPlace;
  long bytes;
  long bytesToRun;
  @Nullable Runnable start;
  private boolean left;

  private final Admission admission;

  Ticket(Admission admission, Stage stage, Control control, Consumer<ServiceException> eviction) {
    this.admission = admission;
    this.stage = stage;
    this.holdsPlace = stage != Stage.DETACHED;
    this.control = control;
    this.eviction = eviction;
  }

  /** Whether memory is bounded, so that it is worth estimating. */
  public boolean isMetered() {
    return admission.memoryLimit() < Long.MAX_VALUE;
  }

  /**
   * Sets the memory that the request holds. Call it before allocating.
   *
   * @throws ServiceException if other calls hold that memory, or the service never has as much
   */
  public void reserve(long total) {
    synchronized (admission) {
      requirePresent();
      admission.requireWithinLimit(total);
      boolean shrinks = total < bytes;
      if (!admission.resize(this, total, true)) {
        throw Admission.memoryTaken();
      }
      if (shrinks) {
        admission.dispatch();
      }
    }
  }

  /**
   * Queues the call for a worker and for the memory of its work. It throws as {@link #reserve}.
   *
   * @param start hands the work to a thread. It runs under the admission's lock.
   */
  public void enqueue(long total, Runnable start) {
    synchronized (admission) {
      requirePresent();
      admission.requireWithinLimit(total);
      this.bytesToRun = Math.max(bytes, total);
      this.start = start;
      stage = Stage.QUEUED;
      admission.dispatch();
    }
  }

  /** Moves the memory to a new ticket, for threads or a reply that outlive the call. */
  public Ticket detach() {
    synchronized (admission) {
      Ticket detached = new Ticket(admission, Stage.DETACHED, control, unused -> {});
      detached.bytes = bytes;
      bytes = 0;
      admission.add(detached);
      return detached;
    }
  }

  /** Gives back the worker, and of the memory all but that of the reply, which exists already. */
  public void endWork(long replyBytes) {
    synchronized (admission) {
      stage = Stage.SENDING;
      if (left) {
        admission.remove(this);
      } else {
        admission.charge(this, replyBytes);
      }
      admission.dispatch();
    }
  }

  /** Gives back the place of a call whose reply is on its way. A shutdown still waits for it. */
  public void vacate() {
    synchronized (admission) {
      holdsPlace = false;
    }
  }

  /** Cancels the work, if any is left, and gives everything back as soon as that has ended. */
  public void leave() {
    synchronized (admission) {
      withdraw();
      admission.dispatch();
    }
  }

  /** As {@link #leave}, for the admission itself, which dispatches afterwards. */
  void withdraw() {
    left = true;
    start = null;
    control.cancel();
    if (stage != Stage.RUNNING) {
      admission.remove(this);
    }
  }

  /** Whether no work is lost by evicting the call. */
  boolean isEvictable() {
    return stage == Stage.RECEIVING || stage == Stage.QUEUED;
  }

  // A call that has left by itself has ended already, so only an evicted one passes this on.
  private void requirePresent() {
    if (left) {
      throw Admission.memoryTaken();
    }
  }
}
