package dev.roundcut.spark.proof;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.problem.Show;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.rows.Gathering;
import dev.roundcut.spark.rows.Pile;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructField;

/**
 * Checks a proof data set against the clients. It knows nothing of how blocks are dealt: any blocks
 * will do whose weights add up.
 */
public final class ProofCheck {
  /** Shares are rounded down, so they may fall short by this much. They may never exceed. */
  private static final double SHORTFALL = 1e-12;

  /**
   * What a proof proves.
   *
   * @param exactLimit whether some block holds only for the exact limit on the outliers
   */
  public record Proved(double bound, boolean exactLimit) {}

  private ProofCheck() {}

  /**
   * The bound that a proof proves.
   *
   * @throws InvalidProofException at the first fault
   */
  public static Proved bound(Population population, Dataset<?> proof) {
    for (StructField field : Certification.SCHEMA.fields()) {
      if (!List.of(proof.columns()).contains(field.name())
          || !proof.schema().apply(field.name()).dataType().equals(field.dataType())) {
        throw new InvalidProofException(
            "the proof has no column %s of type %s"
                .formatted(field.name(), field.dataType().simpleString()));
      }
    }
    Terms terms = population.terms();
    JavaRDD<CheckedBlock> blocks =
        proof
            .selectExpr(Certification.SCHEMA.fieldNames())
            .javaRDD()
            .map(r -> CheckedBlock.check(terms, r));
    blocks.persist(Population.CACHED);
    try {
      List<CheckedBlock> outlines = blocks.map(CheckedBlock::outline).collect();
      int count = count(outlines);
      requireWeights(population, blocks.map(block -> block.clients), count);
      List<Double> bounds = outlines.stream().map(block -> block.bound).toList();
      return new Proved(
          BlockBounds.combine(population.goal(), bounds, count),
          outlines.stream().anyMatch(block -> block.exactLimit));
    } finally {
      blocks.unpersist(false);
    }
  }

  /** The number of blocks, which all must agree on. */
  private static int count(List<CheckedBlock> blocks) {
    if (blocks.isEmpty()) {
      throw new InvalidProofException("the proof has no blocks");
    }
    refuseFirst(blocks.stream().map(block -> block.fault).toList());
    int count = blocks.get(0).blocks;
    Set<Integer> seen = new HashSet<>();
    for (CheckedBlock block : blocks) {
      if (block.blocks != count || block.index < 0 || block.index >= count) {
        throw new InvalidProofException(
            "block %d is not one of %d blocks".formatted(block.index, count));
      }
      if (!seen.add(block.index)) {
        throw new InvalidProofException("block " + block.index + " occurs twice");
      }
    }
    return count;
  }

  /** Every row counts exactly once. A radius may rest on a single subset: at most once. */
  private static void requireWeights(Population population, JavaRDD<Pile> clients, int blocks) {
    Terms terms = population.terms();
    boolean subset = population.goal().isRadius() && blocks == 1;
    JavaRDD<Pile> claimed =
        Gathering.byClient(clients, terms.width(), population.parts(), Gathering.WeightRounding.UP);
    refuseFirst(
        population
            .piles()
            .zip(claimed)
            .map(both -> mismatch(terms, both._1(), both._2(), blocks, subset))
            .collect());
  }

  /** Walks two piles in the gathered order. Returns the first difference, or nothing. */
  private static String mismatch(Terms terms, Pile data, Pile claimed, int blocks, boolean subset) {
    int row = 0;
    int claim = 0;
    while (row < data.size() || claim < claimed.size()) {
      int order =
          row == data.size() ? 1 : claim == claimed.size() ? -1 : data.compare(row, claimed, claim);
      double weight = order <= 0 ? data.weight(row) : 0;
      double counted = order >= 0 ? claimed.weight(claim) : 0;
      // One rounding, so the sign is exact.
      double missing = Math.fma(weight, blocks, -counted);
      if (missing < 0 || (!subset && missing > SHORTFALL * weight * blocks)) {
        return "the client at %s weighs %s in the data, but %s in the proof"
            .formatted(
                order <= 0 ? Show.client(terms, data, row) : Show.client(terms, claimed, claim),
                weight,
                counted / blocks);
      }
      row += order <= 0 ? 1 : 0;
      claim += order >= 0 ? 1 : 0;
    }
    return "";
  }

  private static void refuseFirst(List<String> faults) {
    for (String fault : faults) {
      if (!fault.isEmpty()) {
        throw new InvalidProofException(fault);
      }
    }
  }
}
