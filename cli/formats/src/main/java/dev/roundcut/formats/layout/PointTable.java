package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.layout.Fit.Strength;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.AxisNames;
import java.util.List;
import java.util.function.Supplier;

/** A table read as points, one to a row. */
public final class PointTable {
  private PointTable() {}

  /**
   * Any table of numbers may hold points, so only names and flags make that likely.
   *
   * @param flagged whether some flag applies to coordinates only
   */
  public static Fit fit(Table table, ColumnChoices choices, boolean flagged) {
    List<Column> chosen = choices.columnsIn(table);
    List<Column> numeric = table.columns().stream().filter(Column::isNumeric).toList();
    Supplier<FileData> reader = () -> PointData.of(table);
    if (numeric.isEmpty() || !chosen.stream().allMatch(Column::isNumeric)) {
      return new Fit(InputFormat.POINTS, Strength.NONE, "", reader);
    }
    if (flagged || !chosen.isEmpty()) {
      return new Fit(InputFormat.POINTS, Strength.LIKELY, "the flags suit coordinates", reader);
    }
    return axesIn(table).isEmpty()
        ? new Fit(InputFormat.POINTS, Strength.POSSIBLE, "it has columns of numbers", reader)
        : new Fit(InputFormat.POINTS, Strength.LIKELY, "its header names coordinates", reader);
  }

  /** The columns that are named as north and east, or none. */
  public static List<Column> axesIn(Table table) {
    AxisNames axes = AxisNames.among(table.names());
    return axes == null
        ? List.of()
        : List.of(table.columns().get(axes.north()), table.columns().get(axes.east()));
  }
}
