package dev.roundcut.wire.mapping;

import static dev.roundcut.wire.mapping.Fields.addDoubles;
import static dev.roundcut.wire.mapping.Fields.doubles;
import static dev.roundcut.wire.mapping.Fields.requireKnown;
import static dev.roundcut.wire.mapping.Fields.unknownValue;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.InstanceData;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Column;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Points;
import java.util.Map;

/** Problems to and from messages. Reading copies each array once. */
public final class ProblemMapping {
  private ProblemMapping() {}

  /** The problem that a message states. */
  public static Problem read(dev.roundcut.v1.Problem message) {
    requireKnown(message, "problem");
    if (message.getObjective().isEmpty()) {
      throw new InvalidInputException(
          "problem.objective", "it is missing; name one that ListObjectives gives");
    }
    Problem problem = Problem.of(message.getObjective(), new Instance(rows(message.getInstance())));
    for (Map.Entry<String, String> parameter : message.getParametersMap().entrySet()) {
      problem = problem.with(parameter.getKey(), parameter.getValue());
    }
    return problem;
  }

  /** The message that states a problem. */
  public static dev.roundcut.v1.Problem write(Problem problem) {
    return dev.roundcut.v1.Problem.newBuilder()
        .setObjective(problem.objective())
        .putAllParameters(problem.parameters())
        .setInstance(instance(problem.instance().rows()))
        .build();
  }

  private static InstanceData rows(dev.roundcut.v1.Instance instance) {
    requireKnown(instance, "problem.instance");
    InstanceData rows =
        switch (instance.getSpaceCase()) {
          case POINTS -> rows(instance.getPoints());
          case MATRIX -> rows(instance.getMatrix());
          case SPACE_NOT_SET ->
              throw new InvalidInputException(
                  "problem.instance", "there are no clients; give points or a matrix");
        };
    if (instance.getWeightsCount() > 0) {
      rows = rows.withWeights(doubles(instance.getWeightsCount(), instance::getWeights));
    }
    for (Map.Entry<String, Column> entry : instance.getColumnsMap().entrySet()) {
      Column column = entry.getValue();
      requireKnown(column, "problem.instance.columns." + entry.getKey());
      rows = rows.withColumn(entry.getKey(), doubles(column.getValuesCount(), column::getValues));
    }
    return switch (instance.getPlacement()) {
      case PLACEMENT_UNSPECIFIED -> rows;
      case PLACEMENT_ANYWHERE -> rows.withPlacement(Placement.ANYWHERE);
      case PLACEMENT_CLIENTS -> rows.withPlacement(Placement.CLIENTS);
      case PLACEMENT_SITES -> rows.withPlacement(Placement.SITES);
      case UNRECOGNIZED -> throw unknownValue(InstanceData.PLACEMENT, instance.getPlacementValue());
    };
  }

  private static InstanceData rows(Points points) {
    requireKnown(points, "problem.instance.points");
    Metric metric =
        switch (points.getMetric()) {
          case METRIC_UNSPECIFIED, METRIC_EUCLIDEAN -> Metric.EUCLIDEAN;
          case METRIC_MANHATTAN -> Metric.MANHATTAN;
          case METRIC_CHEBYSHEV -> Metric.CHEBYSHEV;
          case METRIC_GREAT_CIRCLE -> Metric.GREAT_CIRCLE;
          case UNRECOGNIZED ->
              throw unknownValue("problem.instance.points.metric", points.getMetricValue());
        };
    double[] coordinates = doubles(points.getCoordinatesCount(), points::getCoordinates);
    InstanceData rows = InstanceData.points(coordinates, points.getDimension()).withMetric(metric);
    return points.getSitesCount() == 0
        ? rows
        : rows.withSites(doubles(points.getSitesCount(), points::getSites));
  }

  private static InstanceData rows(Matrix matrix) {
    requireKnown(matrix, "problem.instance.matrix");
    if (matrix.getSites() < 0) {
      throw new InvalidInputException(
          "problem.instance.matrix.sites",
          "it is " + matrix.getSites() + "; give the number of sites, or 0 for a square matrix");
    }
    double[] values = doubles(matrix.getValuesCount(), matrix::getValues);
    return InstanceData.matrix(values, matrix.getClients(), matrix.getSites());
  }

  private static dev.roundcut.v1.Instance instance(InstanceData rows) {
    var instance = dev.roundcut.v1.Instance.newBuilder();
    Metric metric = rows.metric();
    if (metric == null) {
      var matrix = Matrix.newBuilder().setClients(rows.count()).setSites(rows.siteCount());
      addDoubles(rows.values(), matrix::addValues);
      instance.setMatrix(matrix);
    } else {
      var points = Points.newBuilder().setDimension(rows.width());
      addDoubles(rows.values(), points::addCoordinates);
      addDoubles(rows.sites(), points::addSites);
      instance.setPoints(points.setMetric(dev.roundcut.v1.Metric.valueOf("METRIC_" + metric)));
    }
    addDoubles(rows.weights(), instance::addWeights);
    for (Map.Entry<String, double[]> entry : rows.columns().entrySet()) {
      var column = Column.newBuilder();
      addDoubles(entry.getValue(), column::addValues);
      instance.putColumns(entry.getKey(), column.build());
    }
    return instance
        .setPlacement(dev.roundcut.v1.Placement.valueOf("PLACEMENT_" + rows.placement()))
        .build();
  }
}
