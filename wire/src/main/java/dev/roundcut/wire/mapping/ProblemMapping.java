package dev.roundcut.wire.mapping;

import static dev.roundcut.wire.mapping.Fields.addDoubles;
import static dev.roundcut.wire.mapping.Fields.addInts;
import static dev.roundcut.wire.mapping.Fields.doubles;
import static dev.roundcut.wire.mapping.Fields.ints;
import static dev.roundcut.wire.mapping.Fields.requireKnown;
import static dev.roundcut.wire.mapping.Fields.unknownValue;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.instance.ConstraintData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Column;
import dev.roundcut.v1.Constraints;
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
    InstanceData rows = InstanceData.of(SpaceMapping.read(instance));
    if (instance.getWeightsCount() > 0) {
      rows = rows.withWeights(doubles(instance.getWeightsCount(), instance::getWeights));
    }
    for (Map.Entry<String, Column> entry : instance.getColumnsMap().entrySet()) {
      Column column = entry.getValue();
      requireKnown(column, "problem.instance.columns." + entry.getKey());
      rows = rows.withColumn(entry.getKey(), doubles(column.getValuesCount(), column::getValues));
    }
    rows = rows.withConstraints(constraints(instance.getConstraints()));
    return switch (instance.getPlacement()) {
      case PLACEMENT_UNSPECIFIED -> rows;
      case PLACEMENT_ANYWHERE -> rows.withPlacement(Placement.ANYWHERE);
      case PLACEMENT_CLIENTS -> rows.withPlacement(Placement.CLIENTS);
      case PLACEMENT_SITES -> rows.withPlacement(Placement.SITES);
      case UNRECOGNIZED -> throw unknownValue(InstanceData.PLACEMENT, instance.getPlacementValue());
    };
  }

  private static ConstraintData constraints(Constraints message) {
    requireKnown(message, "problem.instance.constraints");
    return new ConstraintData(
        doubles(message.getExistingCoordinatesCount(), message::getExistingCoordinates),
        ints(message.getExistingSitesCount(), message::getExistingSites),
        doubles(message.getSiteCostsCount(), message::getSiteCosts),
        doubles(message.getMaxDistancesCount(), message::getMaxDistances));
  }

  private static Constraints constraints(ConstraintData given) {
    var message = Constraints.newBuilder();
    addDoubles(given.existingCoordinates(), message::addExistingCoordinates);
    addInts(given.existingSites(), message::addExistingSites);
    addDoubles(given.siteCosts(), message::addSiteCosts);
    addDoubles(given.maxDistances(), message::addMaxDistances);
    return message.build();
  }

  private static dev.roundcut.v1.Instance instance(InstanceData rows) {
    var instance = dev.roundcut.v1.Instance.newBuilder();
    SpaceMapping.write(rows.space(), instance);
    if (!rows.constraints().isEmpty()) {
      instance.setConstraints(constraints(rows.constraints()));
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
