package dev.roundcut.cli.answer;

import java.util.List;
import java.util.function.IntFunction;

/** Figures in columns, for the terminal and the report alike. Cells are made on demand. */
public record Table(List<Column> columns, int rows) {
  /** A column of text, or of numbers, which align to the right. */
  public record Column(String heading, boolean isText, IntFunction<String> cells) {
    static Column ofText(String heading, IntFunction<String> cells) {
      return new Column(heading, true, cells);
    }

    static Column ofNumbers(String heading, IntFunction<String> cells) {
      return new Column(heading, false, cells);
    }
  }
}
