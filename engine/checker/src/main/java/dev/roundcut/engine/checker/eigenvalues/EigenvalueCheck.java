package dev.roundcut.engine.checker.eigenvalues;

import static dev.roundcut.engine.checker.eigenvalues.SlackMatrix.FIXED_ROUNDINGS;
import static dev.roundcut.engine.checker.eigenvalues.SlackMatrix.PRODUCTS_A_DISTANCE;
import static dev.roundcut.engine.checker.eigenvalues.SlackMatrix.requireFinite;
import static dev.roundcut.engine.model.RoundingError.EPSILON;
import static dev.roundcut.engine.model.RoundingError.UNDERFLOW;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.CertificateData.EigenvalueBlock;
import java.util.List;

/**
 * Checks eigenvalue bounds on blocks that share out the clients' weights, for Euclidean k-means.
 *
 * <p>With {@code s = sqrt(w)}, a partition of a block into k clusters costs at least {@code <A,
 * Z>}, where Z is a projection of rank k with {@code Z s = s}, and A is {@code s[i] s[j] (D[i][j] /
 * 2 - N[i][j])} less multiples of triangle inequalities. If {@code A - (y s' + s y') / 2 + L L' -
 * tau I} is positive semidefinite, that is at least {@code y's - |L|^2 + k tau}.
 * docs/eigenvalues.md derives the allowance for rounding.
 */
public final class EigenvalueCheck {
  /** The matrix of such a block takes 32 MiB, and about a second to factorise. */
  private static final int LARGEST_BLOCK = 2048;

  private final double[] coordinates;
  private final int dimension;
  private final double[] weights;
  private final int k;
  private final Budget budget;

  private EigenvalueCheck(
      double[] coordinates, int dimension, double[] weights, int k, Budget budget) {
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.weights = weights;
    this.k = k;
    this.budget = budget;
  }

  /**
   * A lower bound, at least 0, on the cost of any k centres.
   *
   * @param coordinates the clients' rows, one after another
   * @throws InvalidProofException if the certificate is malformed or false
   */
  public static double bound(
      double[] coordinates,
      int dimension,
      double[] weights,
      int k,
      CertificateData.Eigenvalues certificate,
      Budget budget) {
    List<EigenvalueBlock> blocks = certificate.blocks();
    for (int index = 0; index < blocks.size(); index++) {
      requireShape(name(index), blocks.get(index));
    }
    double[] partWeights = partWeights(weights, blocks);
    EigenvalueCheck check = new EigenvalueCheck(coordinates, dimension, partWeights, k, budget);
    double total = 0;
    for (double part : budget.map(blocks.size(), i -> check.ofBlock(name(i), blocks.get(i)))) {
      total = Math.max(total, Math.nextDown(total + part));
    }
    return total;
  }

  /** The weight of one part of each client named, rounded down. No part may be taken twice. */
  private static double[] partWeights(double[] weights, List<EigenvalueBlock> blocks) {
    double[] partWeights = new double[weights.length];
    int[] parts = new int[weights.length];
    int[] taken = new int[weights.length];
    for (int index = 0; index < blocks.size(); index++) {
      EigenvalueBlock block = blocks.get(index);
      for (int i = 0; i < block.clients().length; i++) {
        int client = block.clients()[i];
        int cut = block.parts()[i];
        if (client < 0 || client >= weights.length) {
          throw new InvalidProofException(
              name(index) + " names client " + client + ", but there are " + weights.length);
        }
        if (taken[client] > 0 && parts[client] != cut) {
          throw new InvalidProofException(
              name(index) + " cuts client " + client + " into " + cut + ", not " + parts[client]);
        }
        parts[client] = cut;
        taken[client]++;
        partWeights[client] = cut == 1 ? weights[client] : Math.nextDown(weights[client] / cut);
        if (taken[client] > cut || partWeights[client] <= 0) {
          throw new InvalidProofException(
              name(index) + " takes more of client " + client + " than its " + cut + " parts hold");
        }
      }
    }
    return partWeights;
  }

  private static String name(int index) {
    return "eigenvalue block " + index;
  }

