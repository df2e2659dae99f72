package dev.roundcut.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Planar rows for {@link LocalSpark#frame}. */
final class Towns {
  private Towns() {}

  /** Six round towns, one after another, with weights that do not add up exactly. */
  static List<double[]> sorted(int count) {
    Random random = new Random(7);
    List<double[]> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      int town = 6 * row / count;
      double x = 10 * town + 2 * random.nextGaussian();
      double y = 10 * (town % 2) + 2 * random.nextGaussian();
      rows.add(
          new double[] {Math.rint(8 * x) / 8, Math.rint(8 * y) / 8, 0.5 + random.nextDouble(), 1});
    }
    return rows;
  }
}
