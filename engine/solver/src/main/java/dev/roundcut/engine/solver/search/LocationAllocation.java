package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.locate.Locator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Cooper's alternating descent (1964), which for k-means is Lloyd's algorithm: move each centre for
 * its clients, then each client to its nearest centre. A round moves only the centres whose
 * clusters changed.
 */
final class LocationAllocation {
  /** The most rounds with cheap moves, and with exact ones. Few descents come near them. */
  private static final int MAX_ROUNDS = 300;

  private static final int MAX_EXACT_ROUNDS = 30;

  /**
   * A descent is abandoned if it could not reach its threshold in so many rounds like the last, and
   * with this share of one cluster's loss to spare. Less saves time, and drops slow successes.
   */
  private static final double LOOKAHEAD_ROUNDS = 12;

  private static final double LOOKAHEAD_SLACK = 0.03;

  /** Exact rounds end at a relative gain below this: in the loss, and in the largest stretch. */
  private static final double LOSS_TOLERANCE = 1e-10;

  private static final double STRETCH_TOLERANCE = 1e-9;

  /** Within this share of the largest stretch of an existing centre, a client needs no ball. */
  private static final double WELL_SERVED = 0.99;

  private final Clustering clustering;
  private final CenterSlots centers;
  private final Locator locator;
  private final IndexSet relocated;

  LocationAllocation(Clustering clustering) {
    LevelProblem problem = clustering.problem;
    this.clustering = clustering;
    this.centers = clustering.centers;
    this.locator = new Locator(problem.clients(), problem.loss(), problem.budget());
    this.relocated = new IndexSet(centers.capacity());
  }

  /**
   * Descends with cheap moves.
   *
   * @param tolerance it ends when a round gains less than this share of one cluster's loss
   * @param threshold it also ends when it seems unable to get below this loss
   */
  void descend(double tolerance, double threshold) {
    clustering.reassign();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double before = clustering.loss();
      relocate(locator::step, clustering::isCounted);
      double gain = before - clustering.loss();
      double clusterLoss = clustering.loss() / centers.count();
      double inReach = LOOKAHEAD_ROUNDS * gain + LOOKAHEAD_SLACK * clusterLoss;
      boolean isHopeless = round > 0 && clustering.loss() - threshold > inReach;
      if (!(gain > tolerance * clusterLoss) || isHopeless) {
        return;
      }
    }
  }

  /** Brings every centre to the exact optimum of its cluster. */
  void converge() {
    IntStream.range(0, centers.used()).forEach(clustering.changed::add);
    for (int round = 0; round < MAX_EXACT_ROUNDS; round++) {
      double before = clustering.loss();
      relocate(locator::converge, clustering::isCounted);
      if (!(before - clustering.loss() > LOSS_TOLERANCE * before)) {
        return;
      }
    }
  }

  /** Brings every centre to the middle of the smallest ball around its clients, outliers aside. */
  void enclose() {
    double stretch = clustering.maxStretch();
    for (int round = 0; round < MAX_EXACT_ROUNDS; round++) {
      double before = stretch;
      IntToDoubleFunction unit = v -> clustering.clients.unit(v, before);
      relocate(point -> locator.enclose(point, unit), v -> isEnclosed(v, before));
      stretch = clustering.maxStretch();
      if (!(stretch < before * (1 - STRETCH_TOLERANCE))) {
        return;
      }
    }
  }

  /** Whether a ball holds a client: not an outlier, nor one that an existing centre serves. */
  private boolean isEnclosed(int v, double stretch) {
    PointSet clients = clustering.clients;
    double distance = clients.geometry.distanceOf(clustering.keys[v]);
    double unit = clients.unit(v, stretch);
    double existing = clients.service.existing(v);
    boolean isOutlier = clients.constraints.outliers() > 0 && distance / unit > stretch;
    return !isOutlier && distance < existing && !(existing < WELL_SERVED * stretch * unit);
  }

  /** One round. Each centre moves for some of its clients. */
  private void relocate(Consumer<double[]> move, IntPredicate counts) {
    IndexSet changed = clustering.changed;
    relocated.clear();
    for (int i = 0; i < changed.size(); i++) {
      int slot = changed.get(i);
      if (centers.isOpen(slot)) {
        collectMembers(slot, counts);
        double[] point = centers.point(slot);
        move.accept(point);
        if (centers.key(slot, point, 0) > 0) {
          clustering.place(slot, point);
          relocated.add(slot);
        }
      }
    }
    changed.clear();
    // A mean is exact after one move. Any other centre that moved may have further to go.
    if (!clustering.problem.loss().isSquaredEuclidean()) {
      for (int i = 0; i < relocated.size(); i++) {
        changed.add(relocated.get(i));
      }
    }
    clustering.reassign();
  }

  private void collectMembers(int slot, IntPredicate counts) {
    locator.clear();
    for (int v = clustering.clusters.first(slot); v >= 0; v = clustering.clusters.next(v)) {
      if (counts.test(v)) {
        locator.add(v);
      }
    }
  }
}
