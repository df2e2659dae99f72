package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import dev.roundcut.v1.Points;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the instance from what a file holds and what the options choose. */
final class InstanceBuilder {
  /** What text in another script looks like when it is read as windows-1252. */
  private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{4}|\ufffd");

  private final ReadOptions options;
  private final ColumnChoices choices;
  private final SpaceOptions space;
  private final OtherFiles others;
  private final Instance.Builder instance = Instance.newBuilder();
  private final Map<String, String> labels = new HashMap<>();

  /** The clauses of the line that says what was read. */
  private final List<String> clauses = new ArrayList<>();

  InstanceBuilder(ReadOptions options, OtherFiles others) {
    this.options = options;
    this.choices = options.choices();
    this.space = options.space();
    this.others = others;
    instance.setPlacement(space.placement());
  }

  Input points(PointData file) {
    PointData data = OwnMap.only(OwnMap.CLIENT, file);
    List<Column> columns = CoordinateColumns.choose(data, choices, space.isGlobe());
    List<Column> used = new ArrayList<>(columns);
    used.addAll(choices.reservedIn(data.table()));
    used.add(choices.id() == null ? data.ids() : null);
    data.table().noteLeftOut(used);
    PointRows rows = PointRows.checked(data, columns, choices.weightIn(data.table()), options);
    if (space.metric() == null && !space.standardize()) {
      hintAtGlobe(rows);
    }
    CoordinateSystem system = new CoordinateSystem(rows, options);
    Points.Builder points = instance.getPointsBuilder();
    points.setDimension(columns.size());
    points.setMetric(Objects.requireNonNullElse(space.metric(), Metric.METRIC_EUCLIDEAN));
    system.pack(rows, points::addCoordinates);
    describe(rows, points.getMetric());
    NamedRows clients = clients(rows.table(), rows.ids()).at(rows.positions());
    Path sitesFile = space.sites();
    NamedRows sites =
        sitesFile == null
            ? clients
            : others.read(sitesFile, loader -> sites(loader, system, points::addSites));
    return input(clients, sites, system, OptionalInt.empty());
  }

  Input matrix(DistanceData file) {
    Source source = file.clients().source();
    if (space.needsCoordinates()) {
      throw new BadInputException(
          source.name()
              + " holds distances, and --metric, --standardize and --sites are for coordinates;"
              + " drop them, or read a table's rows as coordinates with --format points");
    }
    DistanceData data = file;
    Column weights = choices.weightIn(file.clients());
    if (weights != null && options.table().skipIncomplete()) {
      int[] kept = IncompleteRows.allBut(file.clients(), List.of(weights));
      data = kept.length < weights.size() ? IncompleteRows.select(file, kept) : file;
    }
    List<String> names = data.sites();
    if (!names.isEmpty() && space.placement() != Placement.PLACEMENT_UNSPECIFIED) {
      throw new BadInputException(
          source.name()
              + " holds costs from clients to sites, so centres open at those sites; drop"
              + " --centers, or make every client a site at 0 from itself");
    }
    Matrix.Builder matrix = instance.getMatrixBuilder();
    matrix.setClients(data.clients().rows()).setSites(names.size());
    for (double value : data.values()) {
      matrix.addValues(value);
    }
    clauses.add(data.origin());
    NamedRows clients = clients(data.clients(), data.ids());
    String name = source.name();
    NamedRows sites =
        names.isEmpty() ? clients : new NamedRows(name, names.size(), names, site -> name);
    return input(clients, sites, null, data.suggestedK());
  }

  private Input input(
      NamedRows clients,
      NamedRows sites,
      @Nullable CoordinateSystem system,
      OptionalInt suggestedK) {
    boolean listed = instance.getMatrix().getSites() > 0 || space.sites() != null;
    String description =
        "Read %s%s: %s."
            .formatted(
                MessageText.count(clients.size(), "client"),
                listed ? " and " + MessageText.count(sites.size(), "site") : "",
                String.join("; ", clauses));
    return new Input(
        instance.build(), clients, sites, system, labels, suggestedK, description, others);
  }

  private void describe(PointRows rows, Metric metric) {
    List<String> names = rows.columns().stream().map(Column::label).toList();
    String prefix = rows.table().hasHeader() ? "" : names.size() == 1 ? "column " : "columns ";
    clauses.add(
        space.isGlobe()
            ? "latitude and longitude in " + prefix + MessageText.list(names)
            : (space.standardize() ? "standardized " : "")
                + "coordinates in "
                + prefix
                + MessageText.list(names));
    clauses.add(
        switch (metric) {
          case METRIC_MANHATTAN -> "Manhattan distance";
          case METRIC_CHEBYSHEV -> "Chebyshev distance";
          case METRIC_GREAT_CIRCLE -> "great-circle distance in km";
          default -> "Euclidean distance";
        });
  }

  /** Adds the weights and further columns, and lists the clients. */
  private NamedRows clients(Table table, List<String> ownIds) {
    Column weights = choices.weightIn(table);
    if (weights != null) {
      copy(table, weights, ValueRange.WEIGHT, instance::addWeights);
      labels.put("problem.instance.weights", weights.label());
      clauses.add("weights in " + weights.label());
    }
    for (String key : choices.parameters()) {
      Column column = table.find(key, "--param");
      var values = dev.roundcut.v1.Column.newBuilder();
      copy(table, column, ValueRange.NUMBER, values::addValues);
      instance.putColumns(key, values.build());
      labels.put("problem.instance.columns." + key, column.label());
      clauses.add("a parameter in " + column.label());
    }
    Column id = choices.idIn(table);
    if (id != null && table.source().hasGuessedEncoding()) {
      requireLegible(table, id);
    }
    return named(table, id == null ? ownIds : id.texts());
  }

  private static NamedRows sites(FileLoader loader, CoordinateSystem system, DoubleConsumer out) {
    PointData data = loader.points(TableKind.POINTS);
    PointRows rows = system.in(OwnMap.only(OwnMap.CENTER, data), OwnMap.holds(data));
    system.pack(rows, out);
    Table table = rows.table();
    List<Integer> named = loader.options().choices().idAmong(table.names());
    Column ids =
        table.columns().stream()
            .filter(column -> !column.isEmpty() && !rows.columns().contains(column))
            .filter(column -> named.isEmpty() ? namesSites(column) : named.contains(column.index()))
            .findFirst()
            .orElse(null);
    List<Column> used = new ArrayList<>(rows.columns());
    used.add(ids == null && data.ids() != null ? table.columns().get(data.ids().index()) : ids);
    table.noteLeftOut(used);
    return named(table, ids == null ? rows.ids() : ids.texts()).at(rows.positions());
  }

  private static boolean namesSites(Column column) {
    return (Vocabulary.LABEL.matches(column.name()) && !column.isNumeric())
        || (column.index() == 0 && (!column.isNumeric() || Vocabulary.namesRows(column.name())));
  }

  private static void hintAtGlobe(PointRows rows) {
    AxisNames axes = CoordinateColumns.axes(rows.columns());
    if (axes != null
        && axes.geographic()
        && !Stream.of(axes.north(), axes.east())
            .allMatch(
                axis -> CoordinateColumns.exceeds(rows.columns().get(axis), ValueRange.LATITUDE))) {
      rows.table()
          .source()
          .note(
              "hint: these look like latitude and longitude, and distances are Euclidean; add"
                  + " --metric great-circle for kilometres on the globe");
    }
  }

  private static NamedRows named(Table table, List<String> ids) {
    return new NamedRows(table.source().name(), table.rows(), ids, table.places());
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
