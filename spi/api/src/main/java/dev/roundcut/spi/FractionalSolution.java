package dev.roundcut.spi;

/**
 * A point of a {@link Relaxation}. Its value is the weighted sum of the clients' costs, plus the
 * opening cost of its centres. The host implements this interface. A point is good only during the
 * call that receives it.
 */
public interface FractionalSolution {
  /** What a unit of the client's weight pays, over all its rings. Finite, from 0 up. */
  double cost(int client);

  /** The part of that cost which pays for being served in a ring, counted outwards from 0. */
  double cost(int client, int ring);

  /**
   * How much of a centre lies in the open ball around a client, from 0 to 1. It never falls as the
   * radius grows.
   *
   * <p>With one ring this is Markov's inequality, {@code max(0, 1 - cost / price)}, where the price
   * is the client's service cost at the radius. With more, each ring that reaches past the radius
   * subtracts its own cost, over the price at the radius or at the ring's inner edge, whichever is
   * farther. The mass is 0 where the price is 0. It is 1 where the price is infinite, or, times the
   * client's weight, reaches the opening cost.
   */
  double mass(int client, double radius);

  /** The number of open centres: k, or a variable when each centre has an opening cost. */
  double centers();

  /**
   * For a radius goal, the radius on trial: the price is 1 from there on, and 0 below, so the value
   * is the weight left out. For a sum, 0.
   */
  double guess();

  /** Whether the balls together hold more than {@link #centers}, beyond round-off. */
  default boolean violates(Packing packing) {
    double held = 0;
    for (int ball = 0; ball < packing.size(); ball++) {
      held += mass(packing.client(ball), packing.radius(ball));
    }
    return held > centers() + 1e-9;
  }
}
