package dev.roundcut.cli.terminal;

import dev.roundcut.cli.answer.FigureText;
import dev.roundcut.v1.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Keeps the progress of one call, and shows the newest on a live line. Thread-safe. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final long REDRAW_MILLIS = 100;
  private static final int LONGEST_HISTORY = 2000;

  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final List<Progress> history = new ArrayList<>();
  private final long startNanos = System.nanoTime();
  private final Terminal terminal;
  private final String label;

  /** Starts the line, with the label before its figures. */
  public ProgressLine(Terminal terminal, String label) {
    this.terminal = terminal;
    this.label = label;
    if (terminal.isLive()) {
      var unused =
          clock.scheduleWithFixedDelay(this::redraw, 0, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public synchronized void accept(Progress progress) {
    if (history.size() == LONGEST_HISTORY) {
      for (int i = LONGEST_HISTORY - 1; i > 0; i -= 2) {
        history.remove(i);
      }
    }
    history.add(progress);
  }

  /** The events so far, thinned if there were thousands. */
  public synchronized List<Progress> history() {
    return List.copyOf(history);
  }

  @Override
  public synchronized void close() {
    clock.shutdown();
    terminal.clearStatus();
  }

  private synchronized void redraw() {
    if (clock.isShutdown()) {
      return;
    }
    String time = String.format(Locale.ROOT, "%.1f s  ", (System.nanoTime() - startNanos) / 1e9);
    terminal.showStatus(
        label + time + (history.isEmpty() ? "starting" : figures(history.get(history.size() - 1))));
  }

  private static String figures(Progress now) {
    return "cost "
        + FigureText.amount(now.getCost())
        + "  bound "
        + FigureText.bound(now.getLowerBound())
        + "  gap "
        + FigureText.gap(now.getCost(), now.getLowerBound());
  }
}
