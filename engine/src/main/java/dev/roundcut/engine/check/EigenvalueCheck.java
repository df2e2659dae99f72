package dev.roundcut.engine.check;

import static dev.roundcut.engine.check.SlackMatrix.ROUNDING;
import static dev.roundcut.engine.check.SlackMatrix.UNDERFLOW;
import static dev.roundcut.engine.check.SlackMatrix.requireFinite;

import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.proof.Evidence.EigenvalueBlock;
import dev.roundcut.engine.run.Budget;
import java.util.BitSet;
import java.util.List;

/**
 * Checks eigenvalue bounds on disjoint blocks of clients, for weighted Euclidean k-means.
 *
 * <p>With {@code s = sqrt(w)}, a partition of a block into k clusters costs at least {@code <A,
 * Z>}, where {@code A[i][j] = s[i] s[j] (D[i][j] / 2 - N[i][j])} and Z is a projection of rank k
 * with {@code Z s = s}. If {@code A - (y s' + s y') / 2 + L L' - tau I} is positive semidefinite,
 * that is at least {@code y's - |L|^2 + k tau}. docs/eigenvalues.md derives the allowance for
 * rounding.
 */
public final class EigenvalueCheck {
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
   * @throws Refusal if the certificate is malformed or false
   */
  public static double bound(
      double[] coordinates,
      int dimension,
      double[] weights,
      int k,
      Evidence.Eigenvalues certificate,
      Budget budget) {
    List<EigenvalueBlock> blocks = certificate.blocks();
    BitSet taken = new BitSet(weights.length);
    for (int index = 0; index < blocks.size(); index++) {
      requireShape(name(index), blocks.get(index));
      for (int client : blocks.get(index).clients()) {
        if (client < 0 || client >= weights.length) {
          throw new Refusal(
              name(index) + " names client " + client + ", but there are " + weights.length);
        }
        if (taken.get(client)) {
          throw new Refusal(name(index) + " names client " + client + " a second time");
        }
        taken.set(client);
      }
    }
    EigenvalueCheck check = new EigenvalueCheck(coordinates, dimension, weights, k, budget);
    double total = 0;
    for (double part : budget.map(blocks.size(), i -> check.ofBlock(name(i), blocks.get(i)))) {
      total = Math.max(total, Math.nextDown(total + part));
    }
    return total;
  }

  private static String name(int index) {
    return "eigenvalue block " + index;
  }

  private static void requireShape(String name, EigenvalueBlock block) {
    int size = block.clients().length;
    if (size == 0 || size > LARGEST_BLOCK) {
      throw new Refusal(name + " has " + size + " clients, not 1 to " + LARGEST_BLOCK);
    }
    int pairs = size * (size - 1) / 2;
    if (block.multipliers().length != pairs) {
      throw new Refusal(name + " has " + block.multipliers().length + " multipliers, not " + pairs);
    }
    if (block.offsets().length != size) {
      throw new Refusal(name + " has " + block.offsets().length + " offsets, not " + size);
    }
    requireFinite("the scale and shift of " + name, block.scale(), block.shift());
    requireFinite("the offsets of " + name, block.offsets());
    requireFinite("the factors of " + name, block.factors());
    if (block.scale() < 0) {
      throw new Refusal(name + " has the negative scale " + block.scale());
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
        double half = upper[i][j] / 2;
        double both = s[i] * s[j];
        upper[i][j] = both * (half - multiplier) - (y[i] * s[j] + s[i] * y[j]) / 2;
        pairSum += (both + UNDERFLOW) * (half + multiplier + UNDERFLOW);
      }
    }
    SlackMatrix slack = new SlackMatrix(name, upper, budget);
    double squares = slack.add(block.factors(), -block.shift());
    double deficit = slack.deficit();
    if (size <= k) {
      return 0;
    }
    double magnitude = 2 * pairSum + offsetSum * rootSum + squares + Math.abs(block.shift());
    double allowance = deficit + (4.0 * size + dimension + 32) * ROUNDING * magnitude;
    double bound = value - squares + k * (block.shift() - allowance);
    requireFinite("the bound of " + name, bound);
    return bound;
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
      budget.spend((long) size * size / 16);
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
