package dev.roundcut.spark.solution;

import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.problem.Served;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.rows.ExactSum;
import dev.roundcut.spark.rows.Pile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * The least radius beyond which no more than the outliers' weight lies, exactly. Positive doubles
 * are ordered as their bits are, so five histograms fix the radius, 13 bits at a time.
 */
final class RadiusSelection {
  private static final int BITS = 13;

  private final double allowance;
  private ExactSum beyond = new ExactSum();

  /** The bits of the radius lie from the one to the other. */
  private long least = 1;

  private long most = Long.MAX_VALUE;

  RadiusSelection(Population population, double[][] centers) {
    this.allowance = population.goal().outliers();
    Terms terms = population.terms();
    JavaRDD<Pile> distances = population.piles().map(pile -> distances(terms, pile, centers));
    distances.persist(Population.CACHED);
    try {
      for (int shift = 4 * BITS; least < most; shift -= BITS) {
        narrow(histogram(distances, least, most, shift), shift);
      }
    } finally {
      distances.unpersist(false);
    }
  }

  double radius() {
    return Double.longBitsToDouble(most);
  }

  /** The weight beyond the radius. */
  double unserved() {
    return beyond.floor();
  }

  /**
   * Leaves out buckets from the farthest on, and keeps the first that the allowance cannot cover.
   */
  private void narrow(Map<Long, ExactSum> histogram, int shift) {
    List<Map.Entry<Long, ExactSum>> buckets = new ArrayList<>(histogram.entrySet());
    buckets.sort(Map.Entry.comparingByKey(Comparator.reverseOrder()));
    for (Map.Entry<Long, ExactSum> bucket : buckets) {
      ExactSum with = bucket.getValue().add(beyond);
      if (with.ceiling() > allowance) {
        least = Math.max(1, bucket.getKey() << shift);
        most = ((bucket.getKey() + 1) << shift) - 1;
        return;
      }
      beyond = with;
    }
    most = 0;
  }

  private static Map<Long, ExactSum> histogram(
      JavaRDD<Pile> distances, long least, long most, int shift) {
    return distances
        .map(
            pile -> {
              Map<Long, ExactSum> buckets = new HashMap<>();
              double[] values = pile.slice(0, 1);
              for (int row = 0; row < values.length; row++) {
                long bits = Double.doubleToLongBits(values[row]);
                if (bits >= least && bits <= most) {
                  buckets.computeIfAbsent(bits >> shift, b -> new ExactSum()).add(pile.weight(row));
                }
              }
              return buckets;
            })
        .treeReduce(
            (buckets, others) -> {
              others.forEach((bucket, weight) -> buckets.merge(bucket, weight, ExactSum::add));
              return buckets;
            });
  }

  /** Each row's distance in place of its client. */
  private static Pile distances(Terms terms, Pile pile, double[][] centers) {
    Pile.Builder distances = new Pile.Builder(1);
    if (pile.size() > 0) {
      Served served = new Served(terms, pile, centers);
      IntStream.range(0, pile.size())
          .forEach(row -> distances.add(new double[] {served.distance(row)}, pile.weight(row)));
    }
    return distances.build();
  }
}
