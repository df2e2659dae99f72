package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Centres at coordinates, with each client assigned to its nearest, and the loss of that. After
 * {@link #place} and {@link #close}, {@link #reassign} visits only the tiles that they can affect.
 * The package reads the fields, and only this class writes them.
 */
final class Clustering {
  static final Comparator<Clustering> BY_LOSS = Comparator.comparingDouble(Clustering::loss);

  /** Above this width tiles rule few centres out, and Hamerly's bounds repay their upkeep. */
  private static final int MAX_WIDTH_WITHOUT_BOUNDS = 3;

  /** Work is reported in batches of this many distances: often enough to heed a limit soon. */
  private static final int WORK_BATCH = 1 << 20;

  /** The work that a visit to a client counts for, besides its distances. */
  private static final int WORK_PER_VISIT = 3;

  /** The work that a copy counts for, besides half a distance for each client. */
  private static final int WORK_PER_COPY = 64;

  final LevelProblem problem;
  final PointSet clients;
  final CenterSlots centers;
  final ClusterLists clusters;

  /** Each client's key to its centre, and its loss. */
  final double[] keys;

  final double[] losses;
  final double[] tileLosses;

  /** A centre with a larger key to a tile's middle would win none of its clients. */
  final double[] pruningKeys;

  /** The slots whose centre or members changed. {@link LocationAllocation} takes them out. */
  final IndexSet changed;

  /** The slots that moved or closed since the last assignment, and the tiles of their clients. */
  private final IndexSet moved;

  private final boolean[] isStale;
  private final int[] tileOf;
  private final TileFilter movedNearTile;
  private final TileFilter allNearTile;
  private final boolean usesBounds;
  private final HamerlyBounds bounds;
  private final Trimming trimming;
  private final boolean isSquaredEuclidean;
  private double loss;

  /** Opens centres at one or more sites, with room for so many in all. */
  Clustering(LevelProblem problem, List<Site> sites, int capacity) {
    this.problem = problem;
    this.clients = problem.clients();
    this.centers = new CenterSlots(clients.geometry, capacity);
    this.clusters = new ClusterLists(clients.size, capacity);
    problem.budget().check();
    this.keys = new double[clients.size];
    this.losses = new double[clients.size];
    this.tileLosses = new double[clients.tiles];
    this.pruningKeys = new double[clients.tiles];
    this.changed = new IndexSet(capacity);
    this.moved = new IndexSet(capacity);
    this.isStale = new boolean[clients.tiles];
    this.tileOf = new int[clients.size];
    this.movedNearTile = new TileFilter(clients, centers);
    this.allNearTile = new TileFilter(clients, centers);
    this.usesBounds = clients.width > MAX_WIDTH_WITHOUT_BOUNDS;
    this.bounds = new HamerlyBounds(usesBounds ? clients.size : 0);
    this.trimming = new Trimming(clients.weights, problem.loss().outliers());
    this.isSquaredEuclidean = problem.loss().isSquaredEuclidean();
    problem.budget().check();
    for (int tile = 0; tile < clients.tiles; tile++) {
      Arrays.fill(tileOf, clients.tileStarts[tile], clients.tileStarts[tile + 1], tile);
    }
    for (int slot = 0; slot < sites.size(); slot++) {
      place(slot, sites.get(slot).point());
    }
    reassign();
  }

  /** The loss of all clients and the cost of opening, as of the last assignment. */
  double loss() {
    return loss;
  }

  /** A client's loss at a key. */
  double lossAt(int client, double key) {
    return isSquaredEuclidean
        ? clients.weights[client] * key
        : problem.loss().at(client, clients.geometry.distanceOf(key));
  }

  /** Whether a client is no outlier. */
  boolean isCounted(int client) {
    return !trimming.contains(client);
  }

  List<Site> sites() {
    return centers.sites(slot -> true);
  }

  /** Each client's distance to its centre. */
  double[] distances() {
    return Arrays.stream(keys).map(clients.geometry::distanceOf).toArray();
  }

  double maxStretch() {
    return clients.maxStretch(distances());
  }

  /** Opens or moves a centre. */
  void place(int slot, double[] point) {
    boolean isShift = centers.isOpen(slot) && !moved.contains(slot);
    bounds.noteMove(
        isShift ? clients.length(centers.key(slot, point, 0)) : Double.POSITIVE_INFINITY);
    centers.place(slot, point);
    markMoved(slot);
  }

  /** Closes a centre, which must not be the last. */
  void close(int slot) {
    centers.close(slot);
    markMoved(slot);
  }

  /** Brings every client to its nearest centre. */
  void reassign() {
    bounds.applyMoves();
    trimming.restore(losses);
    long work = 0;
    double total = centers.count() * problem.loss().openingCost();
    for (int tile = 0; tile < clients.tiles; tile++) {
      movedNearTile.filterSome(tile, moved, pruningKeys[tile]);
      work += moved.size();
      if (movedNearTile.size() > 0 || isStale[tile]) {
        work += reassign(tile);
      }
      total += tileLosses[tile];
      if (work > WORK_BATCH) {
        problem.budget().spend(work * clients.effort);
        work = 0;
      }
    }
    moved.clear();
    loss = trimming.isActive() ? trimmedLoss() : total;
    problem.budget().spend(work * clients.effort);
  }

  /** Becomes the same as an assigned clustering of the same problem and capacity. */
  void copyFrom(Clustering other) {
    centers.copyFrom(other.centers);
    clusters.copyFrom(other.clusters);
    bounds.copyFrom(other.bounds);
    trimming.copyFrom(other.trimming);
    System.arraycopy(other.keys, 0, keys, 0, keys.length);
    System.arraycopy(other.losses, 0, losses, 0, losses.length);
    System.arraycopy(other.tileLosses, 0, tileLosses, 0, tileLosses.length);
    System.arraycopy(other.pruningKeys, 0, pruningKeys, 0, pruningKeys.length);
    loss = other.loss;
    changed.clear();
    problem.budget().spend(clients.size / 2 + WORK_PER_COPY);
  }

  private double trimmedLoss() {
    trimming.trim(losses).stream().forEach(v -> changed.add(clusters.slotOf(v)));
    problem.budget().spend((long) WORK_PER_VISIT * clients.size);
    Arrays.fill(tileLosses, 0);
    for (int v = 0; v < clients.size; v++) {
      tileLosses[tileOf[v]] += losses[v];
    }
    return centers.count() * problem.loss().openingCost() + Arrays.stream(tileLosses).sum();
  }

  private void markMoved(int slot) {
    moved.add(slot);
    changed.add(slot);
    for (int v = clusters.first(slot); v >= 0; v = clusters.next(v)) {
      isStale[tileOf[v]] = true;
    }
  }

  /** A client whose centre stayed can only go to one that moved. Returns the work. */
  private long reassign(int tile) {
    long work = 0;
    if (isStale[tile]) {
      isStale[tile] = false;
      allNearTile.filterAll(tile);
      work += centers.used();
    }
    double total = 0;
    double farthest = 0;
    for (int v = clients.tileStarts[tile]; v < clients.tileStarts[tile + 1]; v++) {
      int own = clusters.slotOf(v);
      boolean ownMoved = moved.contains(own);
      if (ownMoved) {
        keys[v] =
            usesBounds && centers.isOpen(own)
                ? centers.key(own, clients.points, v)
                : Double.POSITIVE_INFINITY;
      }
      int nearest = own;
      if (!usesBounds || !bounds.provesNearest(v, clients.length(keys[v]))) {
        TileFilter candidates = ownMoved ? allNearTile : movedNearTile;
        nearest = findNearest(v, own, candidates);
        work += candidates.size();
      }
      if (ownMoved || nearest != own) {
        losses[v] = lossAt(v, keys[v]);
      }
      if (nearest != own) {
        changed.add(own);
        changed.add(nearest);
        clusters.move(v, nearest);
      }
      work += WORK_PER_VISIT;
      total += losses[v];
      farthest = keys[v] > farthest ? keys[v] : farthest;
    }
    tileLosses[tile] = total;
    pruningKeys[tile] = clients.pruningKey(tile, farthest);
    return work;
  }

  /** The nearest of a client's own centre and some others. Updates the client's key and bound. */
  private int findNearest(int v, int own, TileFilter candidates) {
    double least = keys[v];
    double second = candidates.othersBeyond();
    int nearest = own;
    for (int i = 0; i < candidates.size(); i++) {
      int slot = candidates.slot(i);
      double key = centers.key(slot, clients.points, v);
      if (usesBounds && slot != own) {
        second = Math.min(second, Math.max(key, least));
      }
      if (key < least) {
        least = key;
        nearest = slot;
      }
    }
    keys[v] = least;
    if (usesBounds) {
      bounds.set(v, clients.length(second));
    }
    return nearest;
  }
}
