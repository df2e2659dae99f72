package dev.roundcut.cli.terminal;

import dev.roundcut.cli.answer.FigureTable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in aligned columns of text. */
public final class TextTable {
  private static final int WIDEST_CELL = 32;

  /** The last column pushes no other aside. */
  private static final int WIDEST_LAST_CELL = 50;

  private TextTable() {}

  /** The line of headings, and those of the first rows. */
  public static List<String> lines(FigureTable table, int rows) {
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(rows + 1L).toList();
    for (FigureTable.FigureColumn column : table.columns()) {
      boolean last = column.equals(table.columns().get(table.columns().size() - 1));
      int widest = last ? WIDEST_LAST_CELL : WIDEST_CELL;
      Stream<String> body = IntStream.range(0, rows).mapToObj(column.cells());
      List<String> cells =
          Stream.concat(Stream.of(column.heading()), body)
              .map(cell -> shortened(cell, widest))
              .toList();
      int width = cells.stream().mapToInt(TextTable::width).max().orElse(0);
      for (int line = 0; line <= rows; line++) {
        String cell = cells.get(line);
        String padding = " ".repeat(width - width(cell));
        lines.get(line).append("  ").append(column.isText() ? cell + padding : padding + cell);
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  private static String shortened(String cell, int widest) {
    return width(cell) <= widest
        ? cell
        : cell.substring(0, cell.offsetByCodePoints(0, widest - 3)) + "...";
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
