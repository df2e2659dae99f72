package dev.roundcut.engine;

/** An algorithm. */
public enum Method {
  /** Search and tighten until the gap is proved. */
  AUTO,
  /** The paper's algorithm alone, driven by the ellipsoid method. */
  ELLIPSOID,
  /** The paper's algorithm alone, driven by the simplex method. */
  SIMPLEX
}
