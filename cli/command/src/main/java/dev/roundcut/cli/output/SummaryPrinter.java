package dev.roundcut.cli.output;

import com.google.common.base.Strings;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.CenterTable;
import dev.roundcut.cli.answer.Conclusion;
import dev.roundcut.cli.answer.FigureTable;
import dev.roundcut.cli.answer.FigureText;
import dev.roundcut.cli.answer.Sweep;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.cli.terminal.TextTable;
import java.util.Map;

/** What a person reads after a solve. The conclusion comes last, where it stays on the screen. */
public final class SummaryPrinter {
  private static final int MOST_CENTERS = 30;
  private static final int MOST_COORDINATES = 6;

  private SummaryPrinter() {}

  /** Prints one answer. */
  public static void print(Answer answer, Terminal terminal) {
    terminal.print(answer.input().description());
    terminal.print(Conclusion.subject(answer));
    terminal.print("");
    if (answer.hasSolution()) {
      printCenters(answer, terminal);
      terminal.print("");
      printFigures(Conclusion.figures(answer.result()), terminal);
      terminal.print("");
    }
    print(Conclusion.of(answer), terminal);
  }

  /** Prints a sweep. */
  public static void print(Sweep sweep, Terminal terminal) {
    terminal.print(sweep.inputDescription());
    terminal.print(sweep.subject());
    terminal.print("");
    TextTable.lines(sweep.table(), sweep.steps().size()).forEach(terminal::print);
    terminal.print("");
    print(sweep.conclusion(), terminal);
  }

  /** Prints a conclusion alone. */
  public static void print(Conclusion conclusion, Terminal terminal) {
    terminal.printWrapped(conclusion.headline());
    conclusion.remarks().forEach(terminal::printWrapped);
  }

  private static void printFigures(Map<String, String> figures, Terminal terminal) {
    int width = figures.keySet().stream().mapToInt(name -> name.length() + 2).max().orElse(0);
    figures.forEach((name, value) -> terminal.print(Strings.padEnd(name, width, ' ') + value));
  }

  private static void printCenters(Answer answer, Terminal terminal) {
    FigureTable table = CenterTable.of(answer, MOST_COORDINATES);
    TextTable.lines(table, Math.min(table.rows(), MOST_CENTERS)).forEach(terminal::print);
    printRest(table.rows() - MOST_CENTERS, "more centre", terminal);
    int dimension = answer.problem().getInstance().getPoints().getDimension();
    printRest(dimension - MOST_COORDINATES, "more coordinate", terminal);
  }

  private static void printRest(int count, String noun, Terminal terminal) {
    if (count > 0) {
      terminal.print("  and " + FigureText.count(count, noun) + "; --json gives all");
    }
  }
}
