package dev.roundcut.spark.proof;

import dev.roundcut.engine.Result;
import dev.roundcut.spark.problem.Calls;
import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spark.solution.CostedCenters;
import dev.roundcut.spark.solution.Refinement;
import dev.roundcut.v1.Proof;
import dev.roundcut.wire.Proofs;
import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;

/** Has the engine certify each block in a task, and stores the certificates. */
public final class Certification {
  /** The proof data set: a row for each block that has clients. */
  static final StructType SCHEMA =
      new StructType()
          .add("block", DataTypes.IntegerType)
          .add("blocks", DataTypes.IntegerType)
          .add("lowerBound", DataTypes.DoubleType)
          .add("proof", DataTypes.BinaryType);

  /** Certified blocks, which stay cached until they are closed, and their bound on the whole. */
  private record Attempt(JavaRDD<Row> rows, double bound) implements AutoCloseable {
    @Override
    public void close() {
      rows.unpersist(false);
    }
  }

  private final SparkSession spark;
  private final Population population;
  private final Calls calls;
  private final CostedCenters figures;
  private final String path;

  /** An empty path keeps no proof. */
  public Certification(
      SparkSession spark, Population population, Calls calls, CostedCenters figures, String path) {
    this.spark = spark;
    this.population = population;
    this.calls = calls;
    this.figures = figures;
    this.path = path;
  }

  /**
   * Returns the bound. A radius is first bounded on one subset, with the whole allowance. Many
   * outliers can swallow that subset, and then the blocks, which share the allowance, do better.
   */
  public double run(Refinement refinement) {
    if (!population.goal().isRadius()) {
      try (Attempt blocks = certify(Dealing.of(population, figures))) {
        return store(blocks);
      }
    }
    try (Attempt subset = certify(refinement.witnesses(figures.centers()))) {
      if (population.goal().outliers() == 0
          || population.parts() == 1
          || subset.bound() >= (1 - calls.gap()) * figures.cost()) {
        return store(subset);
      }
      try (Attempt blocks = certify(Dealing.of(population, figures))) {
        return store(blocks.bound() > subset.bound() ? blocks : subset);
      }
    }
  }

  private Attempt certify(JavaRDD<Pile> piles) {
    int blocks = piles.getNumPartitions();
    Calls engine = calls;
    double[][] centers = figures.centers();
    boolean keep = !path.isEmpty();
    JavaRDD<Row> rows =
        piles.mapPartitionsWithIndex(
            (block, one) -> {
              Pile pile = one.next();
              if (pile.size() == 0) {
                return Collections.emptyIterator();
              }
              Result result = engine.audit(pile, centers);
              byte[] proof = keep ? encode(engine, pile, result) : new byte[0];
              return List.of(RowFactory.create(block, blocks, result.lowerBound(), proof))
                  .iterator();
            },
            false);
    rows.persist(StorageLevel.DISK_ONLY());
    List<Double> bounds = rows.map(row -> row.getDouble(2)).collect();
    return new Attempt(rows, BlockBounds.combine(population.goal(), bounds, blocks));
  }

  /** Without the timings, a retry writes the same bytes. */
  private static byte[] encode(Calls calls, Pile pile, Result result) {
    Proof.Builder proof = Proofs.toMessage(calls.terms().problem(pile), result).toBuilder();
    return proof.setResult(proof.getResult().toBuilder().clearStats()).build().toByteArray();
  }

  private double store(Attempt attempt) {
    if (!path.isEmpty()) {
      spark.createDataFrame(attempt.rows(), SCHEMA).write().parquet(path);
    }
    return Math.min(figures.cost(), attempt.bound());
  }
}
