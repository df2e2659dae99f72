package dev.roundcut.engine.spectral;

/**
 * The numbers of blocks that keep a certificate within 32 MiB.
 *
 * <p>A client in a block of b takes {@code b + 8k + 4} bytes, and a triangle takes 8.
 */
record Layout(int clients, int k) {
  private static final int CLIENT_BYTES = 24 << 20;
  private static final int TRIANGLE_BYTES = 8 << 20;
  private static final int LARGEST_BLOCK = 2048;

  /** Whether the blocks can hold enough clients per cluster to prove anything. */
  boolean isUseful() {
    return clients > k && largestBlock() >= Math.min(clients, 4L * k);
  }

  int firstCount() {
    return countFor(Math.min(largestBlock(), Math.max(400, 20L * k)));
  }

  /** The count that makes blocks about twice as large, as far as that is allowed. */
  int after(int count) {
    return Math.max(leastCount(), count / 2);
  }

  int leastCount() {
    return countFor(largestBlock());
  }

  int trianglesPerClient() {
    return Math.min(64, TRIANGLE_BYTES / 8 / clients);
  }

  private long largestBlock() {
    return Math.min(LARGEST_BLOCK, CLIENT_BYTES / clients - 8L * k - 4);
  }

  private int countFor(long blockSize) {
    return (int) ((clients + blockSize - 1) / blockSize);
  }
}
