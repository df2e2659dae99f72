package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.text.Numeral;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One record, as stretches of one text, so that a cell costs no string. Cells are trimmed. */
final class Row {
  private static final Pattern ERROR =
      Pattern.compile("#N/A|#NV|#[\\p{Lu}/0]{3,8}[!?]|#{3,}[,;\\t]");

  private static final BitSet NO_CELLS = new BitSet();

  private final int line;
  private final String written;
  private final String text;
  private int[] bounds;
  private BitSet typed = NO_CELLS;
  private int size;
  private int filled;

  /** Counted when first asked for, which is after the last cell is added. */
  private int numbers = -1;

  /** An empty row whose cells will be stretches of {@code text}, with room for so many at first. */
  Row(int line, String written, String text, int room) {
    this.bounds = new int[2 * Math.max(1, room)];
    this.line = line;
    this.written = written;
    this.text = text;
  }

  static Row of(int line, String written, List<String> cells) {
    Row row = new Row(line, written, String.join("", cells), cells.size());
    int at = 0;
    for (String cell : cells) {
      row.addCell(at, at + cell.length());
      at += cell.length();
    }
    return row;
  }

  /** A sheet's row. The typed cells are numbers, whose point is no separator of thousands. */
  static Row ofSheet(int line, List<String> cells, BitSet typed) {
    Row row = of(line, String.join("\t", cells), cells);
    row.typed = typed;
    return row;
  }

  void addCell(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * size);
    }
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
    filled = start < end ? size : filled;
  }

  /** This row with each run of cells that are no numbers as one cell. */
  Row withWordsJoined() {
    Row joined = new Row(line, written, text, size);
    for (int first = 0, last; first < size; first = last + 1) {
      last = first;
      while (last + 1 < size && !isNumber(last) && !isNumber(last + 1)) {
        last++;
      }
      joined.addCell(bounds[2 * first], bounds[2 * last + 1]);
    }
    return joined;
  }

  int line() {
    return line;
  }

  /** The line as the file has it. */
  String written() {
    return written;
  }

  int size() {
    return size;
  }

  /** The number of cells up to the last that is not blank. */
  int filled() {
    return filled;
  }

  /** The cell's text, empty beyond the row's end. */
  String cell(int index) {
    return index < size ? text.substring(bounds[2 * index], bounds[2 * index + 1]) : "";
  }

  List<String> cells() {
    return IntStream.range(0, size).mapToObj(this::cell).toList();
  }

  Numeral numeral(int index) {
    if (typed.get(index)) {
      double value = Double.parseDouble(cell(index));
      return new Numeral(
          value == Math.rint(value) ? Numeral.Notation.PLAIN : Numeral.Notation.POINT, value);
    }
    return index < size
        ? Numeral.of(text, bounds[2 * index], bounds[2 * index + 1])
        : Numeral.of("");
  }

  boolean isNumber(int index) {
    return numeral(index).isNumber();
  }

  int numbers() {
    if (numbers < 0) {
      numbers = 0;
      for (int index = 0; index < filled; index++) {
        numbers += isNumber(index) ? 1 : 0;
      }
    }
    return numbers;
  }

  /** Adds a cell to its column, and says whether it is a number. */
  boolean addTo(Column column) {
    int index = column.index();
    if (typed.get(index)) {
      column.add(numeral(index).value(), cell(index));
      return true;
    }
    return index < size
        ? column.add(text, bounds[2 * index], bounds[2 * index + 1])
        : column.add("", 0, 0);
  }

  /** Whether the row begins as a comment does. */
  boolean isComment() {
    return filled > 0 && opensComment(text, bounds[0]) && bounds[0] < bounds[1];
  }

  /** Whether a comment begins here. A spreadsheet's error, such as #N/A, is none. */
  static boolean opensComment(String text, int at) {
    return switch (text.charAt(at)) {
      case '#' -> !ERROR.matcher(text).region(at, text.length()).lookingAt();
      case '%' -> text.startsWith("% ", at);
      case '/' -> text.startsWith("//", at);
      case '`' -> text.startsWith("```", at);
      default -> false;
    };
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && Character.isSpaceChar(c));
  }
}
