package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.locate.Loss;
import java.util.List;

/** What a continuous local search solves: the least loss of one level's clients. Thread-safe. */
record LevelProblem(PointSet clients, Loss loss, Budget budget) {
  /**
   * Where their number is free, centres may grow by this share, and so many more, in one search.
   */
  private static final double SPARE_SHARE = 0.25;

  private static final int SPARE_SLOTS = 16;

  /** Assigns the clients to one or more centres. */
  Clustering assign(List<Site> centers) {
    int count = centers.size();
    int room = clients.goal.maxCenters().orElse(count + (int) (SPARE_SHARE * count) + SPARE_SLOTS);
    return new Clustering(this, centers, Math.max(count, Math.min(clients.size, room)));
  }

  /** Descends from some centres until a round gains less than a share of one cluster's loss. */
  Clustering descend(List<Site> centers, double tolerance) {
    Clustering clustering = assign(centers);
    new LocationAllocation(clustering).descend(tolerance, Double.POSITIVE_INFINITY);
    return clustering;
  }
}
