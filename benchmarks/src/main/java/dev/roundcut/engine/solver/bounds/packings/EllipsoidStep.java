package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.benchmarks.Kernel;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One sparse cut through the centre. It stands in this package to reach {@link Ellipsoid}. */
public class EllipsoidStep extends Kernel {
  private static final int CUTS = 200;
  private static final int TERMS = 8;

  @Param({"16", "128", "512"})
  public int variables;

  private List<Halfspace> directions = List.of();

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    directions =
        Stream.generate(
                () ->
                    new Halfspace(
                        random.ints(0, variables).distinct().limit(TERMS).toArray(),
                        random.doubles(TERMS, -1, 1).toArray(),
                        0))
            .limit(CUTS)
            .toList();
  }

  /** Each invocation starts from a new ball, since endless cuts would leave no volume. */
  @Benchmark
  @OperationsPerInvocation(CUTS)
  public double[] cut() {
    Ellipsoid ellipsoid = new Ellipsoid(new double[variables], 1);
    for (Halfspace direction : directions) {
      double least = direction.at(ellipsoid.center());
      if (!ellipsoid.cut(new Halfspace(direction.variables(), direction.coefficients(), least))) {
        throw new IllegalStateException("a cut through the centre left no volume");
      }
    }
    return ellipsoid.center();
  }
}
