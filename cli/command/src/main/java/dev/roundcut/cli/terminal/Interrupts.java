package dev.roundcut.cli.terminal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/**
 * While open, turns the first Ctrl-C or SIGTERM into a request for the best answer so far. A second
 * Ctrl-C ends the process.
 */
public final class Interrupts implements AutoCloseable {
  private static final int ABORTED = 130;

  /** Wrappers such as timeout(1) send one signal twice: to the process, and to its group. */
  private static final long ECHO_NANOS = 300_000_000;

  private final Terminal terminal;
  private final Runnable stop;
  private final Runnable restoreInterrupt;
  private final Runnable restoreTerminate;
  private boolean requested;
  private long requestNanos;

  /** Takes over both signals. {@code stop} runs at most once, on a thread of its own. */
  public Interrupts(Terminal terminal, Runnable stop) {
    this.terminal = terminal;
    this.stop = stop;
    this.restoreInterrupt = trap("INT");
    this.restoreTerminate = trap("TERM");
  }

  /** Whether a signal has come. */
  public synchronized boolean stopRequested() {
    return requested;
  }

  @Override
  public void close() {
    restoreInterrupt.run();
    restoreTerminate.run();
  }

  /**
   * Handles a signal, and returns what undoes that. A shutdown hook could not hear the second
   * Ctrl-C. {@code sun.misc.Signal} is reached by reflection, as naming it fails a strict build.
   */
  private Runnable trap(String name) {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Method handle = signalType.getMethod("handle", signalType, handlerType);
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      InvocationHandler receiver =
          (proxy, method, arguments) -> {
            receive(name);
            return null;
          };
      Object handler = Proxy.newProxyInstance(null, new Class<?>[] {handlerType}, receiver);
      Object earlier = handle.invoke(null, signal, handler);
      return () -> {
        try {
          handle.invoke(null, signal, earlier);
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("cannot restore SIG" + name, e);
        }
      };
    } catch (ReflectiveOperationException e) {
      return () -> {}; // Under -Xrs the JVM hands over no signals.
    }
  }

  private synchronized void receive(String signal) {
    if (!requested) {
      requested = true;
      requestNanos = System.nanoTime();
      terminal.note("Stopping with the best answer so far. Press Ctrl-C again to abort.");
      stop.run();
    } else if (signal.equals("INT") && System.nanoTime() - requestNanos > ECHO_NANOS) {
      terminal.note("Aborted.");
      System.exit(ABORTED);
    }
  }
}
