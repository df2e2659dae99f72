package dev.roundcut.engine.solve;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.check.Appraisal;
import dev.roundcut.engine.demand.Levels;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Rows;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.prices.Axes;
import dev.roundcut.engine.prices.CoverBound;
import dev.roundcut.engine.prices.MetricBound;
import dev.roundcut.engine.prices.NearestSites;
import dev.roundcut.engine.prices.PriceBound;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.spectral.SpectralBounds;
import dev.roundcut.engine.standing.Pursuit;
import dev.roundcut.engine.standing.Standing;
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

  private final Standing standing;
  private final Statement statement;
  private final Levels levels;
  private final SplittableRandom random;
  private @Nullable MetricBound metric;
  private boolean scattered;

  Bounds(Standing standing, Levels levels, SplittableRandom random) {
    this.standing = standing;
    this.statement = standing.statement();
    this.levels = levels;
    this.random = random;
  }

  List<Pursuit> inOrder() {
    Rows rows = statement.rows();
    boolean listed = rows.placement() != Placement.ANYWHERE;
    double pairs = (double) statement.clients().size() * rows.listedCount();
    if (listed && (rows.isMatrix() || pairs <= FEW_PAIRS)) {
      Pursuit prices = prices(Optional.empty());
      return statement.goal().maxCenters().isPresent()
          ? List.of(prices)
          : List.of(new NearestSites(standing, levels), prices);
    }
    if (rows.isMatrix()) {
      return List.of(metric());
    }
    Axes axes = Axes.of(statement, standing.best());
    List<Pursuit> ways = new ArrayList<>();
    boolean quickEigenvalues = statement.isMeans() && statement.clients().size() <= FEW_CLIENTS;
    int few = quickEigenvalues ? 3 : FEW_AXES;
    if (axes.relevant() <= few) {
      ways.add(prices(Optional.of(axes)));
    }
    if (listed && pairs <= MOST_PAIRS) {
      ways.add(prices(Optional.empty()));
    }
    if (statement.isMeans() && rows.width() > 3) {
      ways.add(scatter());
      ways.add(eigenvalues());
    }
    if (axes.relevant() > few && axes.relevant() <= MOST_AXES) {
      ways.add(prices(Optional.of(axes)));
    }
    ways.add(metric());
    return ways;
  }

  private Pursuit prices(Optional<Axes> axes) {
    return statement.goal().isRadius()
        ? new CoverBound(standing, levels, axes, random)
        : new PriceBound(standing, levels, axes, random);
  }

  /** The triangle inequality alone seldom proves more than 70% of the cost. */
  private Pursuit metric() {
    return () -> {
      if (metric == null
          && !statement.goal().isRadius()
          && standing.bound() < 0.75 * standing.best().cost()) {
        metric = new MetricBound(standing, random);
      }
      return metric != null && metric.advance();
    };
  }

  private Pursuit scatter() {
    return () -> {
      boolean due = !scattered;
      scattered = true;
      if (due
          && SpectralBounds.isAffordable(statement.clients().size(), statement.rows().width())) {
        standing.submit(new Evidence(0, spectral().scatter()));
      }
      return false;
    };
  }

  /**
   * Eigenvalues seldom prove more than 99.9% of the cost. They are tried once for each solution.
   */
  private Pursuit eigenvalues() {
    Set<Appraisal> tried = new HashSet<>();
    return () -> {
      Appraisal best = standing.best();
      if (standing.bound() < 0.997 * best.cost() && tried.add(best)) {
        spectral()
            .tighten(
                IntStream.range(0, best.distances().length).map(best::centerOf).toArray(),
                Arrays.stream(best.distances()).map(distance -> distance * distance).toArray(),
                standing.wanted(),
                found -> standing.submit(new Evidence(0, found)));
      }
      return false;
    };
  }

  private SpectralBounds spectral() {
    ClientSet clients = statement.clients();
    int k = statement.goal().maxCenters().orElseThrow();
    return new SpectralBounds(
        clients.points(), clients.ruler().width(), clients.weights(), k, standing.budget());
  }
}
