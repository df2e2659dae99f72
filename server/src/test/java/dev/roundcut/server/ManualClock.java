package dev.roundcut.server;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** A clock that only a test moves. */
final class ManualClock extends Ticker {
  private final AtomicLong nanos = new AtomicLong();
  private volatile long lastNoted;
  private volatile long lastPolled;

  @Override
  public long read() {
    long now = nanos.get();
    if (Thread.currentThread().getName().startsWith("roundcut-timer")) {
      lastPolled = now;
    } else {
      lastNoted = now;
    }
    return now;
  }

  void advance(Duration time) {
    nanos.addAndGet(time.toNanos());
  }

  /** Whether a timer has looked at the clock since it last moved. */
  boolean wasPolled() {
    return lastPolled == nanos.get();
  }

  /** Whether the server has noted the time of some event since the clock last moved. */
  boolean wasNoted() {
    return lastNoted == nanos.get();
  }
}
