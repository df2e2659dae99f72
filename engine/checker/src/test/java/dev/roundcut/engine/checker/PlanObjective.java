package dev.roundcut.engine.checker;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;
import java.util.List;

/**
 * An objective of any shape, whose radii and penalties are columns.
 *
 * @param opening the cost of a centre in a sum; negative if there are k centres instead
 */
record PlanObjective(GoalShape shape, ServiceCost curve, double opening, double outliers)
    implements Objective {
  enum GoalShape {
    PLAIN_SUM,
    SOFT_RADII,
    PENALTIES,
    RADIUS,
    MAX_COVER,
    SET_COVER
  }

  boolean hasK() {
    return opening < 0;
  }

  boolean isCover() {
    return shape == GoalShape.MAX_COVER || shape == GoalShape.SET_COVER;
  }

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return "plan";
  }

  @Override
  public String description() {
    return "A goal under test.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.integer("k", "The most centres.").atLeast(1).optional(),
        Parameter.column("radius", "Each row's radius."),
        Parameter.column("penalty", "Each row's penalty."));
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    double[] radii = arguments.column("radius");
    int k = hasK() ? arguments.integer("k") : 0;
    Goal goal =
        switch (shape) {
          case PLAIN_SUM -> sum(curve, k);
          case SOFT_RADII -> sum(curve.withRadii(radii), k);
          case PENALTIES ->
              sum(curve.withRadii(radii).withPenalties(arguments.column("penalty")), k);
          case RADIUS -> Goal.radius(k, 0);
          case MAX_COVER -> Goal.maxCover(radii, k);
          case SET_COVER -> Goal.setCover(radii);
        };
    return goal.withOutliers(outliers);
  }

  private Goal sum(ServiceCost service, int k) {
    return hasK() ? Goal.sumWithCenters(service, k) : Goal.sumWithOpeningCost(service, opening);
  }
}
