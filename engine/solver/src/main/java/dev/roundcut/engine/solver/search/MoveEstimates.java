package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.SplittableRandom;

/** Tells where a clustering could use a centre or spare one, with no other centre moving. */
final class MoveEstimates {
  private final Clustering clustering;
  private final PointSet clients;
  private final CenterSlots centers;

  MoveEstimates(Clustering clustering) {
    this.clustering = clustering;
    this.clients = clustering.clients;
    this.centers = clustering.centers;
  }

  /** A client, drawn in proportion to its loss. */
  int drawByLoss(SplittableRandom random) {
    double opening = centers.count() * clustering.problem.loss().openingCost();
    double left = random.nextDouble() * (clustering.loss() - opening);
    int tile = 0;
    while (tile + 1 < clients.tiles && left >= clustering.tileLosses[tile]) {
      left -= clustering.tileLosses[tile++];
    }
    int v = clients.tileStarts[tile];
    while (v + 1 < clients.tileStarts[tile + 1] && left >= clustering.losses[v]) {
      left -= clustering.losses[v++];
    }
    return v;
  }

  /** What the clients' loss would fall by if a centre opened at a point. */
  double openingGain(double[] point) {
    Geometry geometry = clients.geometry;
    double gain = 0;
    long work = clients.tiles;
    for (int tile = 0; tile < clients.tiles; tile++) {
      if (geometry.key(clients.tileMiddles, tile, point, 0) <= clustering.pruningKeys[tile]) {
        for (int v = clients.tileStarts[tile]; v < clients.tileStarts[tile + 1]; v++, work++) {
          double key = geometry.key(clients.points, v, point, 0);
          gain +=
              key < clustering.keys[v]
                  ? Math.max(0, clustering.losses[v] - clustering.lossAt(v, key))
                  : 0;
        }
      }
    }
    clustering.problem.budget().spend(work * clients.effort);
    return gain;
  }

  /**
   * Roughly what closing a centre would cost: its clients' loss, as far away as the next centre.
   */
  double closingLoss(int slot) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int other = 0; other < centers.used(); other++) {
      if (other != slot && centers.isOpen(other)) {
        nearest = Math.min(nearest, centers.keyBetween(slot, other));
      }
    }
    if (Double.isInfinite(nearest)) {
      return 0;
    }
    double distance = clients.geometry.distanceOf(nearest);
    double loss = 0;
    for (int v = clustering.clusters.first(slot); v >= 0; v = clustering.clusters.next(v)) {
      loss += clustering.problem.loss().at(v, distance);
    }
    return loss;
  }
}
