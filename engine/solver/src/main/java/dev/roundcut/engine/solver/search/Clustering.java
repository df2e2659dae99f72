package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.locate.Loss;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Centres at coordinates, with each client at its nearest. Centres sit in numbered slots. After
 * some of them move, {@link #assign} looks only at the tiles that they can affect.
 */
final class Clustering {
  final PointSet crowd;
  final Loss loss;
  final Budget budget;

  /** The slots whose centre or members changed since the descent last took them. */
  final Marks changed;

  /** The rest is read by the moves, and written only here. */
  final double[] centers;

  final boolean[] open;
  final Members members;
  final double[] keys;

  private final Margins margins;
  private final boolean wide;
  private final double[] paid;
  private final double[] tileCosts;
  private final double[] horizons;
  private final int[] tileOf;
  private final boolean[] orphaned;
  private final Marks moved;
  private final int[] arrivals;
  private final int[] rivals;
  private final double[] rivalKeys;
  private final Geometry geometry;
  private final boolean square;
  private int slots;
  private int count;
  private double cost;
  private double beyondRivals;

  /** Opens centres at one or more sites, with room for so many in all. */
  Clustering(PointSet crowd, Loss loss, List<Site> sites, int capacity, Budget budget) {
    this.crowd = crowd;
    this.loss = loss;
    this.budget = budget;
    this.geometry = crowd.geometry;
    this.square = loss.isSquare() && geometry.metric() == Metric.EUCLIDEAN;
    this.centers = new double[capacity * crowd.width];
    this.open = new boolean[capacity];

    this.changed = new Marks(capacity);
    this.moved = new Marks(capacity);
    this.arrivals = new int[capacity];
    this.rivals = new int[capacity];
    this.rivalKeys = new double[capacity];
    this.members = new Members(crowd.size, capacity);
    this.wide = crowd.width > 3;
    this.margins = new Margins(wide ? crowd.size : 0);
    this.tileOf = new int[crowd.size];
    this.keys = new double[crowd.size];
    this.paid = new double[crowd.size];
    this.tileCosts = new double[crowd.tiles];
    this.horizons = new double[crowd.tiles];
    this.orphaned = new boolean[crowd.tiles];

    for (int tile = 0; tile < crowd.tiles; tile++) {
      Arrays.fill(tileOf, crowd.tileStarts[tile], crowd.tileStarts[tile + 1], tile);
    }
    for (int slot = 0; slot < sites.size(); slot++) {
      place(slot, sites.get(slot).point());
    }
    assign();
  }

  /** The loss, as of the last {@link #assign}. */
  double cost() {
    return cost;
  }

  /** The number of open centres. */
  int count() {
    return count;
  }

  /** No slot from here on has been used. */
  int slots() {
    return slots;
  }

  /** A closed slot, or -1 if all are open. */
  int freeSlot() {
    return IntStream.range(0, open.length).filter(slot -> !open[slot]).findFirst().orElse(-1);
  }

  double[] center(int slot) {
    return Arrays.copyOfRange(centers, slot * crowd.width, (slot + 1) * crowd.width);
  }

  List<Site> sites() {
    return IntStream.range(0, slots)
        .filter(s -> open[s])
        .mapToObj(s -> Site.at(center(s)))
        .toList();
  }

  double[] distances() {
    return Arrays.stream(keys).map(geometry::distanceOf).toArray();
  }

  /** Opens or moves a centre. */
  void place(int slot, double[] point) {
    boolean stays = open[slot] && !moved.has(slot);
    margins.moved(
        stays ? crowd.length(geometry.key(centers, slot, point, 0)) : Double.POSITIVE_INFINITY);
    System.arraycopy(point, 0, centers, slot * crowd.width, crowd.width);
    count += open[slot] ? 0 : 1;
    open[slot] = true;
    slots = Math.max(slots, slot + 1);
    disturb(slot);
  }

  /** Closes a centre, which must not be the last. */
  void close(int slot) {
    open[slot] = false;
    count--;
    disturb(slot);
  }

  /** A client, drawn in proportion to its loss. */
  int drawByLoss(SplittableRandom random) {
    double left = random.nextDouble() * (cost - count * loss.opening());
    int tile = 0;
    while (tile + 1 < crowd.tiles && left >= tileCosts[tile]) {
      left -= tileCosts[tile++];
    }
    int v = crowd.tileStarts[tile];
    while (v + 1 < crowd.tileStarts[tile + 1] && left >= paid[v]) {
      left -= paid[v++];
    }
    return v;
  }

  /** What the loss would fall by if a centre opened at the point and none moved. */
  double gain(double[] point) {
    double gain = 0;
    long work = crowd.tiles;
    for (int tile = 0; tile < crowd.tiles; tile++) {
      if (geometry.key(crowd.tileMiddles, tile, point, 0) <= horizons[tile]) {
        for (int v = crowd.tileStarts[tile]; v < crowd.tileStarts[tile + 1]; v++, work++) {
          double key = geometry.key(crowd.points, v, point, 0);
          gain += key < keys[v] ? paid[v] - lossAt(v, key) : 0;
        }
      }
    }
    budget.spend(work * crowd.effort);
    return gain;
  }

  /** Brings every client to its nearest centre. */
  void assign() {
    margins.settle();
    long work = 0;
    double total = count * loss.opening();
    for (int tile = 0; tile < crowd.tiles; tile++) {
      int arriving = 0;
      for (int i = 0; i < moved.size(); i++) {
        int slot = moved.get(i);
        if (open[slot] && geometry.key(crowd.tileMiddles, tile, centers, slot) <= horizons[tile]) {
          arrivals[arriving++] = slot;
        }
      }
      work += moved.size();
      if (arriving > 0 || orphaned[tile]) {
        work += assign(tile, arriving);
      }
      total += tileCosts[tile];
      if (work > 1 << 20) {
        budget.spend(work * crowd.effort);
        work = 0;
      }
    }
    moved.clear();
    cost = total;
    budget.spend(work * crowd.effort);
  }

  /** Becomes the same as another clustering of the same crowd, loss and capacity. */
  void copy(Clustering other) {
    System.arraycopy(other.centers, 0, centers, 0, centers.length);
    System.arraycopy(other.open, 0, open, 0, open.length);
    members.copy(other.members);
    margins.copy(other.margins);
    System.arraycopy(other.keys, 0, keys, 0, keys.length);
    System.arraycopy(other.paid, 0, paid, 0, paid.length);
    System.arraycopy(other.tileCosts, 0, tileCosts, 0, tileCosts.length);
    System.arraycopy(other.horizons, 0, horizons, 0, horizons.length);
    slots = other.slots;
    count = other.count;
    cost = other.cost;
    changed.clear();
    budget.spend(crowd.size / 2 + 64);
  }

  private void disturb(int slot) {
    moved.add(slot);
    changed.add(slot);
    for (int v = members.first(slot); v >= 0; v = members.next(v)) {
      orphaned[tileOf[v]] = true;
    }
  }

  /** A client whose centre stayed can only go to one that arrived. Returns the work. */
  private long assign(int tile, int arriving) {
    int rivalling = orphaned[tile] ? findRivals(tile) : 0;
    long work = orphaned[tile] ? slots : 0;
    orphaned[tile] = false;
    double total = 0;
    double farthest = 0;
    for (int v = crowd.tileStarts[tile]; v < crowd.tileStarts[tile + 1]; v++) {
      int own = members.slotOf(v);
      boolean orphan = moved.has(own);
      if (orphan) {
        keys[v] =
            wide && open[own]
                ? geometry.key(crowd.points, v, centers, own)
                : Double.POSITIVE_INFINITY;
      }
      int best = own;
      if (!wide || !margins.holds(v, crowd.length(keys[v]))) {
        best =
            orphan
                ? choose(v, own, rivals, rivalling, beyondRivals)
                : choose(v, own, arrivals, arriving, 0);
        work += orphan ? rivalling : arriving;
      }
      if (orphan || best != own) {
        paid[v] = lossAt(v, keys[v]);
      }
      if (best != own) {
        changed.add(own);
        changed.add(best);
        members.move(v, best);
      }
      work += 3;
      total += paid[v];
      farthest = keys[v] > farthest ? keys[v] : farthest;
    }
    tileCosts[tile] = total;
    horizons[tile] = crowd.pruningKey(tile, farthest);
    return work;
  }

  /** The nearest of a client's own centre and some others, given a key that the rest lie beyond. */
  private int choose(int v, int own, int[] candidates, int size, double beyond) {
    double least = keys[v];
    double second = beyond;
    int best = own;
    for (int i = 0; i < size; i++) {
      double key = geometry.key(crowd.points, v, centers, candidates[i]);
      if (wide && candidates[i] != own) {
        second = Math.min(second, Math.max(key, least));
      }
      if (key < least) {
        least = key;
        best = candidates[i];
      }
    }
    keys[v] = least;
    if (wide) {
      margins.set(v, crowd.length(second));
    }
    return best;
  }

  /** Lists the centres that can be the nearest to some client of a tile. */
  private int findRivals(int tile) {
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < slots; slot++) {
      double key = geometry.key(crowd.tileMiddles, tile, centers, slot);
      rivalKeys[slot] = key;
      if (key < least && open[slot]) {
        least = key;
      }
    }
    beyondRivals = crowd.pruningKey(tile, least);
    double limit = crowd.pruningKey(tile, beyondRivals) * (1 + 1e-12);
    int size = 0;
    for (int slot = 0; slot < slots; slot++) {
      if (rivalKeys[slot] <= limit && open[slot]) {
        rivals[size++] = slot;
      }
    }
    return size;
  }

  private double lossAt(int client, double key) {
    return square ? crowd.weights[client] * key : loss.at(client, geometry.distanceOf(key));
  }
}
