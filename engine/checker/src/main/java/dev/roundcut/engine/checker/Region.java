package dev.roundcut.engine.checker;

/**
 * A part of the space, with a middle. Lengths are those of the embedding space: chords on the
 * sphere. They are convex, so from the middle's offset y, {@code length >= toward - direction . y}.
 */
interface Region {
  /** The number of axes that it can be halved along. */
  int axes();

  /** The axis along which it is longest. */
  int widestAxis();

  /** One half. The two halves cover it exactly. */
  Region half(int axis, boolean upper);

  /** The middle, which must not be written. */
  double[] middle();

  /** No point of it is farther from the middle. */
  double radius();

  /** No point of it is nearer to the point that starts at {@code records[at]}. */
  double gap(double[] records, int at);

  /** The length from the middle to that point. Fills in the direction. */
  double toward(double[] records, int at, double[] direction);

  /** No offset from the middle has a larger product with this vector, or with its opposite. */
  double sway(double[] vector);
}
