package dev.roundcut.server.calls;

import dev.roundcut.server.admission.Timers;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Acts when a client has moved no bytes for a time. Thread-safe; it acts outside its lock. */
final class IdleTimer {
  private final Timers timers;
  private final long limitNanos;
  private final Runnable onIdle;
  private volatile long lastActive;
  private @Nullable Future<?> polling;
  private boolean closed;

  IdleTimer(Timers timers, long seconds, Runnable onIdle) {
    this.timers = timers;
    this.limitNanos = TimeUnit.SECONDS.toNanos(seconds);
    this.onIdle = onIdle;
  }

  /** Waits for the client afresh. */
  synchronized void start() {
    touch();
    if (polling == null && !closed) {
      polling = timers.poll(this::check);
    }
  }

  /** Notes that the client has sent or read something. */
  void touch() {
    lastActive = timers.now();
  }

  /** Stops waiting, because the next step is the server's. */
  synchronized void pause() {
    if (polling != null) {
      polling.cancel(false);
      polling = null;
    }
  }

  /** Stops waiting for good. */
  synchronized void close() {
    closed = true;
    pause();
  }

  private void check() {
    if (timers.now() - lastActive >= limitNanos) {
      onIdle.run();
    }
  }
}
