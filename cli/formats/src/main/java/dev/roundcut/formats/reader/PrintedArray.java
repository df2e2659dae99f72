package dev.roundcut.formats.reader;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.Lines;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An array of one or two axes in brackets, as JSON has it and as Python and NumPy print it. */
final class PrintedArray {
  private static final Pattern START = Pattern.compile("(?:array\\()?\\[[\\s\\[]*+[-+.\\d]");
  private static final Pattern TOKEN = Pattern.compile("[\\[\\]]|[^\\[\\],\\s]+");
  private static final Pattern FRAME = Pattern.compile("array\\(|(dtype=\\w+)?\\)");

  private final Source source;

  private final List<Column> columns = new ArrayList<>();
  private int depth;
  private int rows;
  private int width;
  private boolean flat;

  private PrintedArray(Source source) {
    this.source = source;
  }

  static boolean isEvident(Source source) {
    return START.matcher(source.opening()).lookingAt();
  }

  static Table read(Source source) {
    PrintedArray array = new PrintedArray(source);
    try (Lines lines = source.lines()) {
      for (String line; (line = lines.nextFilled()) != null; ) {
        for (Matcher token = TOKEN.matcher(line); token.find(); ) {
          if (!array.take(token.group(), lines.number())) {
            throw source.fault(
                lines.number(),
                MessageText.quoted(token.group())
                    + " is out of place; give one whole array of numbers with one or two axes, or"
                    + " add --format csv for a table");
          }
        }
      }
    }
    if (array.depth > 0) {
      throw source.fault("it ends before its last \"]\"; copy or export it again");
    }
    return Table.of(source, array.columns, row -> "row " + (row + 1), DecimalMarkDetector.UNKNOWN);
  }

  /** Takes in a bracket or a word, and says whether it may stand here. */
  private boolean take(String token, int line) {
    if (token.equals("[")) {
      return ++depth == 1 ? rows == 0 : depth == 2 && !flat;
    }
    if (token.equals("]")) {
      if (depth == 2) {
        endRow(line);
      }
      return --depth >= 0;
    }
    if (depth == 0) {
      return FRAME.matcher(token).matches();
    }
    flat |= depth == 1 && rows == 0;
    double value = Numeral.strict(token);
    if (Double.isNaN(value) || (depth == 1 && !flat)) {
      return false;
    }
    SizeLimit.checkShape(rows + 1L, width + 1L, source.name());
    if (width == columns.size()) {
      columns.add(new Column("", width));
    }
    columns.get(width++).add(value);
    if (flat) {
      endRow(line);
    }
    return true;
  }

  private void endRow(int line) {
    int row = ++rows;
    if (columns.stream().anyMatch(column -> column.size() != row) || width == 0) {
      throw source.fault(
          line,
          "row %s has %s; give each row the same number, and at least one"
              .formatted(row, MessageText.count(width, "value")));
    }
    width = 0;
  }
}
