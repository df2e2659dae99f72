package dev.roundcut.server.errors;

import dev.roundcut.engine.PluginException;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Finds in a stack the line of a plugin that its author should look at. */
public final class Frames {
  private static final Pattern HOST =
      Pattern.compile("dev\\.roundcut\\.(engine|spi|wire|server|cli)\\..*");
  private static final Pattern JDK_MODULE = Pattern.compile("(java|jdk)\\..*");

  private Frames() {}

  /** The exception's message, and where the plugin threw if it did. */
  public static String describe(PluginException faulty) {
    Throwable thrown = faulty.getCause();
    return faulty.getMessage() + (thrown == null ? "" : place(thrown));
  }

  /** As {@link #place(StackTraceElement[])}, for where something was thrown. */
  public static String place(Throwable thrown) {
    return place(thrown.getStackTrace());
  }

  /** The innermost frame outside Java and Roundcut, as {@code ", at A.b(A.java:3)"}; or nothing. */
  public static String place(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> !JDK_MODULE.matcher(String.valueOf(frame.getModuleName())).matches())
        .filter(frame -> !HOST.matcher(frame.getClassName()).matches())
        .findFirst()
        .map(frame -> ", at " + withoutLoader(frame))
        .orElse("");
  }

  // The name of a plugin's class loader is a path on the server.
  private static StackTraceElement withoutLoader(StackTraceElement frame) {
    return new StackTraceElement(
        frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber());
  }
}
