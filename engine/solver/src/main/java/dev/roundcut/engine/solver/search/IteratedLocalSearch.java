package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Iterated local search (Lourenço, Martin and Stützle, 2003). A trial perturbs a few centres and
 * descends. The Metropolis rule accepts it, at a temperature that falls to 0.
 */
final class IteratedLocalSearch {
  /** The temperature is 0 after 1 / COOLING_RATE of the trials, so that the last ones descend. */
  private static final double COOLING_RATE = 1.25;

  /** The tolerance of a trial's descent. A finer one judges better, and allows fewer trials. */
  private static final double TRIAL_TOLERANCE = 3e-4;

  /** A relative gain below this is rounding error. */
  private static final double MIN_GAIN = 1e-12;

  private final Clustering current;
  private final Clustering trial;
  private final Perturbation perturbation;
  private final LocationAllocation descent;
  private final SplittableRandom random;

  /** Only the centres in the region's slots are perturbed, though their neighbours follow. */
  IteratedLocalSearch(
      LevelProblem problem,
      List<Site> start,
      Perturbation.Sources sources,
      IntPredicate region,
      SplittableRandom random) {
    this.current = problem.assign(start);
    this.trial = problem.assign(start);
    this.perturbation = new Perturbation(current, trial, sources, region, random);
    this.descent = new LocationAllocation(trial);
    this.random = random;
  }

  /**
   * Makes so many trials, and returns the last that was accepted.
   *
   * @param firstTemperature at first, a trial may lose about this share of one cluster's loss
   */
  Clustering run(int trials, double firstTemperature) {
    for (int done = 0; done < trials && current.loss() > 0; done++) {
      double temperature = firstTemperature * Math.max(0, 1 - COOLING_RATE * done / trials);
      double allowed = -Math.log(1 - random.nextDouble()) * temperature / current.centers.count();
      double threshold = current.loss() * (1 + allowed - MIN_GAIN);
      trial.copyFrom(current);
      perturbation.apply();
      descent.descend(TRIAL_TOLERANCE, threshold);
      if (trial.loss() < threshold) {
        current.copyFrom(trial);
      }
    }
    return current;
  }
}
