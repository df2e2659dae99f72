package dev.roundcut.engine.solver.bounds.eigenvalues;

import java.util.Optional;

/**
 * How many blocks the clients are split into, and how many of them fit a certificate of 32 MiB.
 *
 * <p>A place in a block of b takes {@code b + 8k + 8} bytes, and a triangle takes 8.
 *
 * @param kept all the blocks, unless the smallest that prove anything are still too large
 */
record BlockLayout(int count, int kept, int trianglesPerClient) {
  /** How a certificate's size is shared between the pairs' multipliers and the triangles'. */
  private static final int PLACE_BYTES = 24 << 20;

  private static final int TRIANGLE_BYTES = 8 << 20;

  /** More triangles for each client gain next to nothing, and slow every step. */
  private static final int MOST_TRIANGLES = 64;

  /** The checker takes no larger block. */
  private static final int LARGEST_BLOCK = 2048;

  /**
   * The first size, in all and for each cluster. Larger blocks are tighter, and slower to a bound.
   */
  private static final int FIRST_BLOCK = 400;

  private static final int FIRST_PER_CLUSTER = 20;

  /** With fewer clients for each cluster, a block proves almost nothing. */
  private static final int LEAST_PER_CLUSTER = 4;

  /** A first certificate takes this work for each pair in a block and each eigenvector followed. */
  private static final int WORK_A_PAIR = 4;

  private static final int SPARE_EIGENVECTORS = 12;

  /** About the work up to a first certificate. */
  static long firstWork(int clients, int k) {
    double size =
        Math.min(
            Math.min(clients, LARGEST_BLOCK),
            Math.max(FIRST_BLOCK, (double) FIRST_PER_CLUSTER * k));
    return (long) (clients * size * WORK_A_PAIR * ((double) k + SPARE_EIGENVECTORS));
  }

  /** Empty if less than half the weight fits, in blocks of a few clients for each cluster. */
  static Optional<BlockLayout> first(WeightParts parts, int k) {
    int clients = parts.wanted().length;
    if (clients <= k || Math.min(clients, (long) LEAST_PER_CLUSTER * k) > LARGEST_BLOCK) {
      return Optional.empty();
    }
    return Optional.of(atLeast(1, Math.max(FIRST_BLOCK, FIRST_PER_CLUSTER * k), parts, k))
        .filter(layout -> 2 * layout.kept >= layout.count);
  }

  /** Blocks up to about twice as large, if there is room for any larger. */
  Optional<BlockLayout> next(WeightParts parts, int k) {
    return Optional.of(atLeast(Math.max(1, count / 2), LARGEST_BLOCK, parts, k))
        .filter(layout -> layout.count < count);
  }

  private static BlockLayout atLeast(int count, int mostPerBlock, WeightParts parts, int k) {
    long places = parts.total(count);
    long overhead = 8L * k + 8;
    long affordable = Math.max((long) LEAST_PER_CLUSTER * k, PLACE_BYTES / places - overhead);
    long allowed = Math.min(affordable, Math.min(mostPerBlock, LARGEST_BLOCK));
    long size = (places + count - 1) / count;
    if (size > allowed) {
      return atLeast((int) ((places + allowed - 1) / allowed), mostPerBlock, parts, k);
    }
    int kept = (int) Math.min(count, PLACE_BYTES / (size * (size + overhead)));
    int triangles = (int) Math.min(MOST_TRIANGLES, TRIANGLE_BYTES / 8 / (size * Math.max(1, kept)));
    return new BlockLayout(count, kept, triangles);
  }
}
