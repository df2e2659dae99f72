package dev.roundcut.engine.run;

/** Unwinds a computation whose budget is spent. The solve catches it and gives its best answer. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  Halt() {
    super(null, null, false, false);
  }
}
