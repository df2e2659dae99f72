package dev.roundcut.cli.input.delimited;

/**
 * What a table is known to hold, which decides some of the doubts about its first and last rows.
 */
public enum Content {
  /** Points, or not known. */
  POINTS,
  /** A few centres, most often written by a program. */
  CENTERS,
  MATRIX,
  EDGES
}
