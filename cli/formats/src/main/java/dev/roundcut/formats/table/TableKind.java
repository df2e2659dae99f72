package dev.roundcut.formats.table;

/**
 * What a table is known to hold, which decides some of the doubts about its first and last rows.
 */
public enum TableKind {
  /** Points, or not known. */
  POINTS,
  /** A few centres, most often written by a program. */
  CENTERS,
  /** Clients or sites that go by ids, which may be all that it holds. */
  IDS,
  MATRIX,
  /** Edges or pairs. */
  EDGES
}
