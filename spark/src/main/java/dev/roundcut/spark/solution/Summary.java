package dev.roundcut.spark.solution;

import dev.roundcut.spark.rows.Pile;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rows that each stand for a group of clients. Immutable. */
final class Summary implements Serializable {
  private static final long serialVersionUID = 1;

  /** Each row with the weight of its group. */
  final Pile rows;

  /** The weight that each row has itself, where the rows are clients. */
  private final double[] ownWeights;

  Summary(Pile rows, double[] ownWeights) {
    this.rows = rows;
    this.ownWeights = ownWeights;
  }

  /** Clients that stand for themselves. */
  static Summary of(Pile clients) {
    return new Summary(clients, clients.weights());
  }

  /** The rows with their own weights. */
  Pile clients() {
    return rows.weighing(ownWeights);
  }

  Summary pick(int[] some) {
    return new Summary(
        rows.pick(IntStream.of(some)),
        IntStream.of(some).mapToDouble(i -> ownWeights[i]).toArray());
  }

  static Summary join(int width, Iterable<Summary> parts) {
    Pile.Builder rows = new Pile.Builder(width);
    DoubleStream.Builder ownWeights = DoubleStream.builder();
    for (Summary part : parts) {
      rows.addAll(part.rows);
      Arrays.stream(part.ownWeights).forEach(ownWeights);
    }
    return new Summary(rows.build(), ownWeights.build().toArray());
  }
}
