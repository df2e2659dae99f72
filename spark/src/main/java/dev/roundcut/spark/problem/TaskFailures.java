package dev.roundcut.spark.problem;

import dev.roundcut.engine.PluginException;
import dev.roundcut.spark.InfeasibleException;
import dev.roundcut.spi.InvalidInputException;
import java.util.function.Supplier;

/** Lets Roundcut's own errors out of the wrappers that Spark puts around a task's failure. */
public final class TaskFailures {
  private TaskFailures() {}

  public static <T> T unwrapped(Supplier<T> jobs) {
    try {
      return jobs.get();
    } catch (Exception failure) { // Spark throws checked exceptions without declaring them.
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof InvalidInputException
            || cause instanceof InfeasibleException
            || cause instanceof PluginException) {
          throw (RuntimeException) cause;
        }
      }
      throw failure;
    }
  }
}
