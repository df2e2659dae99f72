package dev.roundcut.formats.layout;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ListColumns;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the flags name, each by name or by number.
 *
 * @param parameters the values of the objective's column parameters
 * @param rules the columns of the rules, such as --max-distance, by their flags
 * @param label the name of the column of ids in another table, which a matrix may have too
 */
public record ColumnChoices(
    List<String> columns,
    @Nullable String weight,
    @Nullable String id,
    Set<String> parameters,
    Map<String, String> rules,
    @Nullable String label) {
  /** No flag names a column. */
  public static final ColumnChoices NONE = new ColumnChoices(List.of(), null, null, Set.of());

  /** The choices of a problem without rules. */
  public ColumnChoices(
      List<String> columns, @Nullable String weight, @Nullable String id, Set<String> parameters) {
    this(columns, weight, id, parameters, Map.of(), null);
  }

  /** These choices, with the columns of some rules. */
  public ColumnChoices withRules(Map<String, String> columnOfFlag) {
    return new ColumnChoices(columns, weight, id, parameters, columnOfFlag, label);
  }

  /** The choices for a file of distances, when another table describes the clients. */
  public ColumnChoices forDistancesAlone() {
    return new ColumnChoices(columns, null, null, Set.of(), Map.of(), id);
  }

  /** Whether some flag names a column that says something of each client. */
  public boolean describesClients() {
    return weight != null || id != null || !rules.isEmpty() || !parameters.isEmpty();
  }

  /** Refuses those flags, for a file that has no such columns. */
  public void requireNoClientColumns(Source source, String reason) {
    if (describesClients()) {
      throw source.fault(
          reason
              + ", so it has no column for the clients' --weight, --id, radii or rules; give those"
              + " in a table, with --clients FILE");
    }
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
    reserved.addAll(parametersIn(table).values());
    rules.forEach((flag, reference) -> reserved.add(table.find(reference, flag)));
    return reserved;
  }

  /** The columns that parameters name, by those values. */
  public Map<String, Column> parametersIn(Table table) {
    Map<String, Column> found = new LinkedHashMap<>();
    parameters.forEach(value -> found.put(value, table.find(value, "--param")));
    return found;
  }

  /** The column of a matrix's labels, if a flag names it. */
  @Nullable Column labelsIn(Table table) {
    int index = label == null ? -1 : table.names().indexOf(label);
    return index < 0 ? idIn(table) : table.columns().get(index);
  }
}
