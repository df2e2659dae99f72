package dev.roundcut.engine.solver;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.bounds.eigenvalues.SpectralBounds;
import dev.roundcut.engine.solver.bounds.prices.BoxAxes;
import dev.roundcut.engine.solver.bounds.prices.CoverBound;
import dev.roundcut.engine.solver.bounds.prices.MetricBound;
import dev.roundcut.engine.solver.bounds.prices.NearestSites;
import dev.roundcut.engine.solver.bounds.prices.PriceBound;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.Pursuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the ways to bound a problem, in the order in which to try them. */
final class Bounds {
  /** Listed sites are tried first up to the one number of pairs, and at all up to the other. */
  private static final double FEW_PAIRS = 5e8;

  private static final double MOST_PAIRS = 4e9;

  /** Boxes come first up to the one number of relevant axes, and at all up to the other. */
  private static final int FEW_AXES = 5;

  private static final int MOST_AXES = 8;

  /** On so few clients eigenvalues take a moment, and boxes with four axes may take long. */
  private static final int FEW_CLIENTS = 500;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final SummaryLevels levels;
  private final SplittableRandom random;
  private @Nullable MetricBound metric;
  private boolean scattered;

  Bounds(Incumbent incumbent, SummaryLevels levels, SplittableRandom random) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.levels = levels;
    this.random = random;
  }

  List<Pursuit> inOrder() {
    Space space = problem.space();
    boolean listed = space.placement() != Placement.ANYWHERE;
    double pairs = (double) problem.space().size() * space.siteCount();
    if (listed && (!problem.hasCoordinates() || pairs <= FEW_PAIRS)) {
      Pursuit prices = prices(Optional.empty());
      return problem.goal().maxCenters().isPresent()
          ? List.of(prices)
          : List.of(new NearestSites(incumbent, levels), prices);
    }
    if (!problem.hasCoordinates()) {
      return List.of(metric());
    }
    BoxAxes axes = BoxAxes.of(problem, incumbent.best());
    List<Pursuit> ways = new ArrayList<>();
    boolean quickEigenvalues = problem.isMeans() && problem.space().size() <= FEW_CLIENTS;
    int few = quickEigenvalues ? 3 : FEW_AXES;
    if (axes.relevant() <= few) {
      ways.add(prices(Optional.of(axes)));
    }
    if (listed && pairs <= MOST_PAIRS) {
      ways.add(prices(Optional.empty()));
    }
    if (problem.isMeans() && space.dimension() > 3) {
      ways.add(scatter());
      ways.add(eigenvalues());
    }
    if (axes.relevant() > few && axes.relevant() <= MOST_AXES) {
      ways.add(prices(Optional.of(axes)));
    }
    ways.add(metric());
    return ways;
  }

  private Pursuit prices(Optional<BoxAxes> axes) {
    return problem.goal().isRadius()
        ? new CoverBound(incumbent, levels, axes, random)
        : new PriceBound(incumbent, levels, axes, random);
  }

  /** The triangle inequality alone seldom proves more than 70% of the cost. */
  private Pursuit metric() {
    return () -> {
      if (metric == null
          && !problem.goal().isRadius()
          && incumbent.bound() < 0.75 * incumbent.best().cost()) {
        metric = new MetricBound(incumbent, random);
      }
      return metric != null && metric.advance();
    };
  }

  private Pursuit scatter() {
    return () -> {
      boolean due = !scattered;
      scattered = true;
      if (due && SpectralBounds.isAffordable(problem.space().size(), problem.space().dimension())) {
        incumbent.submit(new CertificateData(0, spectral().scatter()));
      }
      return false;
    };
  }

  /**
   * Eigenvalues seldom prove more than 99.9% of the cost. They are tried once for each solution.
   */
  private Pursuit eigenvalues() {
    Set<Solution> tried = new HashSet<>();
    return () -> {
      Solution best = incumbent.best();
      if (incumbent.bound() < 0.997 * best.cost() && tried.add(best)) {
        spectral()
            .tighten(
                IntStream.range(0, best.distances().length).map(best::centerOf).toArray(),
                Arrays.stream(best.distances()).map(distance -> distance * distance).toArray(),
                incumbent.wanted(),
                found -> incumbent.submit(new CertificateData(0, found)));
      }
      return false;
    };
  }

  private SpectralBounds spectral() {
    CoordinateSpace clients = problem.coordinates();
    int k = problem.goal().maxCenters().orElseThrow();
    return new SpectralBounds(
        clients.points(), clients.width(), clients.weights(), k, incumbent.budget());
  }
}
