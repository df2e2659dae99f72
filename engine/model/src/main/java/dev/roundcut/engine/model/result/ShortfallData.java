package dev.roundcut.engine.model.result;

import dev.roundcut.engine.Shortfall;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A shortfall as data. */
public record ShortfallData(
    List<Integer> unreachableRows,
    boolean rowsApart,
    List<Integer> missedRows,
    double missedWeight,
    OptionalInt leastK,
    OptionalDouble leastDistance)
    implements Shortfall {
  public ShortfallData {
    unreachableRows = List.copyOf(unreachableRows);
    missedRows = List.copyOf(missedRows);
  }
}
