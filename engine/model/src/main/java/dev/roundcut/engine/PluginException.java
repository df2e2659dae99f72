package dev.roundcut.engine;

/** An objective plugin broke its contract. The message names the objective and the fault. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A fault that the host found. */
  public PluginException(String objective, String fault) {
    super("the plugin for " + objective + " is faulty: " + fault);
  }

  /** A fault that the plugin threw. */
  public PluginException(String objective, Throwable cause) {
    super("the plugin for " + objective + " is faulty: it threw " + cause, cause);
  }
}
