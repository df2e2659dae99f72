package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import dev.roundcut.v1.Points;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds the instance from what a file holds and what the flags choose. */
final class InstanceBuilder {
  /** What text in another script looks like when it is read as windows-1252. */
  private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{4}|\ufffd");

  private final ColumnChoices choices;
  private final OtherFiles others;
  private final Instance.Builder instance = Instance.newBuilder();
  private final Map<String, String> labels = new HashMap<>();

  InstanceBuilder(ColumnChoices choices, Placement placement, OtherFiles others) {
    this.choices = choices;
    this.others = others;
    instance.setPlacement(placement);
  }

  /** An instance of points. The metric is null if the user named none. */
  Input points(
      FileData.PointData data,
      @Nullable Metric metric,
      boolean standardize,
      @Nullable Path sitesFile) {
    boolean globe = metric == Metric.METRIC_GREAT_CIRCLE;
    CoordinateColumns coordinates = CoordinateColumns.choose(data, choices, globe);
    if (metric == null && !standardize) {
      coordinates.hintAtGlobe();
    }
    CoordinateSystem axes = new CoordinateSystem(coordinates, globe, standardize);
    Points.Builder points = instance.getPointsBuilder();
    points.setDimension(axes.names().size());
    points.setMetric(metric == null ? Metric.METRIC_EUCLIDEAN : metric);
    axes.pack(coordinates, points::addCoordinates);
    NamedRows clients = clients(data.table(), texts(data.ids()));
    NamedRows sites =
        sitesFile == null
            ? clients
            : others.read(sitesFile, loader -> sites(loader, axes, points::addSites));
    return new Input(instance.build(), clients, sites, axes, labels, OptionalInt.empty(), others);
  }

  Input matrix(FileData.DistanceData data) {
    Table table = data.clients();
    Matrix.Builder matrix = instance.getMatrixBuilder();
    matrix.setClients(table.rows()).setSites(data.sites().size());
    Arrays.stream(data.values()).forEach(matrix::addValues);
    NamedRows clients = clients(table, data.ids());
    String file = clients.file();
    List<String> names = data.sites();
    NamedRows sites =
        names.isEmpty() ? clients : new NamedRows(file, names.size(), names, site -> file);
    return new Input(instance.build(), clients, sites, null, labels, data.suggestedK(), others);
  }

  /** Adds the weights and further columns, and lists the clients. */
  private NamedRows clients(Table table, List<String> ownIds) {
    if (choices.weight() != null) {
      Column weights = table.find(choices.weight(), "--weight");
      copy(table, weights, ValueRange.WEIGHT, instance::addWeights);
      labels.put("problem.instance.weights", weights.label());
    }
    for (String key : choices.parameters()) {
      Column column = table.find(key, "--param");
      var values = dev.roundcut.v1.Column.newBuilder();
      copy(table, column, ValueRange.NUMBER, values::addValues);
      instance.putColumns(key, values.build());
      labels.put("problem.instance.columns." + key, column.label());
    }
    Column id = choices.idIn(table);
    if (id != null && table.source().hasGuessedEncoding()) {
      requireLegible(table, id);
    }
    return roster(table, id == null || id.texts().isEmpty() ? ownIds : id.texts());
  }

  private static NamedRows sites(Loader loader, CoordinateSystem axes, DoubleConsumer out) {
    FileData.PointData data = loader.points(TableKind.POINTS);
    Table table = data.table();
    CoordinateColumns coordinates = axes.in(data);
    axes.pack(coordinates, out);
    List<Integer> named = loader.choices().idAmong(table.names());
    Column ids =
        table.columns().stream()
            .filter(column -> !column.texts().isEmpty() && !column.isEmpty())
            .filter(column -> !coordinates.columns().contains(column))
            .filter(
                column ->
                    named.isEmpty()
                        ? column.index() == 0 || Vocabulary.LABEL.matches(column.name())
                        : named.contains(column.index()))
            .findFirst()
            .orElse(data.ids());
    return roster(table, texts(ids));
  }

  private static NamedRows roster(Table table, List<String> ids) {
    return new NamedRows(table.source().name(), table.rows(), ids, table.places());
  }

  private static List<String> texts(@Nullable Column column) {
    return column == null ? List.of() : column.texts();
  }

  private static void copy(Table table, Column column, ValueRange range, DoubleConsumer out) {
    table.require(column, range);
    for (int row = 0; row < column.size(); row++) {
      out.accept(column.value(row));
    }
  }

  private static void requireLegible(Table table, Column ids) {
    for (int row = 0; row < ids.texts().size(); row++) {
      String id = ids.texts().get(row);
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
