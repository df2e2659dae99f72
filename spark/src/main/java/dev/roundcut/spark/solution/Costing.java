package dev.roundcut.spark.solution;

import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.problem.Served;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.rows.ExactSum;
import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spi.Goal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;

/**
 * Costs centres over all rows. The sums are exact, so the order in which tasks end is no matter.
 */
public final class Costing {
  private Costing() {}

  public static CostedCenters of(Population population, double[][] centers) {
    Terms terms = population.terms();
    CostSums tally =
        population
            .piles()
            .map(pile -> new CostSums(terms, pile, centers))
            .treeReduce(CostSums::add);
    Goal goal = population.goal();
    double service = tally.paid.floor();
    int opened = centers.length - terms.existing().count();
    double cost = goal.isRadius() ? tally.strain : service + goal.openingCost() * opened;
    Map<String, Double> measures = Map.of();
    if (goal.outliers() > 0) {
      RadiusSelection selection = new RadiusSelection(population, centers);
      cost = selection.radius();
      measures = Map.of(CostedCenters.UNSERVED, selection.unserved());
    } else if (goal.isCover()) {
      measures =
          Map.of(
              CostedCenters.UNSERVED,
              tally.unserved.floor(),
              CostedCenters.COVERED,
              tally.covered.floor());
    } else if (goal.service().hasPenalties()) {
      measures = Map.of(CostedCenters.UNSERVED, tally.unserved.floor());
    } else if (goal.service().hasRadii()) {
      measures = Map.of(CostedCenters.STRETCH, tally.strain);
    }
    double[] weights = Arrays.stream(tally.weights).mapToDouble(ExactSum::floor).toArray();
    return new CostedCenters(centers, weights, service, cost, measures);
  }

  private static final class CostSums implements Serializable {
    private static final long serialVersionUID = 1;

    final ExactSum paid = new ExactSum();
    final ExactSum unserved = new ExactSum();
    final ExactSum covered = new ExactSum();
    final ExactSum[] weights;
    double strain;

    CostSums(Terms terms, Pile pile, double[][] centers) {
      weights = new ExactSum[centers.length];
      Arrays.setAll(weights, center -> new ExactSum());
      if (pile.size() > 0) {
        Served served = new Served(terms, pile, centers);
        unserved.add(served.measure(CostedCenters.UNSERVED));
        covered.add(served.measure(CostedCenters.COVERED));
        for (int row = 0; row < pile.size(); row++) {
          paid.add(served.paid(row));
          weights[served.center(row)].add(pile.weight(row));
          strain = Math.max(strain, served.strain(row));
        }
      }
    }

    CostSums add(CostSums other) {
      paid.add(other.paid);
      unserved.add(other.unserved);
      covered.add(other.covered);
      Arrays.setAll(weights, center -> weights[center].add(other.weights[center]));
      strain = Math.max(strain, other.strain);
      return this;
    }
  }
}
