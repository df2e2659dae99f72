package dev.roundcut.formats.input;

import dev.roundcut.formats.text.MessageText;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import dev.roundcut.v1.Points;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    Points proved = proof.getPoints();
    Points read = file.getPoints();
    int dimension = read.getDimension();
    int width = file.getMatrix().getSites() > 0 ? file.getMatrix().getSites() : input.rows();
    IntFunction<String> axis = at -> "coordinate " + input.columnNames().get(at % dimension);
    return Stream.<Supplier<Optional<String>>>of(
            () -> compare("the clients are given by", InstanceDifference::space, "--format"),
            () ->
                compare(
                    "the number of clients is",
                    InstanceDifference::clients,
                    "--skip and --skip-incomplete"),
            () ->
                compare(
                    "the number of coordinates is", i -> i.getPoints().getDimension(), "--columns"),
            () -> compare("the metric is", i -> word(i.getPoints().getMetric()), "--metric"),
            () -> compare("the number of listed sites is", InstanceDifference::sites, "--sites"),
            () -> compare("the placement of centres is", i -> word(i.getPlacement()), "--centers"),
            () ->
                values(
                    proved.getCoordinatesList(),
                    read.getCoordinatesList(),
                    "points.coordinates",
                    dimension,
                    axis),
            () ->
                values(proved.getSitesList(), read.getSitesList(), "points.sites", dimension, axis),
            () ->
                values(
                    proof.getMatrix().getValuesList(),
                    file.getMatrix().getValuesList(),
                    "matrix.values",
                    width,
                    at ->
                        "the distance from %s to %s"
                            .formatted(
                                MessageText.quoted(input.id(at / width)),
                                MessageText.quoted(input.siteId(at % width)))),
            () ->
                values(
                    proof.getWeightsList(),
                    file.getWeightsList(),
                    "weights",
                    1,
                    at -> "the --weight"),
            this::columns,
            this::rest)
        .flatMap(test -> test.get().stream())
        .findFirst();
  }

  /** Whatever else an instance may hold must be the same too. */
  private Optional<String> rest() {
    UnaryOperator<Instance> rest =
        whole ->
            whole.toBuilder().clearPoints().clearMatrix().clearWeights().clearColumns().build();
    return rest.apply(proof).equals(rest.apply(file))
        ? Optional.empty()
        : Optional.of("the proof's instance has more in it than the file gives");
  }

  private Optional<String> columns() {
    return proof.getColumnsMap().entrySet().stream()
        .flatMap(
            column ->
                values(
                    column.getValue().getValuesList(),
                    file.getColumnsOrThrow(column.getKey()).getValuesList(),
                    "columns." + column.getKey(),
                    1,
                    at -> "the value")
                    .stream())
        .findFirst();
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
      List<Double> proved, List<Double> read, String field, int width, IntFunction<String> name) {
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
                MessageText.number(read.get(at)),
                MessageText.number(proved.get(at)),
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
    return instance.hasPoints() ? "coordinates" : "distances";
  }

  private static int clients(Instance instance) {
    Points points = instance.getPoints();
    return instance.hasPoints()
        ? points.getCoordinatesCount() / points.getDimension()
        : instance.getMatrix().getClients();
  }

  private static int sites(Instance instance) {
    Points points = instance.getPoints();
    return instance.hasPoints()
        ? points.getSitesCount() / points.getDimension()
        : instance.getMatrix().getSites();
  }

  private static String word(Enum<?> constant) {
    return constant.name().replaceFirst("^[A-Z]+_", "").toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
