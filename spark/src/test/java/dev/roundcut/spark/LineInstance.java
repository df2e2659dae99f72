package dev.roundcut.spark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Clients at whole numbers on a line, where optima are known: some best centres lie on the
 * half-integers, or for squares at means. A row is x, the weight, and a whole number c.
 */
record LineInstance(List<double[]> rows) {
  private static final int LENGTH = 60;

  /** With duplicates, weights of 0, fractional weights and a heavy client. */
  static LineInstance random(long seed) {
    Random random = new Random(seed);
    List<double[]> rows = new ArrayList<>();
    for (int row = 0; row < 150; row++) {
      int x = random.nextInt(LENGTH + 1);
      rows.add(new double[] {x, row == 0 ? 40 : random.nextInt(12) * 0.1, 12 + x % 7});
    }
    rows.sort(Comparator.comparingDouble(row -> row[0]));
    return new LineInstance(rows);
  }

  static double distance(double[] row, double[] centers) {
    double least = Double.POSITIVE_INFINITY;
    for (double center : centers) {
      least = Math.min(least, Math.abs(center - row[0]));
    }
    return least;
  }

  /** The weighted sum of what rows pay at their distances. */
  double sum(double[] centers, ToDoubleBiFunction<double[], Double> paid) {
    return rows.stream()
        .filter(row -> row[1] > 0)
        .mapToDouble(row -> row[1] * paid.applyAsDouble(row, distance(row, centers)))
        .sum();
  }

  double radius(double[] centers, double outliers) {
    List<double[]> farthestFirst = new ArrayList<>(rows);
    farthestFirst.sort(Comparator.comparingDouble(row -> -distance(row, centers)));
    BigDecimal room = new BigDecimal(outliers);
    for (double[] row : farthestFirst) {
      room = room.subtract(new BigDecimal(row[1]));
      if (room.signum() < 0) {
        return distance(row, centers);
      }
    }
    return 0;
  }

  /** Every half-integer. */
  static List<double[]> singles() {
    return IntStream.rangeClosed(0, 2 * LENGTH).mapToObj(a -> new double[] {a / 2.0}).toList();
  }

  /** Every choice of one or two half-integers. */
  static List<double[]> pairs() {
    List<double[]> pairs = new ArrayList<>();
    for (int a = 0; a <= 2 * LENGTH; a++) {
      for (int b = a; b <= 2 * LENGTH; b++) {
        pairs.add(new double[] {a / 2.0, b / 2.0});
      }
    }
    return pairs;
  }

  /** The means of the two sides of every cut. */
  List<double[]> means() {
    return IntStream.range(5, LENGTH - 5)
        .mapToObj(cut -> new double[] {mean(0, cut), mean(cut + 1, LENGTH)})
        .toList();
  }

  /** The optimum of facility location, by dynamic programming over runs of rows. */
  double facilities(double opening) {
    double[] best = new double[rows.size() + 1];
    Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
    for (int site = 0; site <= LENGTH; site++) {
      for (int from = 0; from < rows.size(); from++) {
        double cost = best[from] + opening;
        for (int to = from; to < rows.size(); to++) {
          cost += rows.get(to)[1] * Math.abs(rows.get(to)[0] - site);
          best[to + 1] = Math.min(best[to + 1], cost);
        }
      }
    }
    return best[rows.size()];
  }

  private double mean(int from, int to) {
    List<double[]> side = rows.stream().filter(row -> row[0] >= from && row[0] <= to).toList();
    return side.stream().mapToDouble(row -> row[0] * row[1]).sum()
        / side.stream().mapToDouble(row -> row[1]).sum();
  }
}
