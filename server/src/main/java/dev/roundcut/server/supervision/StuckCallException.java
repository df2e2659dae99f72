package dev.roundcut.server.supervision;

/** Never thrown: it carries the stack of a thread that did not return, as a cause or to a log. */
public final class StuckCallException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StuckCallException(String objective, StackTraceElement[] stack) {
    super("a call for " + objective + " did not return when it was due");
    setStackTrace(stack);
  }
}
