package dev.roundcut.formats.layout;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ListColumns;
import dev.roundcut.formats.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the flags name, each by name or by number.
 *
 * @param parameters the values of the objective's column parameters
 */
public record ColumnChoices(
    List<String> columns, @Nullable String weight, @Nullable String id, Set<String> parameters) {
  /** No flag names a column. */
  public static final ColumnChoices NONE = new ColumnChoices(List.of(), null, null, Set.of());

  /** Whether some flag names a column that says something of each client. */
  public boolean describesClients() {
    return weight != null || id != null || !parameters.isEmpty();
  }

  /** The columns of --columns, in its order. The name of a list stands for all its places. */
  public List<Column> columnsIn(Table table) {
    List<Column> found = new ArrayList<>();
    Map<String, List<Column>> lists = ListColumns.of(table);
    for (String reference : columns) {
      List<Column> list = lists.getOrDefault(reference, List.of());
      found.addAll(list.isEmpty() ? List.of(table.find(reference, "--columns")) : list);
    }
    Set<Column> seen = new HashSet<>();
    for (Column column : found) {
      if (!seen.add(column)) {
        throw new BadInputException("--columns names " + column.label() + " twice; name it once");
      }
    }
    return found;
  }

  /** The column of --weight, if that is given. */
  public @Nullable Column weightIn(Table table) {
    return weight == null ? null : table.find(weight, "--weight");
  }

  /** The column of --id, if that is given. */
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