  private static void requireShape(String name, EigenvalueBlock block) {
    int size = block.clients().length;
    if (size == 0 || size > LARGEST_BLOCK) {
      throw new InvalidProofException(
          name + " has " + size + " clients, not 1 to " + LARGEST_BLOCK);
    }
    int pairs = size * (size - 1) / 2;
    char[] numbers = block.multipliers();
    if (numbers.length < pairs || (numbers.length - pairs) % 4 != 0) {
      throw new InvalidProofException(
          name + " has " + numbers.length + " multipliers, not " + pairs + " and 4 per triangle");
    }
    for (int at = pairs; at < numbers.length; at += 4) {
      int i = numbers[at];
      int j = numbers[at + 1];
      int l = numbers[at + 2];
      if (Math.max(i, Math.max(j, l)) >= size || i == j || i == l) {
        throw new InvalidProofException(name + " has the impossible triangle " + List.of(i, j, l));
      }
    }
    if (block.offsets().length != size) {
      throw new InvalidProofException(
          name + " has " + block.offsets().length + " offsets, not " + size);
    }
    if (block.parts().length != size) {
      throw new InvalidProofException(
          name + " has " + block.parts().length + " numbers of parts, not " + size);
    }
    requireFinite("the cap, scale and shift of " + name, block.cap(), block.scale(), block.shift());
    requireFinite("the offsets of " + name, block.offsets());
    requireFinite("the factors of " + name, block.factors());
    if (block.cap() < 0 || block.scale() < 0) {
      throw new InvalidProofException(
          name + " has a negative cap or scale: " + List.of(block.cap(), block.scale()));
    }
  }

  private double ofBlock(String name, EigenvalueBlock block) {
    int size = block.clients().length;
    double[] y = block.offsets();
    double[] s = new double[size];
    double value = 0;
    double offsetSum = 0;
    double rootSum = 0;
    for (int i = 0; i < size; i++) {
      s[i] = Math.sqrt(weights[block.clients()[i]]);
      value += y[i] * s[i];
      offsetSum += Math.abs(y[i]);
      rootSum += s[i];
    }
    double[][] upper = squaredDistances(block.clients());
    double pairSum = 0;
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        double q = j == i ? 0 : block.multipliers()[j * (j - 1) / 2 + i];
        double multiplier = block.scale() * (q * q);
        double half = Math.min(upper[i][j], block.cap()) / 2;
        double both = s[i] * s[j];
        upper[i][j] = both * (half - multiplier) - (y[i] * s[j] + s[i] * y[j]) / 2;
        pairSum += (both + UNDERFLOW) * (half + multiplier + UNDERFLOW);
      }
    }
    double triangleSum = subtractTriangles(block, s, upper);
    SlackMatrix slack = new SlackMatrix(name, upper, budget);
    double squares = slack.add(block.factors(), -block.shift());
    double deficit = slack.deficit();
    if (size <= k) {
      return 0;
    }
    double magnitude =
        2 * (pairSum + triangleSum) + offsetSum * rootSum + squares + Math.abs(block.shift());
    int triangles = (block.multipliers().length - size * (size - 1) / 2) / 4;
    double allowance =
        deficit + (4.0 * size + dimension + triangles + FIXED_ROUNDINGS) * EPSILON * magnitude;
    double bound = value - squares + k * (block.shift() - allowance);
    requireFinite("the bound of " + name, bound);
    return bound;
  }

  /** Subtracts each inequality times its multiplier, and returns the sum of the terms' sizes. */
  private double subtractTriangles(EigenvalueBlock block, double[] s, double[][] upper) {
    char[] numbers = block.multipliers();
    int[] clients = block.clients();
    double sum = 0;
    for (int at = s.length * (s.length - 1) / 2; at < numbers.length; at += 4) {
      int i = numbers[at];
      int j = numbers[at + 1];
      int l = numbers[at + 2];
      double q = numbers[at + 3];
      // Any number that is not negative is a sound multiplier, so this one's rounding is harmless.
      double mean = (weights[clients[j]] + weights[clients[l]]) / 2;
      double multiplier = block.scale() * (q * q) * mean * weights[clients[i]];
      sum += addTerm(upper, s, i, i, -multiplier) + addTerm(upper, s, i, j, multiplier);
      if (l != j) {
        sum += addTerm(upper, s, i, l, multiplier) + addTerm(upper, s, j, l, -multiplier);
      }
    }
    budget.spend(numbers.length);
    return sum;
  }

  /** Adds the symmetric matrix whose product with Z is {@code times * Z[a][b] / (s[a] s[b])}. */
  private static double addTerm(double[][] upper, double[] s, int a, int b, double times) {
    double partial = times / s[a];
    upper[Math.min(a, b)][Math.max(a, b)] += partial / s[b] / (a == b ? 1 : 2);
    return (Math.abs(partial) + UNDERFLOW) / s[b];
  }

  private double[][] squaredDistances(int[] clients) {
    int size = clients.length;
    double[][] upper = new double[size][size];
    double[] column = new double[size];
    for (int axis = 0; axis < dimension; axis++) {
      for (int i = 0; i < size; i++) {
        column[i] = coordinates[clients[i] * dimension + axis];
      }
      for (int i = 0; i < size; i++) {
        addSquaredDifferences(upper[i], column, i);
      }
      budget.spend((long) size * size / PRODUCTS_A_DISTANCE);
    }
    return upper;
  }

  private static void addSquaredDifferences(double[] row, double[] column, int i) {
    double own = column[i];
    for (int j = i; j < row.length; j++) {
      row[j] += (column[j] - own) * (column[j] - own);
    }
  }
}
