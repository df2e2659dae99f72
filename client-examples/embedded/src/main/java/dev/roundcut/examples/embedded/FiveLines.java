package dev.roundcut.examples.embedded;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import java.util.Locale;

/** Solves and verifies, with no gRPC. */
public final class FiveLines {
  private FiveLines() {}

  /** Splits four points on a line into two pairs. */
  public static void main(String[] args) {
    Instance points = Instance.ofPoints(new double[][] {{0, 0}, {1, 0}, {9, 0}, {10, 0}});
    Problem problem = Problem.of("k-means", points).with("k", 2);
    Roundcut roundcut = Roundcut.create();
    Result result = roundcut.solve(problem);
    boolean valid = roundcut.verify(problem, result).valid();

    System.out.printf(Locale.ROOT, "cost: %.2f%nvalid: %b%n", result.cost(), valid);
  }
}
