package dev.roundcut.engine.solver.search;

import java.util.Arrays;

/**
 * Hamerly's lower bounds (2010): for each client, a length within which no centre but its own lies.
 * When centres move, every bound falls by the longest move. That is kept as one common drift, so
 * that it takes no pass over the clients.
 */
final class HamerlyBounds {
  /** Each bound, plus the drift at the time when it was set. */
  private final double[] boundsWithDrift;

  /** The sum, over all assignments so far, of the longest move before each. */
  private double drift;

  private double longestMove;

  HamerlyBounds(int clients) {
    this.boundsWithDrift = new double[clients];
  }

  /** Notes that a centre moved so far; infinitely far if it is new. */
  void noteMove(double length) {
    longestMove = Math.max(longestMove, length);
  }

  /** Lowers the bounds for the moves since the last assignment. */
  void applyMoves() {
    drift += longestMove;
    longestMove = 0;
    if (Double.isInfinite(drift)) {
      Arrays.fill(boundsWithDrift, 0);
      drift = 0;
    }
  }

  /** Whether a client's own centre, at this length, must be its nearest. */
  boolean provesNearest(int client, double length) {
    return length < boundsWithDrift[client] - drift;
  }

  void set(int client, double length) {
    boundsWithDrift[client] = length + drift;
  }

  void copyFrom(HamerlyBounds other) {
    System.arraycopy(other.boundsWithDrift, 0, boundsWithDrift, 0, boundsWithDrift.length);
    drift = other.drift;
  }
}
