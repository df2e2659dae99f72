package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.locate.Loss;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Seeds, descends and walks on one crowd under one loss. */
final class Explorer {
  /** From this many centres on, each walk keeps to a region, and their gains are joined. */
  private static final int MANY = 24;

  private final PointSet crowd;
  private final Loss loss;
  private final Budget budget;

  Explorer(PointSet crowd, Loss loss, Budget budget) {
    this.crowd = crowd;
    this.loss = loss;
    this.budget = budget;
  }

  Clustering at(List<Site> sites) {
    int capacity = crowd.goal.maxCenters().orElse(sites.size() * 5 / 4 + 16);
    return new Clustering(
        crowd, loss, sites, Math.max(sites.size(), Math.min(crowd.size, capacity)), budget);
  }

  /** Descends from some centres until a round gains less than a share of one cluster's cost. */
  Clustering descend(List<Site> sites, double share) {
    Clustering state = at(sites);
    new Descent(state).run(share, Double.POSITIVE_INFINITY);
    return state;
  }

  /** Greedy k-means++ for any loss: adds centres while there is room, and while they pay. */
  List<Site> seed(List<Site> given, SplittableRandom random) {
    int most = Math.min(crowd.size, crowd.goal.maxCenters().orElse(crowd.size));
    List<Site> first =
        given.isEmpty() ? List.of(Site.at(crowd.point(random.nextInt(crowd.size)))) : given;
    Clustering state = new Clustering(crowd, loss, first, Math.max(most, first.size()), budget);
    int draws = 2 + (int) Math.log(Math.min(most, 100));
    for (int failures = 0; state.count() < most && failures < 4; ) {
      double[] best = first.get(0).point();
      double gain = 0;
      for (int draw = 0; draw < draws; draw++) {
        double[] point = crowd.point(state.drawByLoss(random));
        double own = state.gain(point);
        best = own > gain ? point : best;
        gain = Math.max(gain, own);
      }
      failures = gain > loss.opening() ? 0 : failures + 1;
      if (failures == 0) {
        state.place(state.count(), best);
        state.assign();
      }
    }
    return state.sites();
  }

  /**
   * Walks from some centres on several lanes at once, and returns the best end.
   *
   * @param hints sites to try, and another solution to take parts from
   */
  Clustering walk(
      List<Site> sites, int trials, double heat, SearchHints hints, SplittableRandom random) {
    int count = sites.size();
    int lanes = count < MANY ? 2 : 2 * Math.min(4, 1 + count / (5 * MANY));
    int[] region = regions(sites, lanes, random);
    List<Clustering> ends =
        new ArrayList<>(
            budget.map(
                lanes,
                random,
                (lane, own) -> {
                  IntPredicate owned =
                      slot -> count < MANY || slot >= count || region[slot] == lane;
                  return new Walk(() -> at(sites), owned, hints, own).run(trials / lanes, heat);
                }));
    List<Site> joined = new ArrayList<>();
    for (int lane = 0; lane < lanes && count >= MANY; lane++) {
      Clustering end = ends.get(lane);
      for (int slot = 0; slot < end.slots(); slot++) {
        if (end.open[slot] && (slot >= count || region[slot] == lane)) {
          joined.add(Site.at(end.center(slot)));
        }
      }
    }
    if (!joined.isEmpty() && joined.size() <= crowd.goal.maxCenters().orElse(Integer.MAX_VALUE)) {
      ends.add(descend(joined, 1e-5));
    }
    return Collections.min(ends, Comparator.comparingDouble(Clustering::cost));
  }

  /** Cuts the centres into slices across a random direction. */
  private int[] regions(List<Site> sites, int lanes, SplittableRandom random) {
    double[] from = sites.get(random.nextInt(sites.size())).point();
    double[] to = sites.get(random.nextInt(sites.size())).point();
    ToDoubleFunction<Integer> along =
        slot -> {
          double[] point = sites.get(slot).point();
          return crowd.geometry.key(point, 0, from, 0) - crowd.geometry.key(point, 0, to, 0);
        };
    List<Integer> order =
        IntStream.range(0, sites.size()).boxed().sorted(Comparator.comparingDouble(along)).toList();
    int[] region = new int[sites.size()];
    for (int rank = 0; rank < region.length; rank++) {
      region[order.get(rank)] = rank * lanes / region.length;
    }
    return region;
  }
}
