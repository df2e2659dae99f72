package dev.roundcut.formats.input;

import dev.roundcut.formats.text.MessageText;
import dev.roundcut.v1.Constraints;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds where a proof's instance and an input differ. Defaults count as what they stand for. */
public final class InstanceDifference {
  private final Input input;
  private final Instance proof;
  private final Instance file;

  private InstanceDifference(Instance proof, Input input) {
    this.input = input;
    this.proof = withDefaults(proof);
    this.file = withDefaults(input.instance());
  }

  /**
   * The first difference in words, or none if both are one problem. The proof's must be valid, and
   * the input read with its columns.
   */
  public static Optional<String> between(Instance proof, Input input) {
    return new InstanceDifference(proof, input).first();
  }

  private Optional<String> first() {
    return firstOf(
        () ->
            matrixForGraph()
                ? Optional.empty()
                : compare("the clients are given by", InstanceDifference::space, "--format"),
        () ->
            compare(
                "the number of clients is",
                InstanceDifference::clients,
                "--clients, --skip and --skip-incomplete"),
        () ->
            compare("the number of coordinates is", i -> i.getPoints().getDimension(), "--columns"),
        () -> compare("the metric is", i -> word(i.getPoints().getMetric()), "--metric"),
        () ->
            compare(
                "the number of existing centres is", InstanceDifference::existing, "--existing"),
        () -> compare("the number of listed sites is", InstanceDifference::sites, "--sites"),
        () -> compare("the placement of centres is", i -> word(i.getPlacement()), "--centers"),
        () -> proof.hasGraph() ? nodes() : Optional.empty(),
        () -> proof.hasPoints() ? coordinates() : DistanceDifference.between(proof, input),
        () -> values(Instance::getWeightsList, "weights", 1, at -> "the --weight"),
        this::columns,
        this::rules,
        this::rest);
  }

  @SafeVarargs
  private static Optional<String> firstOf(Supplier<Optional<String>>... tests) {
    for (Supplier<Optional<String>> test : tests) {
      Optional<String> difference = test.get();
      if (difference.isPresent()) {
        return difference;
      }
    }
    return Optional.empty();
  }

  private boolean matrixForGraph() {
    return proof.hasMatrix() && file.hasGraph();
  }

  private Optional<String> coordinates() {
    int dimension = file.getPoints().getDimension();
    IntFunction<String> axis = at -> "coordinate " + input.columnNames().get(at % dimension);
    return firstOf(
        () ->
            values(i -> i.getPoints().getCoordinatesList(), "points.coordinates", dimension, axis),
        () -> values(i -> i.getPoints().getSitesList(), "points.sites", dimension, axis),
        () ->
            values(
                i -> i.getConstraints().getExistingCoordinatesList(),
                "constraints.existing_coordinates",
                dimension,
                axis));
  }

  private Optional<String> nodes() {
    return firstOf(
        () ->
            compare("the number of nodes is", i -> i.getGraph().getNodes(), "--columns and --skip"),
        () ->
            compare(
                "the edges are",
                i -> i.getGraph().getDirected() ? "directed" : "two-way",
                "--directed"),
        () ->
            ids(
                input.clients(),
                (i, row) -> DistanceDifference.clientNode(i.getGraph(), row),
                input.nodes(),
                "the client's node"),
        () ->
            ids(
                input.sites(),
                (i, site) -> DistanceDifference.siteNode(i.getGraph(), site),
                input.nodes(),
                "the site's node"));
  }

  private Optional<String> rules() {
    return firstOf(
        () ->
            file.hasPoints()
                ? Optional.empty()
                : ids(
                    input.existing(),
                    (i, center) -> i.getConstraints().getExistingSites(center),
                    input.sites(),
                    "the existing centre"),
        () ->
            compare(
                "the number of site costs is",
                i -> i.getConstraints().getSiteCostsCount(),
                "--site-cost"),
        () ->
            values(
                i -> i.getConstraints().getSiteCostsList(),
                "constraints.site_costs",
                1,
                at -> "the --site-cost"),
        () ->
            values(
                InstanceDifference::maxDistances,
                "constraints.max_distances",
                1,
                at -> "the --max-distance"));
  }

  /** Compares, for each row, the index of one of the targets. */
  private Optional<String> ids(
      NamedRows rows,
      BiFunction<Instance, Integer, Integer> index,
      NamedRows targets,
      String what) {
    return IntStream.range(0, rows.size())
        .filter(row -> !index.apply(proof, row).equals(index.apply(file, row)))
        .mapToObj(
            row ->
                "%s: %s is %s in the file, and %s in the proof"
                    .formatted(
                        rows.place(row),
                        what,
                        MessageText.quoted(targets.id(index.apply(file, row))),
                        MessageText.quoted(targets.id(index.apply(proof, row)))))
        .findFirst();
  }

