package dev.roundcut.spark.proof;

import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.problem.Served;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.rows.Gathering;
import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spark.solution.CostedCenters;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Deals the clients into blocks whose mean is the whole: with B blocks, a client's weights in them
 * add up to B times its own, rounded down.
 *
 * <p>The partitions are random samples already, so most clients stay where they are. One that
 * matters much, by its share of the cost or of its cluster's weight, is cut into equal shares for
 * several blocks: whole, it would distort one block and be missed in all the others.
 *
 * @param count the number of clients
 */
record Dealing(Terms terms, CostedCenters figures, long count, int blocks) implements Serializable {
  /** A share matters up to twice this many times as much as the mean client. */
  private static final double SHARE = 3;

  /** One pile to a partition, which may be empty. */
  static JavaRDD<Pile> of(Population population, CostedCenters figures) {
    int blocks = population.parts();
    Terms terms = population.terms();
    Dealing dealing = new Dealing(terms, figures, population.count(), blocks);
    JavaRDD<Pile> piles = population.piles();
    JavaPairRDD<Integer, Pile> sent =
        JavaPairRDD.fromJavaRDD(
            piles.mapPartitionsWithIndex(
                (home, one) -> dealing.shares(one.next(), home, /* away= */ true), false));
    JavaRDD<Pile> kept =
        piles.mapPartitionsWithIndex(
            (home, one) -> {
              Pile.Builder own = new Pile.Builder(terms.width());
              dealing
                  .shares(one.next(), home, /* away= */ false)
                  .forEachRemaining(piece -> own.addAll(piece._2()));
              return List.of(own.build()).iterator();
            },
            false);
    return kept.zip(Gathering.send(sent, terms.width(), blocks))
        .map(both -> both._1().plus(Gathering.sorted(both._2())));
  }

  /** A partition's shares for the other blocks, or else for its own. */
  private Iterator<Tuple2<Integer, Pile>> shares(Pile pile, int home, boolean away) {
    Map<Integer, Pile.Builder> byBlock = new TreeMap<>();
    int[] counts = pile.size() == 0 ? new int[0] : shareCounts(pile);
    for (int row = 0; row < counts.length; row++) {
      int shares = counts[row];
      double weight = share(pile.weight(row), shares);
      for (int share = away ? 1 : 0; share < (away ? shares : 1); share++) {
        int block = (int) ((home + (long) share * blocks / shares) % blocks);
        byBlock.computeIfAbsent(block, b -> new Pile.Builder(pile.width())).add(pile, row, weight);
      }
    }
    return byBlock.entrySet().stream()
        .map(block -> new Tuple2<>(block.getKey(), block.getValue().build()))
        .iterator();
  }

  /** They add up to at most 1 + 2 / SHARE times the number of clients. */
  private int[] shareCounts(Pile pile) {
    Served served = new Served(terms, pile, figures.centers());
    int[] counts = new int[pile.size()];
    Arrays.setAll(
        counts,
        row -> {
          double weight = pile.weight(row);
          double ofCluster = weight / figures.weights()[served.center(row)];
          double ofCost = figures.service() > 0 ? served.paid(row) / figures.service() : 0;
          double importance = count * Math.max(ofCost, ofCluster / figures.centers().length);
          return (int) Math.max(1, Math.min(blocks, importance / SHARE));
        });
    return counts;
  }

  /** The weight times blocks over shares, rounded down at both steps. */
  private double share(double weight, int shares) {
    double product = weight * blocks;
    double total = Math.fma(weight, blocks, -product) < 0 ? Math.nextDown(product) : product;
    double share = total / shares;
    return Math.fma(share, shares, -total) > 0 ? Math.nextDown(share) : share;
  }
}
