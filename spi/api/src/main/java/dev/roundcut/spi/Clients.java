package dev.roundcut.spi;

/**
 * The clients of a problem, numbered from 0. There is at least one, and every weight is positive.
 * Rows that agree in place and in every column in use have been merged, but two clients can still
 * be at distance 0.
 *
 * <p>The host implements this interface, and it is thread-safe. When a solve ends early its methods
 * may throw an unchecked exception, which a plugin must let pass.
 */
public interface Clients {
  /** The number of clients. */
  int size();

  /** A client's weight. */
  double weight(int client);

  /**
   * The distance between two clients.
   *
   * @throws InvalidInputException if the instance gives only costs from clients to sites
   */
  double distance(int from, int to);

  /** Fills {@code distances} with the distance from one client to each. Quicker than one by one. */
  default void distancesFrom(int from, double[] distances) {
    for (int to = 0; to < size(); to++) {
      distances[to] = distance(from, to);
    }
  }
}
