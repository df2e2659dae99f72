package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Runs several {@link IteratedLocalSearch}es from the same centres in parallel. With few centres
 * they compete. With many, each perturbs only the centres of its own region, and their results are
 * joined, as gains that lie far apart add up.
 */
record RegionalSearch(LevelProblem problem, Perturbation.Sources sources) {
  /** From so many centres on there are regions. Smaller ones would be mostly border. */
  private static final int MIN_CENTERS_FOR_REGIONS = 24;

  /** There is a pair of tasks, and another for each so many centres, up to so many pairs. */
  private static final int CENTERS_PER_PAIR = 120;

  private static final int MAX_PAIRS = 4;

  /** The tolerance of the descent that mends the regions' borders. */
  private static final double JOIN_TOLERANCE = 1e-5;

  /** Shares so many trials among the tasks, and returns the best result. */
  Clustering run(List<Site> start, int trials, double temperature, SplittableRandom random) {
    int count = start.size();
    int tasks = 2 * Math.min(MAX_PAIRS, 1 + count / CENTERS_PER_PAIR);
    boolean hasRegions = count >= MIN_CENTERS_FOR_REGIONS;
    int[] regionOf = slices(start, tasks, random);
    IntFunction<IntPredicate> slotsOf =
        task -> slot -> !hasRegions || slot >= count || regionOf[slot] == task;
    BiFunction<Integer, SplittableRandom, Clustering> search =
        (task, own) ->
            new IteratedLocalSearch(problem, start, sources, slotsOf.apply(task), own)
                .run(trials / tasks, temperature);
    List<Clustering> results = new ArrayList<>(problem.budget().map(tasks, random, search));
    if (hasRegions) {
      List<Site> joined = new ArrayList<>();
      for (int task = 0; task < tasks; task++) {
        joined.addAll(results.get(task).centers.sites(slotsOf.apply(task)));
      }
      if (!joined.isEmpty() && joined.size() <= problem.clients().constraints.maxCenters()) {
        results.add(problem.descend(joined, JOIN_TOLERANCE));
      }
    }
    return Collections.min(results, Clustering.BY_LOSS);
  }

  /** Gives each centre one of so many slices of equal size, across a random direction. */
  private int[] slices(List<Site> centers, int slices, SplittableRandom random) {
    Geometry geometry = problem.clients().geometry;
    double[] from = centers.get(random.nextInt(centers.size())).point();
    double[] to = centers.get(random.nextInt(centers.size())).point();
    ToDoubleFunction<Integer> along =
        center -> {
          double[] point = centers.get(center).point();
          return geometry.key(point, 0, from, 0) - geometry.key(point, 0, to, 0);
        };
    List<Integer> order =
        IntStream.range(0, centers.size())
            .boxed()
            .sorted(Comparator.comparingDouble(along))
            .toList();
    int[] sliceOf = new int[centers.size()];
    for (int rank = 0; rank < sliceOf.length; rank++) {
      sliceOf[order.get(rank)] = rank * slices / sliceOf.length;
    }
    return sliceOf;
  }
}
