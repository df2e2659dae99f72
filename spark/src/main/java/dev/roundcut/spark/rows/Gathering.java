package dev.roundcut.spark.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Brings the rows of each client together, in a partition that its hash picks. Every partition then
 * holds one pile of distinct clients in a fixed order, and is a random sample of them all. Weights
 * add up exactly, so the outcome depends on neither the order nor the partitions of the input.
 */
public final class Gathering {
  /** Which way a client's total weight is rounded. */
  public enum WeightRounding {
    DOWN,
    UP
  }

  private Gathering() {}

  public static JavaRDD<Pile> byClient(
      JavaRDD<Pile> rows, int width, int parts, WeightRounding rounding) {
    return send(rows.flatMapToPair(pile -> cut(merge(pile, ExactSum::parts), parts)), width, parts)
        .map(
            pile ->
                merge(
                    pile,
                    sum ->
                        new double[] {
                          rounding == WeightRounding.UP ? sum.ceiling() : sum.floor()
                        }));
  }

  /** Sends each pile to the partition of its key, where they join in no fixed order. */
  public static JavaRDD<Pile> send(JavaPairRDD<Integer, Pile> piles, int width, int parts) {
    return piles
        .partitionBy(new HashPartitioner(parts))
        .values()
        .mapPartitions(
            arrived -> {
              Pile.Builder joined = new Pile.Builder(width);
              arrived.forEachRemaining(joined::addAll);
              return List.of(joined.build()).iterator();
            });
  }

  /** The rows in the fixed order, each client once. */
  public static Pile sorted(Pile pile) {
    return merge(pile, sum -> new double[] {sum.floor()});
  }

  /** Sorts the rows, and replaces those of one client by a row for each weight of their total. */
  private static Pile merge(Pile pile, Function<ExactSum, double[]> weightsOf) {
    int[] order = order(pile);
    Pile.Builder merged = new Pile.Builder(pile.width());
    int end = 0;
    for (int start = 0; start < order.length; start = end) {
      ExactSum total = new ExactSum();
      do {
        total.add(pile.weight(order[end++]));
      } while (end < order.length && pile.compare(order[start], pile, order[end]) == 0);
      if (end == start + 1) {
        merged.add(pile, order[start], pile.weight(order[start]));
      } else {
        for (double weight : weightsOf.apply(total)) {
          merged.add(pile, order[start], weight);
        }
      }
    }
    return merged.build();
  }

  /** Sorts primitive keys, the top of the hash above the row, and compares only rows that tie. */
  private static int[] order(Pile pile) {
    long[] keys = new long[pile.size()];
    Arrays.setAll(keys, row -> (pile.hash(row) >>> 31 << 31) | row);
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) (keys[i] & Integer.MAX_VALUE));
    int end = 0;
    for (int start = 0; start < keys.length; start = end) {
      do {
        end++;
      } while (end < keys.length && keys[end] >>> 31 == keys[start] >>> 31);
      if (end > start + 1) {
        int[] tied =
            Arrays.stream(order, start, end)
                .boxed()
                .sorted((a, b) -> pile.compare(a, pile, b))
                .mapToInt(row -> row)
                .toArray();
        System.arraycopy(tied, 0, order, start, tied.length);
      }
    }
    return order;
  }

  /** Cuts sorted rows where their partition changes. */
  private static Iterator<Tuple2<Integer, Pile>> cut(Pile sorted, int parts) {
    List<Tuple2<Integer, Pile>> pieces = new ArrayList<>();
    int end = 0;
    for (int start = 0; start < sorted.size(); start = end) {
      int part = partOf(sorted, start, parts);
      do {
        end++;
      } while (end < sorted.size() && partOf(sorted, end, parts) == part);
      pieces.add(new Tuple2<>(part, sorted.pick(IntStream.range(start, end))));
    }
    return pieces.iterator();
  }

  private static int partOf(Pile pile, int row, int parts) {
    return (int) (((pile.hash(row) >>> 31) * parts) >>> 32);
  }
}
