package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.List;

/** Moves free centres to listed sites with coordinates. */
final class Snapping {
  private static final int NEAREST = 12;

  private Snapping() {}

  /** The sites nearest to each centre, nearest first. */
  static List<List<Site>> around(ValidatedProblem problem, List<Site> centers, Budget budget) {
    return budget.map(centers.size(), i -> around(problem, centers.get(i).point(), budget));
  }

  private static List<Site> around(ValidatedProblem problem, double[] point, Budget budget) {
    CoordinateSpace clients = problem.coordinates();
    int count = problem.space().siteCount();
    budget.spend(count * clients.effort());
    int size = Math.min(NEAREST, count);
    int[] nearest = new int[size];
    double[] keys = new double[size];
    Arrays.fill(keys, Double.POSITIVE_INFINITY);
    for (int site = 0; site < count; site++) {
      double key = clients.geometry().key(clients.sitePoints(), site, point, 0);
      int at = size - 1;
      if (key < keys[at]) {
        for (; at > 0 && key < keys[at - 1]; at--) {
          keys[at] = keys[at - 1];
          nearest[at] = nearest[at - 1];
        }
        keys[at] = key;
        nearest[at] = site;
      }
    }
    return Arrays.stream(nearest).mapToObj(clients::site).toList();
  }
}
