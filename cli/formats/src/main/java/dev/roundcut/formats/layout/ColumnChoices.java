package dev.roundcut.formats.layout;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the flags name, each by name or by number.
 *
 * @param parameters the values of the objective's column parameters
 */
public record ColumnChoices(
    List<String> columns, @Nullable String weight, @Nullable String id, Set<String> parameters) {
  /** The columns of --columns, in its order. */
  public List<Column> columnsIn(Table table) {
    List<Column> found = new ArrayList<>();
    for (String reference : columns) {
      Column column = table.find(reference, "--columns");
      if (found.contains(column)) {
        throw new BadInputException("--columns names " + column.label() + " twice; name it once");
      }
      found.add(column);
    }
    return found;
  }

  public @Nullable Column idIn(Table table) {
    return id == null ? null : table.find(id, "--id");
  }

  /** The columns that have a use of their own, and so are no coordinates unless named as such. */
  public List<Column> reservedIn(Table table) {
    List<Column> reserved = new ArrayList<>();
    if (weight != null) {
      reserved.add(table.find(weight, "--weight"));
    }
    if (id != null) {
      reserved.add(table.find(id, "--id"));
    }
    parameters.forEach(parameter -> reserved.add(table.find(parameter, "--param")));
    return reserved;
  }

  /** The indices that --id may mean among these names. */
  public List<Integer> idAmong(List<String> names) {
    return id == null ? List.of() : Table.matches(names, id);
  }
}
