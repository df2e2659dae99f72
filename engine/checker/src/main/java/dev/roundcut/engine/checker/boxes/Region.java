package dev.roundcut.engine.checker.boxes;

/**
 * A part of the space, with a middle. Lengths are those of the embedding space: chords on the
 * sphere. They are convex, so at the offset y from the middle, a length is at least {@code
 * fromMiddle - direction . y}.
 */
interface Region {
  /** The number of axes that it can be halved along. */
  int axes();

  /** The axis along which it is longest. */
  int widestAxis();

  /** One half. The two halfSides cover it exactly. */
  Region half(int axis, boolean upper);

  /** The middle, which must not be written. */
  double[] middle();

  /** No point of it is farther from the middle. */
  double radius();

  /** No point of it is nearer to the point that starts at {@code records[at]}. */
  double lengthTo(double[] records, int at);

  /**
   * The length from the middle to that point. Fills in the direction: the length's subgradient,
   * negated. It is 0 for a Euclidean length below the resolution, where no line has a slope.
   */
  double fromMiddle(double[] records, int at, double[] direction);

  /**
   * The support function: no offset from the middle has a larger product with this vector, or with
   * its opposite.
   */
  double support(double[] vector);
}
