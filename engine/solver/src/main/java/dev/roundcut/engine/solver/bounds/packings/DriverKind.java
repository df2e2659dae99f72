package dev.roundcut.engine.solver.bounds.packings;

/** A way to pick the next point to query, and how large a relaxation it takes on. */
enum DriverKind {
  /** About 2.5 n² steps of n² operations each, so blocks are small. */
  ELLIPSOID(
      /* mostClientsWhole= */ 150,
      /* leastBlockSize= */ 64,
      /* clientsPerCenter= */ 4,
      /* mostVariables= */ 600,
      /* mostEntries= */ 16_000_000),
  /** The same, for no more variables, in a block and in all, than it takes a second or two for. */
  QUICK_ELLIPSOID(
      /* mostClientsWhole= */ 150,
      /* leastBlockSize= */ 64,
      /* clientsPerCenter= */ 4,
      /* mostVariables= */ 160,
      /* mostEntries= */ 1_500_000),
  /** A round of cuts takes about n² distances. */
  SIMPLEX(
      /* mostClientsWhole= */ 6000,
      /* leastBlockSize= */ 3000,
      /* clientsPerCenter= */ 20,
      /* mostVariables= */ 400_000,
      /* mostEntries= */ Long.MAX_VALUE);

  private final int mostClientsWhole;
  private final int leastBlockSize;
  private final int clientsPerCenter;
  private final int mostVariables;
  private final long mostEntries;

  /**
   * Larger blocks give a higher bound, and take longer for each client.
   *
   * @param mostEntries of all blocks' ellipsoids together, at 8 bytes each
   */
  DriverKind(
      int mostClientsWhole,
      int leastBlockSize,
      int clientsPerCenter,
      int mostVariables,
      long mostEntries) {
    this.mostClientsWhole = mostClientsWhole;
    this.leastBlockSize = leastBlockSize;
    this.clientsPerCenter = clientsPerCenter;
    this.mostVariables = mostVariables;
    this.mostEntries = mostEntries;
  }

  /** The queries that close a bracket. */
  Steps drive(Bracket bracket) {
    return this == SIMPLEX ? new SimplexDriver(bracket) : new EllipsoidDriver(bracket);
  }

  /** How many blocks to start with. A block needs several clients for each centre. */
  int blockCount(int clients, int centers) {
    long size = Math.max(leastBlockSize, (long) clientsPerCenter * centers);
    return clients <= mostClientsWhole ? 1 : (int) Math.max(1, clients / size);
  }

  /** Whether it admits the first blocks of a relaxation with one variable for each client. */
  boolean admitsClients(int clients, int centers) {
    int blocks = blockCount(clients, centers);
    return admits(blocks, clients / blocks);
  }

  /** Whether so many blocks of so many variables take neither too long nor too much memory. */
  boolean admits(int blocks, int variables) {
    return variables <= mostVariables && (long) blocks * variables * variables <= mostEntries;
  }
}
