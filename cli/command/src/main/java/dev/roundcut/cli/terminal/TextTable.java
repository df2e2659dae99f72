package dev.roundcut.cli.terminal;

import dev.roundcut.cli.answer.FigureTable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in aligned columns of text. */
public final class TextTable {
  private static final int WIDEST_CELL = 32;

  private TextTable() {}

  /** The line of headings, and those of the first rows. */
  public static List<String> lines(FigureTable table, int rows) {
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(rows + 1L).toList();
    for (FigureTable.FigureColumn column : table.columns()) {
      Stream<String> body = IntStream.range(0, rows).mapToObj(column.cells());
      List<String> cells =
          Stream.concat(Stream.of(column.heading()), body).map(TextTable::shortened).toList();
      int width = cells.stream().mapToInt(TextTable::width).max().orElse(0);
      for (int line = 0; line <= rows; line++) {
        String cell = cells.get(line);
        String padding = " ".repeat(width - width(cell));
        lines.get(line).append("  ").append(column.isText() ? cell + padding : padding + cell);
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  private static String shortened(String cell) {
    return width(cell) <= WIDEST_CELL
        ? cell
        : cell.substring(0, cell.offsetByCodePoints(0, WIDEST_CELL - 3)) + "...";
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
