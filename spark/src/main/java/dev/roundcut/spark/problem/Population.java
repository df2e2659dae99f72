package dev.roundcut.spark.problem;

import dev.roundcut.spark.rows.Gathering;
import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spi.Goal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * All clients of a valid problem, gathered and cached.
 *
 * @param piles one to a partition, which may be empty
 * @param count the number of distinct clients
 * @param goal that of one client: only its radius and its penalty are not everyone's
 */
public record Population(Terms terms, JavaRDD<Pile> piles, long count, Goal goal)
    implements AutoCloseable {
  public static final StorageLevel CACHED = StorageLevel.MEMORY_AND_DISK();

  static Population of(Terms terms, JavaRDD<Pile> rows, long rowCount, int blockSize) {
    int parts = partsFor(rowCount, blockSize);
    JavaRDD<Pile> piles =
        Gathering.byClient(rows, terms.width(), parts, Gathering.WeightRounding.DOWN)
            .persist(CACHED);
    boolean kept = false;
    try {
      List<Integer> sizes = piles.map(Pile::size).collect();
      long count = sizes.stream().mapToLong(size -> size).sum();
      if (2 * partsFor(count, blockSize) <= parts) {
        return of(terms, piles, count, blockSize);
      }
      Pile client =
          piles.filter(pile -> pile.size() > 0).map(pile -> pile.pick(IntStream.of(0))).first();
      Population population = new Population(terms, piles, count, terms.goal(client, count));
      kept = true;
      return population;
    } finally {
      if (!kept) {
        piles.unpersist(false);
      }
    }
  }

  /** These clients, with limits on sums that forgive nothing; empty if there is no such limit. */
  public Optional<Population> withExactLimits() {
    return terms
        .state(terms.someClient())
        .withExactLimits()
        .map(exact -> new Population(terms, piles, count, exact.goal()));
  }

  public int parts() {
    return piles.getNumPartitions();
  }

  @Override
  public void close() {
    piles.unpersist(false);
  }

  private static int partsFor(long count, int blockSize) {
    return Math.toIntExact((count + blockSize - 1) / blockSize);
  }
}
