package dev.roundcut.formats.table;

/** A file that holds one table. */
public interface TableFile {
  /**
   * Reads the table. Its kind settles doubts about the first and last rows of a text or a sheet.
   */
  Table read(TableKind kind);

  /** Whether the first rows suggest pairs or edges. The whole table decides; this saves a pass. */
  default boolean suggestsEdges() {
    return false;
  }
}
