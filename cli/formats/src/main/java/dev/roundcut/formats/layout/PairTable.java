package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ColumnIds;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A matrix with one entry to a row, as routing tools write it: a client, a site and a distance. It
 * is a matrix among the clients if both columns hold the same ids, and each is at 0 from itself. A
 * pair that is left out, or has no distance, cannot be served.
 */
public final class PairTable {
  /** What --columns takes. */
  public static final String FORM = "CLIENT,SITE,DISTANCE";

  private final Table table;
  private final Endpoints ends;
  private final Column costs;
  private final ColumnIds clients;
  private final ColumnIds sites;

  private PairTable(Table table, Endpoints ends, Column costs) {
    this.table = table;
    this.ends = ends;
    this.costs = costs;
    this.clients = ends.start().ids();
    this.sites = ends.end().ids();
  }

  /** The distances as they stand. Clients and sites come as they first appear. */
  public static DistanceData read(LinkColumns columns) {
    Table table = columns.table();
    Column costs = columns.cost();
    if (costs == null) {
      throw table.source().fault("its pairs have no distances; add --columns " + FORM);
    }
    columns.ends().requireIds(table);
    PairTable pairs = new PairTable(table, oriented(columns, costs), costs);
    List<Column> used = new ArrayList<>(columns.choices().reservedIn(table));
    used.forEach(pairs::requireOnePerClient);
    used.addAll(List.of(columns.ends().start(), columns.ends().end(), costs));
    table.noteLeftOut(used);
    return pairs.distances();
  }

  /**
   * The ends with the client first. Goods may flow from the site, so that the client is the
   * destination: a weight that repeats with one end only says more than "from" and "to" do.
   */
  private static Endpoints oriented(LinkColumns columns, Column costs) {
    Endpoints ends = columns.ends();
    Table table = columns.table();
    if (columns.isChosen()) {
      return ends;
    }
    Column start = ends.start();
    Column end = ends.end();
    if (ends.hasRole(EndpointRole.CLIENT) || ends.hasRole(EndpointRole.SITE)) {
      boolean reversed =
          EndpointRole.of(end.name()) == EndpointRole.CLIENT
              || EndpointRole.of(start.name()) == EndpointRole.SITE;
      return reversed ? ends.reversed() : ends;
    }
    List<Column> ofClients = new ArrayList<>(columns.choices().reservedIn(table));
    columns.rest().stream()
        .filter(column -> column != costs && Vocabulary.WEIGHT.matches(column.name()))
        .forEach(ofClients::add);
    for (Column column : ofClients) {
      boolean withStart = firstChange(column, start.ids()) < 0;
      if (withStart != firstChange(column, end.ids()) < 0) {
        if (!withStart) {
          table
              .source()
              .note(
                  "column %s holds the clients, as column %s repeats with it; --columns %s says otherwise"
                      .formatted(end.label(), column.label(), FORM));
        }
        return withStart ? ends : ends.reversed();
      }
    }
    boolean inOrder = start.index() <= 1 && end.index() < costs.index();
    if (!ends.hasRoles() && !inOrder && start.ids().count() < end.ids().count()) {
      throw table
          .source()
          .fault(
              "either of %s may hold the clients; name that one first, as by --columns %s,%s,%s"
                  .formatted(ends.labels(), end.label(), start.label(), costs.label()));
    }
    return ends;
  }

  private DistanceData distances() {
    table.requireClear(costs);
    int[] asClient = sites.codesIn(clients);
    boolean square = ends.counts().isSquareWithDiagonal() && hasZeroDiagonal(asClient);
    int[] columnOfSite = square ? asClient : IntStream.range(0, sites.count()).toArray();
    Links.Builder listed = listed(columnOfSite);
    if (ends.counts().lacksOnlySelfPairs()) {
      table.source().note("no id is paired with itself, so each is taken to be at 0 from itself");
      for (int site = 0; site < asClient.length; site++) {
        if (asClient[site] >= 0) {
          listed.add(asClient[site], columnOfSite[site], 0);
        }
      }
    } else if (ends.counts().lacksAllSelfPairs()) {
      table
          .source()
          .note(
              "warning: no id is paired with itself, so no site serves the client of its own id;"
                  + " if it should, list those pairs at 0. If the rows are roads, --format edges"
                  + " takes shortest paths");
    }
    Links pairs = listed.build(clients.count(), sites.count(), this::requireAlike);
    if (square && pairs.size() > clients.count() && goesOneWay(pairs, columnOfSite)) {
      table
          .source()
          .note(
              "warning: no pair is listed both ways, so no way back can be served; if distances"
                  + " hold both ways, list both, or take shortest paths with --format edges");
    }
    return new DistanceData(
        table.select(clients.firstRows()),
        clients.names(),
        square ? List.of() : sites.names(),
        new Distances.PairList(pairs, ends.start().name(), ends.end().name()),
        "pairs, with clients in column %s, sites in %s and distances in %s"
            .formatted(ends.start().label(), ends.end().label(), costs.label()),
        OptionalInt.empty());
  }

  /** Whether the list is like one triangle of a symmetric matrix. */
  private boolean goesOneWay(Links pairs, int[] asClient) {
    return IntStream.range(0, table.rows())
        .allMatch(
            row -> {
              int site = asClient[sites.code(row)];
              return site == clients.code(row)
                  || Double.isInfinite(distance(row))
                  || Double.isInfinite(pairs.length(site, clients.code(row)));
            });
  }

  /** A link for each row, in their order. */
  private Links.Builder listed(int[] columnOfSite) {
    Links.Builder pairs = new Links.Builder();
    MissingDistance missing = new MissingDistance();
    for (int row = 0; row < table.rows(); row++) {
      if (!ValueRange.DISTANCE.holds(costs.value(row)) && !missing.isIn(costs, row)) {
        throw table.badCell(costs, row, ValueRange.DISTANCE);
      }
      pairs.add(clients.code(row), columnOfSite[sites.code(row)], distance(row));
    }
    return pairs;
  }

  private double distance(int row) {
    return Double.isNaN(costs.value(row)) ? Double.POSITIVE_INFINITY : costs.value(row);
  }

  private int requireAlike(int above, int row) {
    double first = distance(above);
    if (first != distance(row)) {
      String had =
          Double.isFinite(first) ? "the distance " + MessageText.number(first) : "no distance";
      throw table.fault(costs, row, "this pair has " + had + " above; keep one");
    }
    return above;
  }

  private boolean hasZeroDiagonal(int[] asClient) {
    return IntStream.range(0, table.rows())
        .allMatch(row -> costs.value(row) == 0 || asClient[sites.code(row)] != clients.code(row));
  }

  private void requireOnePerClient(Column column) {
    int row = firstChange(column, clients);
    if (row >= 0) {
      throw table.fault(
          column,
          row,
          "client %s has %s here and %s above; repeat one value in all its rows, or check --columns %s"
              .formatted(
                  MessageText.quoted(clients.names().get(clients.code(row))),
                  MessageText.quoted(column.excerpt(row)),
                  MessageText.quoted(column.excerpt(clients.firstRows()[clients.code(row)])),
                  FORM));
    }
  }

  /** The first row whose cell differs from an earlier one of the same id, or -1. */
  private static int firstChange(Column column, ColumnIds ids) {
    int[] first = ids.firstRows();
    for (int row = 0; row < column.size(); row++) {
      if (!column.isSame(row, first[ids.code(row)])) {
        return row;
      }
    }
    return -1;
  }
}