  /** Whatever else an instance may hold must be the same too. */
  private Optional<String> rest() {
    UnaryOperator<Instance> rest =
        whole -> {
          Instance.Builder others = whole.toBuilder().clearSpace().clearWeights().clearColumns();
          others
              .getConstraintsBuilder()
              .clearExistingCoordinates()
              .clearExistingSites()
              .clearSiteCosts()
              .clearMaxDistances();
          return others.build();
        };
    return rest.apply(proof).equals(rest.apply(file))
        ? Optional.empty()
        : Optional.of("the proof's instance has more in it than the file gives");
  }

  private Optional<String> columns() {
    return proof.getColumnsMap().keySet().stream().flatMap(key -> column(key).stream()).findFirst();
  }

  private Optional<String> column(String key) {
    return file.containsColumns(key)
        ? values(
            i -> i.getColumnsOrThrow(key).getValuesList(), "columns." + key, 1, at -> "the value")
        : Optional.of(
            "the proof has a column %s, and the file has none".formatted(MessageText.quoted(key)));
  }

  private Optional<String> compare(String what, Function<Instance, Object> property, String flags) {
    Object proved = property.apply(proof);
    Object read = property.apply(file);
    return proved.equals(read)
        ? Optional.empty()
        : Optional.of(
            "%s %s in the proof, and %s in the file as it is read; check %s"
                .formatted(what, proved, read, flags));
  }

  /** Compares lists of one length, which hold {@code width} values for each row. */
  private Optional<String> values(
      Function<Instance, List<Double>> list, String field, int width, IntFunction<String> name) {
    List<Double> proved = list.apply(proof);
    List<Double> read = list.apply(file);
    int size = Math.min(proved.size(), read.size());
    IntPredicate differs = at -> proved.get(at).doubleValue() != read.get(at);
    OptionalInt first = IntStream.range(0, size).filter(differs).findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    int at = first.getAsInt();
    return Optional.of(
        "%s: %s is %s in the file, and %s in the proof (%s of %s)"
            .formatted(
                input.locate("problem.instance." + field, at / width),
                name.apply(at),
                DistanceDifference.shown(read.get(at)),
                DistanceDifference.shown(proved.get(at)),
                MessageText.count(IntStream.range(at, size).filter(differs).count(), "difference"),
                MessageText.count(size, "value")));
  }

  private static Instance withDefaults(Instance instance) {
    Instance.Builder full = instance.toBuilder();
    if (instance.hasPoints() && instance.getPoints().getMetric() == Metric.METRIC_UNSPECIFIED) {
      full.getPointsBuilder().setMetric(Metric.METRIC_EUCLIDEAN);
    }
    if (instance.getPlacement() == Placement.PLACEMENT_UNSPECIFIED) {
      Placement unlisted =
          instance.hasPoints() ? Placement.PLACEMENT_ANYWHERE : Placement.PLACEMENT_CLIENTS;
      full.setPlacement(sites(instance) > 0 ? Placement.PLACEMENT_SITES : unlisted);
    }
    if (instance.getWeightsCount() == 0) {
      full.addAllWeights(Collections.nCopies(clients(instance), 1.0));
    }
    return full.build();
  }

  private static String space(Instance instance) {
    return instance.hasPoints() ? "coordinates" : instance.hasGraph() ? "a graph" : "distances";
  }

  private static int clients(Instance instance) {
    Graph graph = instance.getGraph();
    return switch (instance.getSpaceCase()) {
      case POINTS ->
          instance.getPoints().getCoordinatesCount() / instance.getPoints().getDimension();
      case GRAPH ->
          graph.getClientNodesCount() > 0 ? graph.getClientNodesCount() : graph.getNodes();
      case PAIRS -> instance.getPairs().getClients();
      default -> instance.getMatrix().getClients();
    };
  }

  private static int sites(Instance instance) {
    return switch (instance.getSpaceCase()) {
      case POINTS -> instance.getPoints().getSitesCount() / instance.getPoints().getDimension();
      case GRAPH -> instance.getGraph().getSiteNodesCount();
      case PAIRS -> instance.getPairs().getSites();
      default -> instance.getMatrix().getSites();
    };
  }

  private static int existing(Instance instance) {
    Constraints rules = instance.getConstraints();
    return instance.hasPoints()
        ? rules.getExistingCoordinatesCount() / instance.getPoints().getDimension()
        : rules.getExistingSitesCount();
  }

  /** A limit for each row. */
  private static List<Double> maxDistances(Instance instance) {
    List<Double> given = instance.getConstraints().getMaxDistancesList();
    return given.size() > 1
        ? given
        : Collections.nCopies(
            clients(instance), given.isEmpty() ? Double.POSITIVE_INFINITY : given.get(0));
  }

  private static String word(Enum<?> constant) {
    return constant.name().replaceFirst("^[A-Z]+_", "").toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
