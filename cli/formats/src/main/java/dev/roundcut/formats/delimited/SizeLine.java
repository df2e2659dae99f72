package dev.roundcut.formats.delimited;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line "n d" or "n" above a table. The rows below it must bear it out.
 *
 * @param columns 0 if the line gives the rows alone
 * @param mayBeData whether the line is also a well-formed row
 */
record SizeLine(Row row, int rows, int columns, boolean mayBeData) {
  private static final Pattern SHAPE =
      Pattern.compile("\"?([1-9]\\d{0,8})(?:[\" \t,;|]+([1-9]\\d{0,8}))?[\" \t,;|]*");

  /** The row as a size line, or null if it cannot be one. */
  static @Nullable SizeLine of(Row row, RowSample sample) {
    Matcher shape = SHAPE.matcher(row.written().strip());
    if (!shape.matches()) {
      return null;
    }
    int rows = Integer.parseInt(shape.group(1));
    int columns = shape.group(2) == null ? 0 : Integer.parseInt(shape.group(2));
    boolean mayBeData = row.filled() >= sample.span() && sample.numeric().allMatch(row::isNumber);
    boolean plausible = !mayBeData || (rows > 1 && columns == sample.span() && row.size() > 1);
    return plausible ? new SizeLine(row, rows, columns, mayBeData) : null;
  }
}
