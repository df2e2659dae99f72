package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Greedy k-means++ (Arthur and Vassilvitskii, 2007) for any loss: draws a few clients in proportion
 * to their loss, and opens a centre at the one that gains most.
 */
final class KMeansPlusPlus {
  /** Each centre takes so many draws, and the logarithm of their number more, up to a number. */
  private static final int BASE_DRAWS = 2;

  private static final int MAX_COUNTED_CENTERS = 100;

  /** Seeding ends after so many rounds in a row in which no centre pays for its opening. */
  private static final int MAX_FAILURES = 4;

  private KMeansPlusPlus() {}

  /** Adds centres to the given ones, if any, while there is room and while they pay. */
  static List<Site> extend(LevelProblem problem, List<Site> given, SplittableRandom random) {
    PointSet clients = problem.clients();
    int maxCenters = Math.min(clients.size, clients.constraints.maxCenters());
    List<Site> first =
        given.isEmpty() ? List.of(Site.at(clients.point(random.nextInt(clients.size)))) : given;
    Clustering clustering = new Clustering(problem, first, Math.max(maxCenters, first.size()));
    MoveEstimates estimates = new MoveEstimates(clustering);
    int draws = BASE_DRAWS + (int) Math.log(Math.min(maxCenters, MAX_COUNTED_CENTERS));
    int failures = 0;
    while (clustering.centers.count() < maxCenters && failures < MAX_FAILURES) {
      double[] best = null;
      double bestGain = problem.loss().openingCost();
      for (int draw = 0; draw < draws; draw++) {
        double[] point = clients.point(estimates.drawByLoss(random));
        double gain = estimates.openingGain(point);
        if (gain > bestGain) {
          bestGain = gain;
          best = point;
        }
      }
      if (best == null) {
        failures++;
      } else {
        failures = 0;
        clustering.place(clustering.centers.count(), best);
        clustering.reassign();
      }
    }
    return clustering.sites();
  }
}
