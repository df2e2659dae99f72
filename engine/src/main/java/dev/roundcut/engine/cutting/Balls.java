package dev.roundcut.engine.cutting;

import dev.roundcut.engine.proof.Evidence.WeightedPacking;
import dev.roundcut.spi.Packing;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Conversions between a plugin's packings and a certificate's. */
final class Balls {
  /** A condition on a ball. */
  interface Condition {
    boolean holds(int client, double radius);
  }

  private Balls() {}

  static Packing select(Packing packing, Condition condition) {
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

  /** A block's packing, in the numbers that its members have among all clients. */
  static WeightedPacking renumbered(WeightedPacking packing, int[] members) {
    int[] clients = Arrays.stream(packing.clients()).map(v -> members[v]).toArray();
    return new WeightedPacking(packing.weight(), clients, packing.radii());
  }
}
