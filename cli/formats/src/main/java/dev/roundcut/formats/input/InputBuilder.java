package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.MissingDistance;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import dev.roundcut.v1.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects what an input has in any space: clients, sites, rules, and the words for them. */
final class InputBuilder {
  /** What text in another script looks like when it is read as windows-1252. */
  private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{4}|\ufffd");

  private final Source source;
  private final ReadOptions options;
  private final OtherFiles others;
  private final Instance.Builder instance = Instance.newBuilder();
  private final FieldPlaces places;

  /** The clauses of the line that says what was read. */
  private final List<String> clauses = new ArrayList<>();

  private NamedRows clients = NamedRows.NONE;
  private NamedRows sites = NamedRows.NONE;
  private NamedRows existing = NamedRows.NONE;
  private NamedRows nodes = NamedRows.NONE;

  InputBuilder(Source source, ReadOptions options, OtherFiles others) {
    this.source = source;
    this.options = options;
    this.others = others;
    this.places = new FieldPlaces(source.name());
    instance.setPlacement(options.space().placement());
  }

  Source source() {
    return source;
  }

  ReadOptions options() {
    return options;
  }

  OtherFiles others() {
    return others;
  }

  Instance.Builder instance() {
    return instance;
  }

  FieldPlaces places() {
    return places;
  }

  NamedRows clients() {
    return clients;
  }

  NamedRows sites() {
    return sites;
  }

  NamedRows existing() {
    return existing;
  }

  NamedRows nodes() {
    return nodes;
  }

  void setNodes(NamedRows rows) {
    nodes = rows;
  }

  void describe(String clause) {
    clauses.add(clause);
  }

  /** The rows of a table of clients, by their --id if that is given. */
  NamedRows named(Table table, List<String> ownIds) {
    Column id = options.choices().idIn(table);
    if (id != null && table.source().hasGuessedEncoding()) {
      requireLegible(table, id);
    }
    return NamedRows.of(table, id == null ? ownIds : id.texts());
  }

  /** Sets the clients, which are the sites too until others are set, and adds their columns. */
  void setClients(NamedRows rows, Table table) {
    clients = rows;
    sites = rows;
    places.setClients(rows);
    Column weights = options.choices().weightIn(table);
    if (weights != null) {
      copy(table, weights, ValueRange.WEIGHT, instance::addWeights);
      places.put("weights", cells(rows, weights));
      describe("weights in " + weights.label());
    }
    options.choices().parametersIn(table).forEach((key, column) -> addColumn(key, table, column));
    addMaxDistances(table);
  }

  void setSites(NamedRows rows) {
    sites = rows;
    places.put("points.sites", rows::place);
  }

  void setExisting(NamedRows rows) {
    existing = rows;
    places.put("constraints.existing_coordinates", rows::place);
    places.put("constraints.existing_sites", rows::place);
  }

  /** The column of --site-cost in a table of sites, if that is given. */
  @Nullable Column siteCostsIn(Table table) {
    String name = options.siting().siteCost();
    return name == null ? null : table.find(name, SitingOptions.SITE_COST);
  }

  /** Adds the costs of --site-cost, if that is given, from the table that lists the sites. */
  void addSiteCosts(Table table) {
    Column costs = siteCostsIn(table);
    if (costs != null) {
      copy(table, costs, ValueRange.SITE_COST, instance.getConstraintsBuilder()::addSiteCosts);
      IntFunction<String> cells = cells(NamedRows.of(table, List.of()), costs);
      places.put(
          "constraints.site_costs", row -> row < 0 ? SitingOptions.SITE_COST : cells.apply(row));
      describe("site costs in " + costs.label());
    }
  }

  /** One line on what was read. */
  String description() {
    List<String> counts = new ArrayList<>(List.of(MessageText.count(clients.size(), "client")));
    if (sites != clients) {
      counts.add(MessageText.count(sites.size(), "site"));
    }
    if (existing.size() > 0) {
      counts.add(MessageText.count(existing.size(), "existing centre"));
    }
    String last = counts.remove(counts.size() - 1);
    return "Read %s%s: %s."
        .formatted(
            counts.isEmpty() ? "" : String.join(", ", counts) + " and ",
            last,
            String.join("; ", clauses));
  }

  private void addColumn(String key, Table table, Column column) {
    var values = dev.roundcut.v1.Column.newBuilder();
    copy(table, column, ValueRange.NUMBER, values::addValues);
    instance.putColumns(key, values.build());
    places.put("columns." + key, cells(clients, column));
    describe("a parameter in " + (column.name().isEmpty() ? "column " : "") + column.label());
  }

  private void addMaxDistances(Table table) {
    String given = options.siting().maxDistance();
    String field = "constraints.max_distances";
    places.put(field, row -> SitingOptions.MAX_DISTANCE);
    if (given == null) {
      return;
    }
    double common = options.siting().commonLimit();
    if (!Double.isNaN(common)) {
      instance.getConstraintsBuilder().addMaxDistances(common);
      describe("a maximum distance of " + MessageText.number(common));
      return;
    }
    Column limits = table.find(given, SitingOptions.MAX_DISTANCE);
    table.requireClear(limits);
    MissingDistance missing = new MissingDistance();
    int unlimited = 0;
    for (int row = 0; row < table.rows(); row++) {
      boolean limited = ValueRange.DISTANCE.holds(limits.value(row));
      if (!limited && !missing.isIn(limits, row)) {
        throw table.badCell(limits, row, ValueRange.DISTANCE);
      }
      unlimited += limited ? 0 : 1;
      instance
          .getConstraintsBuilder()
          .addMaxDistances(limited ? limits.value(row) : Double.POSITIVE_INFINITY);
    }
    IntFunction<String> cells = cells(clients, limits);
    places.put(field, row -> row < 0 ? SitingOptions.MAX_DISTANCE : cells.apply(row));
    describe(
        "maximum distances in "
            + limits.label()
            + (unlimited == 0 ? "" : ", but none for " + MessageText.count(unlimited, "client")));
  }

  private static IntFunction<String> cells(NamedRows rows, Column column) {
    String label = column.label();
    return row -> rows.place(row) + ", column " + label;
  }

  private static void copy(Table table, Column column, ValueRange range, DoubleConsumer out) {
    table.require(column, range);
    for (int row = 0; row < column.size(); row++) {
      out.accept(column.value(row));
    }
  }

  private static void requireLegible(Table table, Column ids) {
    for (int row = 0; row < ids.size(); row++) {
      String id = ids.excerpt(row);
      if (GARBLED.matcher(id).find()) {
        throw table.fault(
            ids,
            row,
            MessageText.quoted(id)
                + " seems to be in another code page; name it, as by --encoding windows-1251");
      }
    }
  }
}
