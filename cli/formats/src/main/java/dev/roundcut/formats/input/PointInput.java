package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import dev.roundcut.v1.Points;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the input whose space is points, with its sites and existing centres. */
final class PointInput {
  private final InputBuilder builder;
  private final ReadOptions options;
  private final ColumnChoices choices;
  private final SpaceOptions space;
  private final Points.Builder points;

  PointInput(InputBuilder builder) {
    this.builder = builder;
    this.options = builder.options();
    this.choices = options.choices();
    this.space = options.space();
    this.points = builder.instance().getPointsBuilder();
  }

  Input build(PointData file) {
    refuseUnsuitedFlags();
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
    points.setDimension(columns.size());
    points.setMetric(Objects.requireNonNullElse(space.metric(), Metric.METRIC_EUCLIDEAN));
    system.pack(rows, points::addCoordinates);
    describe(rows, points.getMetric());
    builder.setClients(builder.named(rows.table(), rows.ids()).at(rows.positions()), rows.table());
    Path sites = space.sites();
    if (sites == null) {
      builder.addSiteCosts(rows.table());
    } else {
      builder.setSites(builder.others().read(sites, loader -> sites(loader, system)));
    }
    Path existing = options.siting().existing();
    if (existing != null) {
      builder.setExisting(builder.others().read(existing, loader -> existing(loader, system)));
    }
    PositionAxes axes = new PositionAxes(system.names(), system.axes(), system.crs());
    return new Input(builder, system, axes, OptionalInt.empty());
  }

  private void refuseUnsuitedFlags() {
    if (options.siting().clients() != null) {
      throw builder
          .source()
          .fault(
              "--clients is for distances, and this reads as points, which are the clients"
                  + " themselves; drop it, or add --format matrix, pairs or edges");
    }
    if (options.siting().siteCost() != null
        && space.sites() == null
        && space.placement() != Placement.PLACEMENT_CLIENTS) {
      throw new BadInputException(
          "--site-cost: centres open anywhere, so no site has a cost; add --sites FILE, or"
              + " --centers clients");
    }
  }

  private void describe(PointRows rows, Metric metric) {
    List<String> names = rows.columns().stream().map(Column::label).toList();
    String prefix = rows.table().hasHeader() ? "" : names.size() == 1 ? "column " : "columns ";
    builder.describe(
        space.isGlobe()
            ? "latitude and longitude in " + prefix + MessageText.list(names)
            : (space.standardize() ? "standardized " : "")
                + "coordinates in "
                + prefix
                + MessageText.list(names));
    builder.describe(
        switch (metric) {
          case METRIC_MANHATTAN -> "Manhattan distance";
          case METRIC_CHEBYSHEV -> "Chebyshev distance";
          case METRIC_GREAT_CIRCLE -> "great-circle distance in km";
          default -> "Euclidean distance";
        });
  }

  private NamedRows sites(FileLoader loader, CoordinateSystem system) {
    PointData data = OwnMap.only(OwnMap.CENTER, loader.points(TableKind.POINTS));
    String siteId = options.siting().siteId();
    List<Column> reserved =
        Stream.of(
                siteId == null ? null : data.table().find(siteId, "--site-id"),
                builder.siteCostsIn(data.table()))
            .filter(Objects::nonNull)
            .toList();
    PointRows rows = system.in(data, OwnMap.holds(data), reserved);
    system.pack(rows, points::addSites);
    builder.addSiteCosts(rows.table());
    NamedRows sites = named(rows, data, reserved);
    if (siteId != null) {
      sites.requireDistinct("site");
    }
    return sites;
  }

  /** Centres by their coordinates, or by the ids of rows that have coordinates. */
  private NamedRows existing(FileLoader loader, CoordinateSystem system) {
    CenterFile.refuseLabels(loader.source());
    DoubleConsumer out = builder.instance().getConstraintsBuilder()::addExistingCoordinates;
    NamedRows sites = builder.sites();
    int dimension = points.getDimension();
    if (loader.type() == FileType.RESULT) {
      List<List<Double>> saved =
          new CenterFile(loader, builder.instance().build(), sites).savedPositions(system);
      saved.forEach(position -> position.forEach(out::accept));
      String file = loader.source().name();
      return new NamedRows(file, saved.size(), List.of(), row -> file + ", centre " + (row + 1))
          .at(row -> Optional.of(system.original(saved.get(row))));
    }
    if (sites.isNamed() && IdTable.lacksCoordinates(loader, sites, dimension)) {
      IdTable table = IdTable.read(loader, IdTable.Role.EXISTING, sites, idNames());
      int[] rows = table.requireKnown();
      requireUnambiguous(sites, rows);
      List<Double> all =
          sites == builder.clients() ? points.getCoordinatesList() : points.getSitesList();
      for (int row : rows) {
        all.subList(row * dimension, (row + 1) * dimension).forEach(out::accept);
      }
      return table.rows().at(row -> sites.position(rows[row]));
    }
    PointData data = OwnMap.only(OwnMap.CENTER, loader.points(TableKind.CENTERS));
    PointRows rows = system.in(data, OwnMap.holds(data), List.of());
    system.pack(rows, out);
    NamedRows existing = named(rows, data, List.of());
    warnOfRepeats(existing, loader.source());
    return existing;
  }

  /** Rows with coordinates may share a name, but not one that is to pick a row. */
  private static void requireUnambiguous(NamedRows sites, int[] picked) {
    Set<Integer> firsts = Arrays.stream(picked).boxed().collect(Collectors.toSet());
    int[] namesakes =
        IntStream.range(0, sites.size())
            .filter(row -> firsts.contains(sites.indexOf(sites.id(row))))
            .toArray();
    sites.select(namesakes).requireDistinct("site");
  }

  private static void warnOfRepeats(NamedRows existing, Source source) {
    Set<String> seen = new HashSet<>();
    IntStream.range(0, existing.size())
        .filter(row -> !seen.add(Arrays.toString(existing.position(row).orElseThrow())))
        .findFirst()
        .ifPresent(
            row ->
                source.note(
                    "warning: the centre at %s is at the place of an earlier one"
                        .formatted(existing.place(row))));
  }

  /** The names that the flags give to columns of ids, the sites' first. */
  private List<String> idNames() {
    return Stream.of(options.siting().siteId(), choices.id()).filter(Objects::nonNull).toList();
  }

  /** The points of a second file, by the column that a flag names, or else one that looks so. */
  private NamedRows named(PointRows rows, PointData data, List<Column> reserved) {
    Table table = rows.table();
    if (OwnMap.holds(data)) {
      Column own = OwnMap.ids(data);
      List<String> names = own == null ? List.of() : table.columns().get(own.index()).texts();
      return NamedRows.of(table, names).at(rows.positions());
    }
    List<Column> used = new ArrayList<>(rows.columns());
    reserved.forEach(column -> used.add(table.columns().get(column.index())));
    List<Integer> named =
        idNames().stream()
            .map(name -> Table.matches(table.names(), name))
            .filter(matches -> !matches.isEmpty())
            .findFirst()
            .orElse(List.of());
    Column ids =
        table.columns().stream()
            .filter(column -> !column.isEmpty() && !rows.columns().contains(column))
            .filter(column -> named.isEmpty() ? namesSites(column) : named.contains(column.index()))
            .findFirst()
            .orElse(null);
    used.add(ids == null && data.ids() != null ? table.columns().get(data.ids().index()) : ids);
    table.noteLeftOut(used);
    return NamedRows.of(table, ids == null ? rows.ids() : ids.texts()).at(rows.positions());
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
}
