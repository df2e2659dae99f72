package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table whose rows each link two ids: a list of pairs, or of edges.
 *
 * @param rest the columns that are no ends, and that no flag gives a use
 * @param costs those that may hold the cost: one, unless that is in doubt or there is none
 */
public record LinkColumns(
    Table table, ColumnChoices choices, Endpoints ends, List<Column> rest, List<Column> costs) {
  /** The columns, if --columns or the table itself shows two of ids; else null. */
  public static @Nullable LinkColumns detect(Table table, ColumnChoices choices) {
    List<Column> chosen = choices.columnsIn(table);
    if (chosen.isEmpty()) {
      return with(table, choices, new EndpointSearch(table, free(table, choices)).detect());
    }
    Endpoints found = chosen.size() > 3 ? null : new EndpointSearch(table, chosen).detect();
    boolean leading = found != null && found.columns().containsAll(chosen.subList(0, 2));
    return leading ? require(table, choices, "") : null;
  }

  /** The columns of a table that the user has called pairs or edges, in a form such as FROM,TO. */
  public static LinkColumns require(Table table, ColumnChoices choices, String form) {
    List<Column> chosen = choices.columnsIn(table);
    Endpoints ends = null;
    if (chosen.isEmpty()) {
      ends = new EndpointSearch(table, free(table, choices)).require();
    } else if (chosen.size() == 2 || chosen.size() == 3) {
      ends = Endpoints.of(chosen.get(0), chosen.get(1));
    }
    LinkColumns columns = with(table, choices, ends);
    if (columns == null) {
      throw table
          .source()
          .fault(
              "a row is two ids and a number, and the columns are %s; pick them with --columns %s"
                  .formatted(labels(chosen.isEmpty() ? table.columns() : chosen), form));
    }
    return columns;
  }

  /** Whether every pair of the two sets of ids occurs, beside a column that is named as a cost. */
  public boolean measuresProduct() {
    return isMeasured() && ends.counts().isProduct();
  }

  boolean isChosen() {
    return !choices.columns().isEmpty();
  }

  /** Whether a column's name speaks of a cost. */
  boolean isMeasured() {
    return costs.stream().anyMatch(CostColumns::isNamed);
  }

  boolean hasAxes() {
    return !isChosen() && !PointTable.axesIn(table).isEmpty();
  }

  /** Whether the header names the ends. Alone, u and v are as likely coordinates. */
  boolean isNamed() {
    return ends.hasRoles() && (ends.start().name().length() > 1 || ends.areText() || isMeasured());
  }

  /** The one column of costs, or null if there is none. Refuses a choice of several. */
  @Nullable Column cost() {
    if (costs.size() > 1) {
      throw table
          .source()
          .fault(
              "the distance may be in any of %s; pick one, as by --columns %s,%s,%s"
                  .formatted(
                      labels(costs),
                      ends.start().label(),
                      ends.end().label(),
                      costs.get(0).label()));
    }
    return costs.isEmpty() ? null : costs.get(0);
  }

  private static @Nullable LinkColumns with(
      Table table, ColumnChoices choices, @Nullable Endpoints ends) {
    if (ends == null) {
      return null;
    }
    List<Column> rest = new ArrayList<>(free(table, choices));
    rest.removeAll(ends.columns());
    List<Column> chosen = choices.columnsIn(table);
    List<Column> costs =
        chosen.isEmpty() ? CostColumns.among(table, rest) : chosen.subList(2, chosen.size());
    return new LinkColumns(table, choices, ends, rest, costs);
  }

  /** The id of --id may be one of the ends, so only weights and parameters are set aside. */
  private static List<Column> free(Table table, ColumnChoices choices) {
    Set<Column> taken = new HashSet<>(choices.reservedIn(table));
    taken.remove(choices.idIn(table));
    taken.add(table.rowNames());
    return table.columns().stream().filter(c -> !c.isEmpty() && !taken.contains(c)).toList();
  }

  private static String labels(List<Column> columns) {
    return MessageText.list(columns.stream().map(Column::label).toList());
  }
}
