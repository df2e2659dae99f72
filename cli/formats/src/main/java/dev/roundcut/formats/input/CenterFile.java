package dev.roundcut.formats.input;

import dev.roundcut.formats.delimited.RowTable;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.reader.NpyReader;
import dev.roundcut.formats.reader.SavedCenters;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import dev.roundcut.v1.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The centres of --start, on the instance's scale, and at its sites if it has a list of them. */
final class CenterFile {

  private static final String LABELS_HEADER = "id,center,distance";

  /** Coordinates that went through --standardize and back, or through text, differ this much. */
  private static final double ROUNDING = 1e-9;

  private final FileLoader loader;
  private final Source source;
  private final Instance instance;
  private final NamedRows sites;

  CenterFile(FileLoader loader, Instance instance, NamedRows sites) {
    this.loader = loader;
    this.source = loader.source();
    this.instance = instance;
    this.sites = sites;
  }

  /** The centres. The axes are null for distances. */
  List<Center> read(@Nullable CoordinateSystem axes) {
    refuseLabels(source);
    boolean array = loader.type() == FileType.ARRAY;
    boolean saved = loader.type() == FileType.RESULT;
    if (axes == null) {
      if (!saved && !array && loader.type() != FileType.TEXT) {
        IdTable table = IdTable.read(loader, IdTable.Role.CENTERS, sites.withIds(), List.of());
        return Arrays.stream(table.requireKnown()).mapToObj(this::atIndex).toList();
      }
      return saved ? savedSites() : array ? indexedSites() : namedSites();
    }
    List<List<Double>> positions = saved ? savedPositions(axes) : positions(axes);
    return positions.stream().map(this::centerAt).toList();
  }

  static void refuseLabels(Source source) {
    if (source.opening().startsWith(LABELS_HEADER)) {
      throw source.fault(
          "it holds --labels, which has no centres; give what --json, --proof or --geojson wrote");
    }
  }

  /** The positions in a result or a proof, on the instance's scale. */
  List<List<Double>> savedPositions(CoordinateSystem axes) {
    SavedCenters saved = SavedCenters.read(source);
    int dimension = axes.names().size();
    List<Double> firstRow = instance.getPoints().getCoordinatesList().subList(0, dimension);
    // A result is on the scale of the instance that was solved, which only a proof shows.
    List<Double> proved = saved.firstValues();
    boolean scaled =
        proved.isEmpty()
            ? saved.isResult()
            : proved.size() >= dimension && proved.subList(0, dimension).equals(firstRow);
    if (proved.isEmpty() && scaled && axes.isStandardized()) {
      source.note("its centres are taken to come from a solve with --standardize");
    }
    if (!proved.isEmpty() && !scaled) {
      source.note("it proves another instance; its centres are taken to be in the input's units");
    }
    List<List<Double>> positions = new ArrayList<>();
    for (Center center : saved.centers()) {
      if (center.getCoordinatesCount() != dimension
          || !center.getCoordinatesList().stream().allMatch(ValueRange.NUMBER::holds)) {
        throw source.fault(
            "centre %s is %s; give %s from -1e100 to 1e100"
                .formatted(
                    positions.size() + 1,
                    MessageText.plain(center.getCoordinatesList().toString()),
                    MessageText.count(dimension, "coordinate")));
      }
      positions.add(scaled ? center.getCoordinatesList() : scale(axes, center::getCoordinates));
    }
    return positions;
  }

  private List<List<Double>> positions(CoordinateSystem axes) {
    FileData.PointData data = loader.points(TableKind.CENTERS);
    Table table = data.table();
    int dimension = axes.names().size();
    if (dimension > 1 && table.columns().size() == 1 && table.rows() == dimension) {
      Column only = table.columns().get(0);
      table.require(only, ValueRange.NUMBER);
      source.note("its one column is read as one centre");
      return List.of(scale(axes, only::value));
    }
    PointRows centers = axes.in(OwnMap.only(OwnMap.CENTER, data), OwnMap.holds(data), List.of());
    return IntStream.range(0, centers.table().rows())
        .mapToObj(row -> scale(axes, axis -> centers.columns().get(axis).value(row)))
        .toList();
  }

  private static List<Double> scale(CoordinateSystem axes, IntToDoubleFunction position) {
    return IntStream.range(0, axes.names().size())
        .mapToObj(axis -> axes.scaled(axis, position.applyAsDouble(axis)))
        .toList();
  }

