package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.Method;

/** How a method drives a relaxation, and how large a one it takes on. */
enum DriverKind {
  /** About 2.5 n² steps of n² operations each, so blocks are small. */
  ELLIPSOID(150, 64, 4, 600),
  /** A round of cuts takes about n² distances. */
  SIMPLEX(6000, 3000, 20, 400_000);

  private static final int MOST_ELLIPSOID_ENTRIES = 16_000_000;

  private final int mostClientsWhole;
  private final int leastBlockSize;
  private final int clientsPerCenter;
  private final int mostVariables;

  DriverKind(int mostClientsWhole, int leastBlockSize, int clientsPerCenter, int mostVariables) {
    this.mostClientsWhole = mostClientsWhole;
    this.leastBlockSize = leastBlockSize;
    this.clientsPerCenter = clientsPerCenter;
    this.mostVariables = mostVariables;
  }

  static DriverKind of(Method method) {
    return method == Method.ELLIPSOID ? ELLIPSOID : SIMPLEX;
  }

  Driver drive(Bracket bracket) {
    return this == ELLIPSOID ? new EllipsoidDriver(bracket) : new SimplexDriver(bracket);
  }

  /** How many blocks to start with. A block needs several clients for each centre. */
  int blockCount(int clients, int centers) {
    long size = Math.max(leastBlockSize, (long) clientsPerCenter * centers);
    return clients <= mostClientsWhole ? 1 : (int) Math.max(1, clients / size);
  }

  /** Whether so many blocks of so many variables take neither too long nor too much memory. */
  boolean admits(int blocks, int variables) {
    return variables <= mostVariables
        && (this == SIMPLEX || (long) blocks * variables * variables <= MOST_ELLIPSOID_ENTRIES);
  }
}
