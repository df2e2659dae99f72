package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import java.util.regex.Pattern;

/** Tells the cells that say "no route" from those that are damaged. */
public final class MissingDistance {
  /** A formula that failed, or a column too narrow to print, says nothing about the route. */
  private static final Pattern FAILED = Pattern.compile("(?i)-(inf.*|∞)|#(?!n/a$|nv$).*");

  /** A file tends to use one word for all its gaps. */
  private String accepted = "";

  /** Whether the cell is empty, infinite, or a stand-in such as null or NA. */
  public boolean isIn(Column column, int row) {
    double value = column.value(row);
    if (!Double.isNaN(value)) {
      return value == Double.POSITIVE_INFINITY;
    }
    String cell = column.excerpt(row);
    if (cell.isEmpty() || cell.equals(accepted)) {
      return true;
    }
    if (!column.isMissing(row) || FAILED.matcher(cell).matches()) {
      return false;
    }
    accepted = cell;
    return true;
  }
}
