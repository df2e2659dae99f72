package dev.roundcut.server.supervision;

import dev.roundcut.spi.Objective;
import java.util.Arrays;
import java.util.function.Predicate;

/** Tells from a thread's stack whether it is inside a call to one plugin. */
final class PluginCode {
  /** For an unknown objective, and for Roundcut's own, which may be slow but always return. */
  static final PluginCode NONE = new PluginCode(frame -> false);

  private final Predicate<StackTraceElement> belongs;

  private PluginCode(Predicate<StackTraceElement> belongs) {
    this.belongs = belongs;
  }

  /** All of a jar that has its own class loader, and otherwise the objective's package. */
  static PluginCode of(Objective objective) {
    if (objective instanceof SupervisedObjective supervised) {
      String jar = supervised.plugin().getClass().getClassLoader().getName();
      if (jar != null && !jar.equals(PluginCode.class.getClassLoader().getName())) {
        return new PluginCode(frame -> jar.equals(frame.getClassLoaderName()));
      }
      return of(supervised.plugin());
    }
    String home = objective.getClass().getPackageName();
    return home.startsWith("dev.roundcut.")
        ? NONE
        : new PluginCode(frame -> packageOf(frame).equals(home));
  }

  boolean isOn(StackTraceElement[] stack) {
    return Arrays.stream(stack).anyMatch(belongs);
  }

  private static String packageOf(StackTraceElement frame) {
    String type = frame.getClassName();
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
  }
}
