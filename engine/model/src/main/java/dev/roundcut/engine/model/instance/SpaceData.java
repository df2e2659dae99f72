package dev.roundcut.engine.model.instance;

/** A space as the caller gave it. Its arrays are shared, and never written. */
public sealed interface SpaceData permits CoordinateData, MatrixData, PairData, GraphData {
  /** The number of rows. */
  int count();

  /** The number of sites that are listed apart from the rows; 0 if there are none. */
  int siteCount();

  /** Refuses values that the space may not hold. */
  void check();
}
