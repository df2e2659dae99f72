package dev.roundcut.engine;

import java.util.Objects;
import java.util.function.Consumer;

/** Watches a running call and ends it early. Any thread may use it. Use one for each call. */
public final class Control {
  private final Consumer<Progress> listener;
  private volatile boolean stopped;
  private volatile boolean cancelled;

  /** A control without a listener. */
  public Control() {
    this(progress -> {});
  }

  /** A control whose listener hears of each better cost or bound, one at a time. Keep it quick. */
  public Control(Consumer<Progress> listener) {
    this.listener = Objects.requireNonNull(listener);
  }

  /** Asks for the best answer so far, which is still checked. */
  public void stop() {
    stopped = true;
  }

  /** Abandons the call, which throws {@link java.util.concurrent.CancellationException}. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether {@link #stop} was called. */
  public boolean isStopped() {
    return stopped;
  }

  /** Whether {@link #cancel} was called. */
  public boolean isCancelled() {
    return cancelled;
  }

  void report(Progress progress) {
    listener.accept(progress);
  }
}
