package dev.roundcut.engine.model.budget;

/** Unwinds a computation whose budget is spent. The solve catches it and gives its best answer. */
public final class LimitReachedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LimitReachedException() {
    super(null, null, false, false);
  }
}
