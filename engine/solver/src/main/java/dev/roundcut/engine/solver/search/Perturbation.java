package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The random moves of {@link IteratedLocalSearch}. Each reads the current clustering, and changes a
 * few centres of the trial, which starts as its copy. A new move is a method, and a case in {@link
 * #apply}.
 */
final class Perturbation {
  /**
   * Places for centres, besides the clients.
   *
   * @param favoured sites worth trying, if any
   * @param guide another solution to take parts from, or none
   */
  record Sources(List<Site> favoured, List<Site> guide) {
    static final Sources NONE = new Sources(List.of(), List.of());
  }

  /** One in so many moves opens or closes a centre, where their number is free. */
  private static final int RESIZE_ODDS = 3;

  /** The share of those that close one. An even split favours neither more centres nor fewer. */
  private static final double CLOSE_SHARE = 0.5;

  /** One in so many of the other moves relinks, where there is a guide. */
  private static final int RELINK_ODDS = 5;

  /** The shares of the rest that jump far, and that move next door. The others shake centres. */
  private static final double JUMP_SHARE = 0.4;

  private static final double NEIGHBOUR_SHARE = 0.2;

  /** The most centres that a move relinks, and that it shakes. More take longer to descend from. */
  private static final int MAX_RELINKED = 20;

  private static final int MAX_SHAKEN = 3;

  /** The largest tournaments for a centre to close and a place to open. Larger are greedier. */
  private static final int MAX_CLOSING_TOURNAMENT = 5;

  private static final int MAX_OPENING_TOURNAMENT = 4;

  /** One in so many places to open is a favoured site, where there are any. */
  private static final int FAVOURED_ODDS = 4;

  /**
   * A neighbour is the nearest of a sample of one in so many centres, so about that near in rank.
   */
  private static final int NEIGHBOUR_ODDS = 4;

  /**
   * After so many draws outside the region, which may have lost its centres, any centre will do.
   */
  private static final int MAX_REGION_DRAWS = 100;

  private final Clustering current;
  private final Clustering trial;
  private final CenterSlots centers;
  private final MoveEstimates estimates;
  private final Sources sources;
  private final IntPredicate region;
  private final SplittableRandom random;

  Perturbation(
      Clustering current,
      Clustering trial,
      Sources sources,
      IntPredicate region,
      SplittableRandom random) {
    this.current = current;
    this.trial = trial;
    this.centers = current.centers;
    this.estimates = new MoveEstimates(current);
    this.sources = sources;
    this.region = region;
    this.random = random;
  }

  void apply() {
    int slot = randomCenter();
    double choice = random.nextDouble();
    if (current.problem.loss().openingCost() > 0 && random.nextInt(RESIZE_ODDS) == 0) {
      resize(choice < CLOSE_SHARE);
    } else if (!sources.guide().isEmpty() && random.nextInt(RELINK_ODDS) == 0) {
      relink(randomMember(slot));
    } else if (choice < JUMP_SHARE) {
      trial.place(centerToClose(), placeToOpen());
    } else if (choice < JUMP_SHARE + NEIGHBOUR_SHARE) {
      trial.place(slot, randomMember(randomNeighbour(slot)));
    } else {
      shake(slot);
    }
  }

  private void resize(boolean shrinks) {
    if (shrinks && centers.count() > 1) {
      trial.close(centerToClose());
    } else {
      centers.closedSlot().ifPresent(slot -> trial.place(slot, placeToOpen()));
    }
  }

  /** A step of path relinking: replaces the centres nearest to a place by the guide's nearest. */
  private void relink(double[] place) {
    List<Site> guide = sources.guide();
    Geometry geometry = current.clients.geometry;
    int count = 1 + random.nextInt(Math.min(Math.min(guide.size(), centers.count()), MAX_RELINKED));
    int[] slots =
        least(
            count,
            centers.used(),
            slot -> centers.isOpen(slot) ? centers.key(slot, place, 0) : Double.POSITIVE_INFINITY);
    int[] taken = least(count, guide.size(), i -> geometry.key(guide.get(i).point(), 0, place, 0));
    for (int i = 0; i < count; i++) {
      trial.place(slots[i], guide.get(taken[i]).point());
    }
  }

  /** Moves a chain of neighbouring centres, each to one of its own clients. */
  private void shake(int first) {
    int slot = first;
    for (int left = 1 + random.nextInt(MAX_SHAKEN); left > 0; left--) {
      trial.place(slot, randomMember(slot));
      slot = randomNeighbour(slot);
    }
  }

  /** Of a few centres, the one whose clients seem to need it least. */
  private int centerToClose() {
    return tournament(MAX_CLOSING_TOURNAMENT, this::randomCenter, estimates::closingLoss);
  }

  /** Of a few places, the one where a centre gains most. */
  private double[] placeToOpen() {
    return tournament(
        MAX_OPENING_TOURNAMENT, this::randomPlace, point -> -estimates.openingGain(point));
  }

  /** Tournament selection: the draw of the least score, among a random number of draws. */
  private <T> T tournament(int maxDraws, Supplier<T> draw, ToDoubleFunction<T> score) {
    T best = draw.get();
    int others = random.nextInt(maxDraws);
    double least = others == 0 ? 0 : score.applyAsDouble(best);
    for (; others > 0; others--) {
      T other = draw.get();
      double own = score.applyAsDouble(other);
      if (own < least) {
        least = own;
        best = other;
      }
    }
    return best;
  }

  private int randomCenter() {
    for (int draws = 0; ; draws++) {
      int slot = random.nextInt(centers.used());
      if (centers.isOpen(slot) && (region.test(slot) || draws > MAX_REGION_DRAWS)) {
        return slot;
      }
    }
  }

  /** A favoured site, or a client drawn in proportion to its loss. */
  private double[] randomPlace() {
    List<Site> favoured = sources.favoured();
    return !favoured.isEmpty() && random.nextInt(FAVOURED_ODDS) == 0
        ? favoured.get(random.nextInt(favoured.size())).point()
        : current.clients.point(estimates.drawByLoss(random));
  }

  /** One of the few centres nearest to another, or that centre itself. */
  private int randomNeighbour(int slot) {
    int nearest = slot;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < centers.used(); other++) {
      double key = centers.keyBetween(slot, other);
      if (key < least
          && other != slot
          && centers.isOpen(other)
          && random.nextInt(NEIGHBOUR_ODDS) == 0) {
        least = key;
        nearest = other;
      }
    }
    return nearest;
  }

  private double[] randomMember(int slot) {
    ClusterLists clusters = current.clusters;
    int size = 0;
    for (int v = clusters.first(slot); v >= 0; v = clusters.next(v)) {
      size++;
    }
    if (size == 0) {
      return randomPlace();
    }
    int member = clusters.first(slot);
    for (int skipped = random.nextInt(size); skipped > 0; skipped--) {
      member = clusters.next(member);
    }
    return current.clients.point(member);
  }

  /** So many of the numbers below {@code size}, with the least keys first. */
  private static int[] least(int count, int size, IntToDoubleFunction key) {
    double[] keys = new double[size];
    Arrays.setAll(keys, key);
    int[] least = new int[count];
    for (int rank = 0; rank < count; rank++) {
      for (int i = 1; i < size; i++) {
        least[rank] = keys[i] < keys[least[rank]] ? i : least[rank];
      }
      keys[least[rank]] = Double.POSITIVE_INFINITY;
    }
    return least;
  }
}
