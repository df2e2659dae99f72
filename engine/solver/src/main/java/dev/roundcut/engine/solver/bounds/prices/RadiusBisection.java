package dev.roundcut.engine.solver.bounds.prices;

/** Chooses the guesses of a radius, between those that prices refuted and those with a cover. */
final class RadiusBisection {
  /** Where a guess lies in its range. A higher one gains more if refuted, and takes more rounds. */
  private static final double POSITION = 0.6;

  /** A range below this share of the open gap has too little left to gain. */
  private static final double LEAST_RANGE = 0.12;

  /** Nor has one below this share of the cost, whatever the gap. */
  private static final double PRECISION = 1e-7;

  /** A guess gets this many rounds over its relative gain, as a smaller step is a closer call. */
  private static final double ROUNDS_BY_GAIN = 0.7;

  private static final int LEAST_ROUNDS = 12;
  private static final int MOST_ROUNDS = 60;

  /** An undecided guess is open again once one below this share of it is refuted. */
  private static final double REOPENING = 0.98;

  private double refuted;
  private double covered = Double.POSITIVE_INFINITY;

  /** A guess that ran out of rounds, and was left since a lower one gains much sooner. */
  private double undecided = Double.POSITIVE_INFINITY;

  /** Infinite while there is none. */
  private double guess = Double.POSITIVE_INFINITY;

  private int rounds;

  double guess() {
    return guess;
  }

  boolean hasGuessBelow(double cost) {
    return guess <= cost;
  }

  /** Takes a guess of at most {@code useful}. False if no range is left worth one. */
  boolean guessAnew(double bound, double cost, double useful) {
    double low = Math.max(refuted, bound);
    double range = Math.min(Math.min(covered, undecided), cost) - low;
    if (range < Math.max(LEAST_RANGE * (cost - low), PRECISION * cost)) {
      return false;
    }
    guess = Math.min(useful, low + POSITION * range);
    rounds = 0;
    return true;
  }

  /** Counts a round on the guess. False, and the guess is left undecided, if it has had enough. */
  boolean countRound(double bound, double cost) {
    double gain = (guess - Math.max(refuted, bound)) / cost;
    if (++rounds <= Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, ROUNDS_BY_GAIN / gain))) {
      return true;
    }
    undecided = guess;
    guess = Double.POSITIVE_INFINITY;
    return false;
  }

  void noteRefuted() {
    refuted = guess;
    undecided = guess < REOPENING * undecided ? Double.POSITIVE_INFINITY : undecided;
    guess = Double.POSITIVE_INFINITY;
  }

  void noteCovered() {
    covered = guess;
    guess = Double.POSITIVE_INFINITY;
  }
}
