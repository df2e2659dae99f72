package dev.roundcut.engine.checker.boxes;

import static dev.roundcut.engine.model.RoundingError.EPSILON;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.ClientPrices;
import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.Geometry;
import java.util.Arrays;

/**
 * The paying clients, in the coordinates that the boxes follow. No distance here exceeds the true
 * one by more than {@link #lengthError}. Clients that lie near each other are stored near each
 * other.
 */
final class BoxFrame {
  /** The most axes that a split can name. */
  static final int MOST_AXES = 255;

  /** Clients are stored by the squares of a grid with this side, for the processor's cache. */
  private static final int GRID = 128;

  /** Axes are refused if their squared norm is not within this factor of 1. */
  private static final double NORM_FACTOR = 2;

  /** The operations of a product of two vectors, besides one for each coordinate. */
  private static final int PRODUCT_OPERATIONS = 4;

  /** The longest array that every JVM allows. */
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** For each client: its coordinates, its rate, its weight, and how far away it pays. */
  final double[] records;

  final int width;
  final int stride;
  final int count;
  final double lengthError;
  final double[] low;
  final double[] high;
  private final double[] origin;
  private final double[] axes;

  BoxFrame(Geometry geometry, double[] points, ClientPrices prices, double[] givenAxes) {
    int full = geometry.width();
    if (givenAxes.length > 0 && geometry.metric() != Metric.EUCLIDEAN) {
      throw new InvalidProofException("only Euclidean boxes may follow axes of their own");
    }
    if (givenAxes.length % full != 0 || givenAxes.length / full > Math.min(full, MOST_AXES)) {
      throw new InvalidProofException(
          "the axes must be at most " + full + " vectors of " + full + " values");
    }
    this.axes = shrunk(givenAxes, full);
    this.width = axes.length == 0 ? full : axes.length / full;
    this.stride = width + 3;
    int[] payers = inGridOrder(points, full, prices);
    this.count = payers.length;
    if ((long) count * stride > LONGEST_ARRAY) {
      throw new InvalidProofException("boxes cannot cover so many coordinates");
    }
    int first = count == 0 ? 0 : payers[0];
    this.origin = Arrays.copyOfRange(points, first * full, (first + 1) * full);
    this.records = new double[count * stride];
    this.low = new double[width];
    this.high = new double[width];
    double longest = 0;
    for (int i = 0; i < count; i++) {
      longest = Math.max(longest, place(points, payers[i], i * stride));
      for (int axis = 0; axis < width; axis++) {
        double value = records[i * stride + axis];
        low[axis] = i == 0 ? value : Math.min(low[axis], value);
        high[axis] = i == 0 ? value : Math.max(high[axis], value);
      }
    }
    this.lengthError =
        geometry.lengthError() + longest * width * (full + PRODUCT_OPERATIONS) * EPSILON;
    for (int i = 0; i < count; i++) {
      int v = payers[i];

      records[i * stride + width] = prices.rate(v);
      records[i * stride + width + 1] = prices.weight(v);
      records[i * stride + width + 2] = geometry.lengthBeyond(prices.reach(v), lengthError);
    }
  }

  /** A point of the instance's space that lies at these coordinates of the frame. */
  double[] restore(double[] position) {
    if (axes.length == 0) {
      return position.clone();
    }
    double[] point = origin.clone();
    for (int i = 0; i < axes.length; i++) {
      point[i % point.length] += axes[i] * position[i / point.length];
    }
    return point;
  }

  /**
   * Writes a client's coordinates, and returns the length that their rounding error scales with.
   */
  private double place(double[] points, int client, int at) {
    int full = origin.length;
    if (axes.length == 0) {
      System.arraycopy(points, client * full, records, at, full);
      return 0;
    }
    double length = 0;
    for (int j = 0; j < full; j++) {
      double offset = points[client * full + j] - origin[j];
      length += Math.abs(offset);
      for (int axis = 0; axis < width; axis++) {
        records[at + axis] += axes[axis * full + j] * offset;
      }
    }
    return length;
  }

  /** The axes, scaled so that they lengthen no vector. Gershgorin's circles bound their norm. */
  private static double[] shrunk(double[] axes, int full) {
    int count = axes.length / full;
    double widest = 0;
    for (int a = 0; a < count; a++) {
      double circle = 0;
      for (int b = 0; b < count; b++) {
        double product = 0;
        for (int j = 0; j < full; j++) {
          product += axes[a * full + j] * axes[b * full + j];
        }
        circle += Math.abs(product);
      }
      widest = Math.max(widest, circle);
    }
    if (count > 0 && !(widest > 1 / NORM_FACTOR && widest < NORM_FACTOR)) {
      throw new InvalidProofException("the axes are not orthonormal");
    }
    double operations = (double) (count + PRODUCT_OPERATIONS) * (full + PRODUCT_OPERATIONS);
    double norm = Math.sqrt(widest) * (1 + 2 * operations * EPSILON);
    return Arrays.stream(axes).map(value -> value / norm).toArray();
  }

  /** The clients with a price, sorted by a grid on two coordinates. Any order would be valid. */
  private static int[] inGridOrder(double[] points, int full, ClientPrices prices) {
    int[] payers = prices.payers();
    if (payers.length < GRID * GRID) {
      return payers;
    }
    int[] squares = new int[payers.length];
    for (int axis = 0; axis < Math.min(2, full); axis++) {
      int offset = axis;
      var range =
          Arrays.stream(payers).mapToDouble(v -> points[v * full + offset]).summaryStatistics();
      double step = (range.getMax() - range.getMin()) / GRID;
      for (int i = 0; i < payers.length; i++) {
        int strip = (int) ((points[payers[i] * full + axis] - range.getMin()) / step);
        squares[i] = squares[i] * GRID + Math.min(GRID - 1, strip);
      }
    }
    int[] starts = new int[GRID * GRID + 1];
    for (int square : squares) {
      starts[square + 1]++;
    }
    for (int square = 1; square < starts.length; square++) {
      starts[square] += starts[square - 1];
    }
    int[] sorted = new int[payers.length];
    for (int i = 0; i < payers.length; i++) {
      sorted[starts[squares[i]]++] = payers[i];
    }
    return sorted;
  }
}
