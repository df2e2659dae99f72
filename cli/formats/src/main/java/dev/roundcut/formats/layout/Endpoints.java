package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ColumnIds;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.EndpointRole;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The two columns of ids in a table of pairs or edges, the client or the start first. */
record Endpoints(Column start, Column end, PairCounts counts) {
  static Endpoints of(Column start, Column end) {
    return new Endpoints(start, end, new PairCounts(start, end));
  }

  Endpoints reversed() {
    return of(/* start= */ end, /* end= */ start);
  }

  List<Column> columns() {
    return List.of(start, end);
  }

  /** Whether the header gives each column its role. */
  boolean hasRoles() {
    return EndpointRole.areAmong(List.of(start.name(), end.name()));
  }

  /** Whether the header speaks of clients, sites or origins, as a graph's does not. */
  boolean namesClients() {
    return hasRoles()
        && (hasRole(EndpointRole.CLIENT)
            || hasRole(EndpointRole.ORIGIN)
            || hasRole(EndpointRole.SITE));
  }

  boolean hasRole(EndpointRole role) {
    return EndpointRole.of(start.name()) == role || EndpointRole.of(end.name()) == role;
  }

  boolean areText() {
    return !start.isNumeric() && !end.isNumeric();
  }

  /** Refuses a row that lacks an id, and warns of ids that may be one. */
  void requireIds(Table table) {
    Set<String> ids = new LinkedHashSet<>();
    for (Column column : columns()) {
      for (int row = 0; row < table.rows(); row++) {
        if (column.isBlank(row)) {
          throw table.fault(column, row, "the cell is empty; give an id");
        }
      }
      ids.addAll(column.ids().names());
    }
    ColumnIds.warnOfCase(table.source(), ids);
  }

  /** The two columns, for a message. */
  String labels() {
    return "columns " + start.label() + " and " + end.label();
  }
}
