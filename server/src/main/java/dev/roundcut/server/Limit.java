package dev.roundcut.server;

/** Something that a service bounds. Later releases may add constants. */
public enum Limit {
  /** Solves, audits and verifications that run at once. Twice the cores, and at least 4. */
  CALLS,
  /** Further calls that may wait, upload or download. 64. It alone may be 0. */
  QUEUE,
  /** Threads of one call. The cores. */
  THREADS,
  /** Mebibytes that all calls together may reserve. 60% of the heap. */
  MEMORY_MIB,
  /** Mebibytes in the chunks of one call. 512. */
  REQUEST_MIB,
  /** Rows of an instance, its listed sites, and the nodes of a graph. 10,000,000. */
  CLIENTS,
  /** Coordinates in a row. 4,096. */
  DIMENSIONS,
  /** Values in a matrix, pairs, or edges of a graph. 25,000,000. */
  MATRIX_ENTRIES,
  /** The parameter {@code k}, the existing centres, and those to audit or start from. 10,000. */
  CENTERS,
  /** Seconds of one solve, audit or verification. 600. */
  SECONDS,
  /** Distance evaluations of one verification. 100,000,000,000. */
  CHECK_WORK,
  /** Seconds for which a client may send none of its request, or read none of its reply. 60. */
  IDLE_SECONDS
}
