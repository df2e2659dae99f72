package dev.roundcut.cli.answer;

import java.util.List;
import java.util.function.IntFunction;

/** Figures in columns, for the terminal and the report alike. Cells are made on demand. */
public record FigureTable(List<FigureColumn> columns, int rows) {
  /** A column of text, or of numbers, which align to the right. */
  public record FigureColumn(String heading, boolean isText, IntFunction<String> cells) {
    static FigureColumn ofText(String heading, IntFunction<String> cells) {
      return new FigureColumn(heading, true, cells);
    }

    static FigureColumn ofNumbers(String heading, IntFunction<String> cells) {
      return new FigureColumn(heading, false, cells);
    }
  }
}
