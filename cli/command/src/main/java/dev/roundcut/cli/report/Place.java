package dev.roundcut.cli.report;

/** A point of a picture's plane: x runs across, and y up. */
record Place(double x, double y) {
  /** Where a mark without coordinates is. */
  static final Place NOWHERE = new Place(Double.NaN, Double.NaN);

  static Place of(double[] position) {
    return new Place(position[0], position[1]);
  }

  boolean isKnown() {
    return !Double.isNaN(x);
  }
}