  /** The existing centre at this position, else the site there if centres are bound to a list. */
  private Center centerAt(List<Double> position) {
    Points points = instance.getPoints();
    int dimension = position.size();
    List<Double> existing = instance.getConstraints().getExistingCoordinatesList();
    int open = indexIn(existing, position);
    if (open >= 0) {
      return Center.newBuilder()
          .addAllCoordinates(existing.subList(open * dimension, (open + 1) * dimension))
          .build();
    }
    boolean listed = points.getSitesCount() > 0;
    boolean bound = listed || instance.getPlacement() == Placement.PLACEMENT_CLIENTS;
    List<Double> list = listed ? points.getSitesList() : points.getCoordinatesList();
    int site = bound ? indexIn(list, position) : -1;
    return site < 0
        ? Center.newBuilder().addAllCoordinates(position).build()
        : Center.newBuilder()
            .setSite(site)
            .addAllCoordinates(list.subList(site * dimension, (site + 1) * dimension))
            .build();
  }

  /** The row of packed coordinates that is at this position but for rounding, or -1. */
  private int indexIn(List<Double> list, List<Double> position) {
    int dimension = position.size();
    boolean globe = instance.getPoints().getMetric() == Metric.METRIC_GREAT_CIRCLE;
    int nearest = -1;
    double least = ROUNDING;
    for (int site = 0; least > 0 && site < list.size() / dimension; site++) {
      double apart = 0;
      for (int axis = 0; axis < dimension && apart < least; axis++) {
        double value = list.get(site * dimension + axis);
        double difference = value - position.get(axis);
        // --geojson writes a longitude of 200 as -160.
        difference =
            Math.abs(globe && axis == 1 ? Math.IEEEremainder(difference, 360) : difference);
        apart = Math.max(apart, difference / Math.max(1, Math.abs(value)));
      }
      if (apart < least) {
        nearest = site;
        least = apart;
      }
    }
    return nearest;
  }

  private List<Center> savedSites() {
    List<Center> centers = SavedCenters.read(source).centers();
    if (!centers.stream().allMatch(Center::hasSite)) {
      throw source.fault("a centre has no \"site\"; give the result of a solve on these distances");
    }
    return centers.stream().map(center -> atIndex(center.getSite())).toList();
  }

  /** NumPy counts from 0, as the medoid indices of its libraries do. */
  private List<Center> indexedSites() {
    Table table = NpyReader.read(source);
    if (table.columns().size() > 1) {
      throw source.fault("a matrix has no coordinates; give one axis of row indices, from 0");
    }
    source.note("its values are read as row indices, from 0");
    Column indices = table.columns().get(0);
    return IntStream.range(0, table.rows()).mapToObj(row -> atIndex(indices.value(row))).toList();
  }

  private Center atIndex(double index) {
    if (!(index >= 0 && index < sites.size()) || index != Math.rint(index)) {
      throw source.fault(
          "there is no site %s; give an index from 0 to %s"
              .formatted(MessageText.number(index), sites.size() - 1));
    }
    return Center.newBuilder().setSite((int) index).build();
  }

  /** One row or one column of ids or row numbers, perhaps under a header. */
  private List<Center> namedSites() {
    List<List<String>> rows = RowTable.ofText(source, loader.options().table()).cells();
    List<String> names = rows.stream().flatMap(List::stream).toList();
    if (rows.size() > 1 && names.size() > rows.size()) {
      // Names that hold blanks were split at them.
      names = rows.stream().map(cells -> String.join(" ", cells)).toList();
    }
    boolean header =
        names.size() > 1
            && siteNamed(names.get(0)) < 0
            && (Vocabulary.isColumnName(names.get(0)) || names.get(0).matches("(?i)medoids?"));
    List<Center> centers = new ArrayList<>();
    for (String name : names.subList(header ? 1 : 0, names.size())) {
      int site = siteNamed(name);
      if (site < 0) {
        throw source.fault(
            "there is no site %s; give one to a line, by id (such as %s) or by number from 1 to %s"
                .formatted(
                    MessageText.quoted(name), MessageText.quoted(sites.id(0)), sites.size()));
      }
      centers.add(atIndex(site));
    }
    if (centers.isEmpty()) {
      throw source.fault("it names no centre; give at least one");
    }
    return centers;
  }

  /** The site with this id. A number is a row's, unless the ids are numbers themselves. */
  private int siteNamed(String name) {
    double number = Numeral.strict(name);
    int site = sites.indexOf(name);
    if (site >= 0
        || Double.isNaN(number)
        || (sites.isNamed() && Numeral.of(sites.id(0)).isNumber())) {
      return site;
    }
    source.note("its numbers are read as rows, from 1; a list in brackets counts from 0");
    return number >= 1 && number <= sites.size() && number == (int) number ? (int) number - 1 : -1;
  }
}
