package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The price certificate for a radius. At a guess, it looks for prices of which k balls of that
 * radius cannot collect all but the outliers' share. A step is the same loop as for a sum: the
 * restricted master, here a fractional cover, then pricing, then a proof if the prices stand.
 */
public final class RadiusBounder implements Bounder {
  /** The first level has up to so many members. A coarser one misplaces the farthest clients. */
  private static final int FIRST_LEVEL = 5_000;

  /** Rounds on a larger level take too long to repay what the summary loses. */
  private static final int LARGEST_LEVEL = 20_000;

  /** Turns of the master in a round. They double with each round that finds a cover. */
  private static final int TURNS = 70;

  /** After so many such rounds, the guess is too large. */
  private static final int MOST_COVERS = 4;

  /** A revenue this near the threshold reaches it, for all that rounding error can tell. */
  private static final double NEARLY = 1 - 1e-9;

  /**
   * Inexact pricing widens the guess by this share of its way to the cost, which bounds the boxes.
   */
  private static final double RADIUS_SLACK = 0.1;

  private static final double LEAST_RADIUS_SLACK = 1e-7;

  /** Exact pricing narrows the guess by this share, as a ball is open. */
  private static final double OPEN_BALL = 1e-12;

  /** Of the room between peak and threshold, a proof keeps this share, and may waste the next. */
  private static final double ROOM_KEPT = 0.05;

  private static final double ROOM_WASTED = 0.01;

  /**
   * Clients lie around a summary's members, so a proof may need a smaller radius: by these shares.
   */
  private static final double[] RADIUS_CUTS = {0, 0.004, 0.012, 0.028, 0.06, 0.124};

  private final Incumbent incumbent;
  private final SummaryLevels levels;
  private final PriceProver prover;
  private final SplittableRandom random;
  private @Nullable LevelCover cover;
  private RadiusBisection bisection = new RadiusBisection();
  private int covers;
  private boolean spent;

  public RadiusBounder(
      Incumbent incumbent, SummaryLevels levels, PriceProver prover, SplittableRandom random) {
    this.incumbent = incumbent;
    this.levels = levels;
    this.prover = prover;
    this.random = random;
  }

  @Override
  public boolean applies() {
    return prover.applies();
  }

  @Override
  public long expectedWork() {
    return prover.expectedWork();
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public void step() {
    LevelCover level = cover == null ? first() : cover;
    cover = level;
    spent = false;
    double cost = incumbent.best().cost();
    if (!bisection.hasGuessBelow(cost)) {
      covers = 0;
      double useful = level.index() == levels.last() ? incumbent.wanted() : cost;
      if (!bisection.guessAnew(incumbent.bound(), cost, useful)) {
        refine(level);
        return;
      }
    }
    if (bisection.countRound(incumbent.bound(), cost)) {
      round(level, bisection.guess(), cost);
    }
  }

  private void round(LevelCover level, double guess, double cost) {
    double slack =
        prover.isExact()
            ? -OPEN_BALL * guess
            : guess * Math.max(LEAST_RADIUS_SLACK, RADIUS_SLACK * (cost - guess) / cost);
    double peak = level.solveMaster(guess + slack, TURNS << covers);
    double threshold = level.threshold();
    if (peak >= threshold * NEARLY) {
      if (++covers >= MOST_COVERS) {
        bisection.noteCovered();
      }
      return;
    }
    covers = Math.max(0, covers - 1);
    if (level.price(prover, guess + slack, random) >= threshold * NEARLY) {
      return;
    }
    double room = level.scaled(threshold - peak);
    PriceProver.Target target =
        new PriceProver.Target(
            guess, slack, level.scaled(threshold) - ROOM_KEPT * room, ROOM_WASTED * room);
    Optional<PriceProver.Peak> exact = prover.peak(level.index(), level.prices(), target);
    spent = exact.isEmpty();
    exact.ifPresent(found -> level.add(found.missed()));
    if (exact.isPresent() && exact.get().peak() < level.scaled(threshold)) {
      prove(levels.toClients(level.prices(), level.index()), target);
      bisection.noteRefuted();
    }
  }

  private void prove(double[] prices, PriceProver.Target target) {
    for (double cut : RADIUS_CUTS) {
      double radius = target.radius() * (1 - cut);
      if (radius > incumbent.bound()) {
        prover.prove(
            prices,
            new PriceProver.Target(
                radius, target.radiusSlack(), target.knownPeak(), target.tolerance()));
      }
    }
  }

  private LevelCover first() {
    int fit = levels.fitFor(incumbent.best().sites().size());
    return LevelCover.first(incumbent, levels, Math.max(fit, levels.within(FIRST_LEVEL)), random);
  }

  private void refine(LevelCover level) {
    spent = level.index() >= levels.within(LARGEST_LEVEL);
    if (!spent) {
      cover = level.refined();
      bisection = new RadiusBisection();
    }
  }
}
