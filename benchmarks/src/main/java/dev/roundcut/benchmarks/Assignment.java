package dev.roundcut.benchmarks;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.checker.OutlierChoice;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each client's nearest centre and the total cost, as every answer is appraised. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class Assignment extends Kernel {
  @Param({"2", "16", "128"})
  public int dimension;

  private final Budget budget = Cube.budget();
  private ValidatedProblem statement;
  private List<Center> centers;

  @Setup
  public void prepare() {
    statement = Cube.statement("k-means", dimension);
    double[] packed = Cube.points(Cube.CENTERS, dimension);
    centers =
        IntStream.range(0, Cube.CENTERS)
            .mapToObj(c -> Arrays.copyOfRange(packed, c * dimension, (c + 1) * dimension))
            .map(Center::at)
            .toList();
  }

  @Benchmark
  public double nearest() {
    return new Solution(statement, centers, OutlierChoice.NONE, budget).cost();
  }
}
