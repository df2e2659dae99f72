package dev.roundcut.engine.solver.bounds.prices;

import java.util.Arrays;

/**
 * Decides how smooth the restricted master is, and how far it may move the prices. A pool is only
 * good near the prices that it was found for, so they stay in a trust region under a proximal term.
 * All of it tightens as the gap closes. Shares are of a scale that follows each client's price.
 */
final class Stabilisation {
  /**
   * The softness is this times the root of the relative gap, so that its bias stays below the gap.
   */
  private static final double SOFTNESS_BY_ROOT_GAP = 0.25;

  private static final double MOST_SOFTNESS = 0.1;

  /** The trust region, likewise. A wider one moves prices faster, and makes columns longer. */
  private static final double MARGIN_BY_ROOT_GAP = 2;

  private static final double LEAST_MARGIN = 0.02;
  private static final double MOST_MARGIN = 0.3;

  /** The temperature is this share of a centre's part of the gap. Lower is exact, but slow. */
  private static final double TEMPERATURE_SHARE = 0.1;

  /** A wider gap than this share of the cost adds no more smoothing. */
  private static final double MOST_SMOOTHED_GAP = 0.3;

  /** No first scale is below this share of the mean price, so that a price of 0 can move. */
  private static final double LEAST_FIRST_SCALE = 1e-6;

  /** No scale falls below this share of its first value. */
  private static final double LEAST_SCALE = 0.01;

  /** A price that used half of its margin has far to go, and its scale grows. Others decay. */
  private static final double SCALE_GROWTH = 2;

  private static final double SCALE_DECAY = 0.6;

  /** The proximal step shrinks if pricing took back more than the gap, and grows if under half. */
  private static final double STEP_DECAY = 0.7;

  private static final double STEP_GROWTH = 1.3;

  /** Beyond these the proximal term either freezes the prices, or does nothing. */
  private static final double LEAST_STEP = 1e-3;

  private static final double MOST_STEP = 30;

  /** In judging a step, the earlier gap has this weight beside the one that the pool left. */
  private static final double EARLIER_GAP_WEIGHT = 0.3;

  /** A round is idle unless it brings the gap below this share of the last such mark. */
  private static final double PROGRESS = 0.96;

  /** So many idle rounds halve the smoothing and the step. More find more, and stall later. */
  private static final int IDLE_ROUNDS = 5;

  /** After so many halvings, idle rounds mean that the prices have stalled. */
  private static final int MOST_HALVINGS = 4;

  private final PricedClients clients;
  private final double[] scales;
  private final double[] leastScales;
  private double step = 1;
  private double softness = MOST_SOFTNESS;
  private double margin = MOST_MARGIN;
  private double gapToBeat = Double.POSITIVE_INFINITY;
  private int halvings;
  private int idleRounds;

  Stabilisation(PricedClients clients, double[] prices) {
    this.clients = clients;
    double least = LEAST_FIRST_SCALE * clients.mean(prices);
    this.scales = Arrays.stream(prices).map(price -> Math.max(price, least)).toArray();
    this.leastScales = Arrays.stream(scales).map(scale -> LEAST_SCALE * scale).toArray();
  }

  void continueFrom(Stabilisation earlier) {
    step = earlier.step;
    softness = Math.min(softness, earlier.softness);
  }

  /** The smoothing for a round that starts from these prices. */
  RestrictedMaster.Smoothing smoothing(double gap, double cost, double[] prices) {
    double eachCenter = Math.min(gap, MOST_SMOOTHED_GAP * cost) / clients.openCenters(prices);
    return new RestrictedMaster.Smoothing(
        scales, softness, step, margin, halved(TEMPERATURE_SHARE * eachCenter));
  }

  /** The highest cost at which each client can come to pay in the next round. */
  double[] limits(double[] prices) {
    double[] limits = new double[prices.length];
    Arrays.setAll(limits, v -> prices[v] + (margin + softness) * scales[v]);
    return limits;
  }

  /** Moves the trust region to new prices, and fits it to the gap as a share of the cost. */
  void recentre(double[] before, double[] after, double relativeGap) {
    for (int v = 0; v < after.length; v++) {
      boolean pressed = after[v] - before[v] > margin / 2 * scales[v];
      double scale = (pressed ? SCALE_GROWTH : SCALE_DECAY) * scales[v];
      scales[v] = Math.max(Math.max(after[v], scale), leastScales[v]);
    }
    double root = Math.sqrt(Math.min(1, relativeGap));
    softness = Math.min(MOST_SOFTNESS, halved(SOFTNESS_BY_ROOT_GAP * root));
    margin = Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, MARGIN_BY_ROOT_GAP * root));
  }

  /** Fits the step to how much of the master's promise the new sites took back. */
  void adaptStep(double takenBack, double gapLeft, double gapBefore) {
    double gap = (1 - EARLIER_GAP_WEIGHT) * Math.max(0, gapLeft) + EARLIER_GAP_WEIGHT * gapBefore;
    double change = takenBack > gap ? STEP_DECAY : takenBack < gap / 2 ? STEP_GROWTH : 1;
    step = Math.max(LEAST_STEP, Math.min(MOST_STEP, change * step));
  }

  void noteGap(double gap) {
    if (gap < PROGRESS * gapToBeat && gap > 0) {
      gapToBeat = gap;
      idleRounds = 0;
    } else if (++idleRounds >= IDLE_ROUNDS && halvings < MOST_HALVINGS) {
      halvings++;
      step /= 2;
      idleRounds = 0;
    }
  }

  boolean isStalled() {
    return idleRounds >= IDLE_ROUNDS;
  }

  private double halved(double value) {
    return Math.scalb(value, -halvings);
  }
}
