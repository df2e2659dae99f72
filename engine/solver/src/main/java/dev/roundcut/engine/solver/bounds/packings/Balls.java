package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Packing;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Conversions between a plugin's packings and a certificate's. */
final class Balls {
  /** A condition on a ball. */
  interface BallCondition {
    boolean holds(int client, double radius);
  }

  private Balls() {}

  static Packing select(Packing packing, BallCondition condition) {
    int[] balls =
        IntStream.range(0, packing.size())
            .filter(ball -> condition.holds(packing.client(ball), packing.radius(ball)))
            .toArray();
    return Packing.of(
        Arrays.stream(balls).map(packing::client).toArray(),
        Arrays.stream(balls).mapToDouble(packing::radius).toArray());
  }

  static WeightedPacking weighted(Packing packing, double weight) {
    return new WeightedPacking(
        weight,
        IntStream.range(0, packing.size()).map(packing::client).toArray(),
        IntStream.range(0, packing.size()).mapToDouble(packing::radius).toArray());
  }

  static Packing unweighted(WeightedPacking packing) {
    return Packing.of(packing.clients(), packing.radii());
  }

  /** The least distance between the middles of two balls; infinite for one ball. */
  static double leastDistance(WeightedPacking packing, Clients space) {
    int[] middles = packing.clients();
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < middles.length; a++) {
      for (int b = 0; b < a; b++) {
        least = Math.min(least, space.distance(middles[a], middles[b]));
      }
    }
    return least;
  }

  static WeightedPacking withRadius(WeightedPacking packing, double radius) {
    double[] radii = new double[packing.clients().length];
    Arrays.fill(radii, radius);
    return new WeightedPacking(packing.weight(), packing.clients(), radii);
  }

  /** A block's packing, in the numbers that its members have among all clients. */
  static WeightedPacking renumbered(WeightedPacking packing, int[] members) {
    int[] clients = Arrays.stream(packing.clients()).map(v -> members[v]).toArray();
    return new WeightedPacking(packing.weight(), clients, packing.radii());
  }
}
