package dev.roundcut.engine.solver.search;

import java.util.Arrays;

/**
 * Hamerly's bounds: for each client, a length within which no centre but its own lies. They stand
 * in for the tiles in higher dimension, where those overlap too much to rule centres out.
 */
final class Margins {
  /** Each bound, plus the drift at the time when it was set. */
  private final double[] marks;

  /** The sum, over all assignments so far, of the longest move before each. */
  private double drift;

  private double longest;

  Margins(int clients) {
    this.marks = new double[clients];
  }

  /** Notes that a centre moved so far; infinitely far if it is new. */
  void moved(double length) {
    longest = Math.max(longest, length);
  }

  /** Takes in the moves since the last assignment. */
  void settle() {
    drift += longest;
    longest = 0;
    if (Double.isInfinite(drift)) {
      Arrays.fill(marks, 0);
      drift = 0;
    }
  }

  boolean holds(int client, double length) {
    return length < marks[client] - drift;
  }

  void set(int client, double length) {
    marks[client] = length + drift;
  }

  void copy(Margins other) {
    System.arraycopy(other.marks, 0, marks, 0, marks.length);
    drift = other.drift;
  }
}
