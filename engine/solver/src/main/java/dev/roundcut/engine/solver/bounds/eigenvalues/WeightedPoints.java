package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.CoordinateSpace;
import java.util.Arrays;
import java.util.Random;

/** Weighted points, whose rows lie one after another in a shared array. */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
record WeightedPoints(double[] coordinates, int dimension, double[] weights) {
  static WeightedPoints of(CoordinateSpace space) {
    return new WeightedPoints(space.points(), space.width(), space.weights());
  }

  int size() {
    return weights.length;
  }

  double at(int client, int axis) {
    return coordinates[client * dimension + axis];
  }

  /** The same points, each with the weight of one of its equal parts. */
  WeightedPoints divided(int[] parts) {
    double[] each = new double[size()];
    Arrays.setAll(each, client -> weights[client] / parts[client]);
    return new WeightedPoints(coordinates, dimension, each);
  }

  /** The weighted mean of some clients, summed from the first so that translation does no harm. */
  double[] mean(int[] clients) {
    double total = weight(clients);
    double[] mean = new double[dimension];
    for (int client : clients) {
      double share = weights[client] / total;
      for (int axis = 0; axis < dimension; axis++) {
        mean[axis] += share * (at(client, axis) - at(clients[0], axis));
      }
    }
    for (int axis = 0; axis < dimension; axis++) {
      mean[axis] += at(clients[0], axis);
    }
    return mean;
  }

  /** Where some clients lie about their mean, along an axis found by steps of the power method. */
  double[] alongWidest(int[] clients, int steps) {
    double[] centre = mean(clients);
    double total = weight(clients);
    double[] along = new Random(1).doubles(clients.length, -1, 1).toArray();
    for (int step = 0; step < steps; step++) {
      double[] widest = new double[dimension];
      for (int i = 0; i < clients.length; i++) {
        double factor = weights[clients[i]] / total * along[i];
        for (int axis = 0; axis < dimension; axis++) {
          widest[axis] += factor * (at(clients[i], axis) - centre[axis]);
        }
      }
      double length = Arrays.stream(widest).reduce(Double.MIN_NORMAL, StrictMath::hypot);
      Arrays.setAll(widest, axis -> widest[axis] / length);
      for (int i = 0; i < clients.length; i++) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
          sum += widest[axis] * (at(clients[i], axis) - centre[axis]);
        }
        along[i] = sum;
      }
    }
    return along;
  }

  /** The largest squared distance from some clients to their mean. */
  double squaredRadius(int[] clients) {
    double[] mean = mean(clients);
    double farthest = 0;
    for (int client : clients) {
      double squares = 0;
      for (int axis = 0; axis < dimension; axis++) {
        squares += Math.pow(at(client, axis) - mean[axis], 2);
      }
      farthest = Math.max(farthest, squares);
    }
    return farthest;
  }

  double weight(int[] clients) {
    double total = 0;
    for (int client : clients) {
      total += weights[client];
    }
    return total;
  }

  /** Half the squared distance between each two of some clients. */
  double[][] halfSquaredDistances(int[] clients) {
    int size = clients.length;
    double[][] columns = new double[dimension][size];
    for (int i = 0; i < size; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        columns[axis][i] = at(clients[i], axis);
      }
    }
    double[][] halves = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (double[] column : columns) {
        addHalfSquares(halves[i], column, column[i]);
      }
    }
    return halves;
  }

  private static void addHalfSquares(double[] row, double[] column, double own) {
    for (int j = 0; j < row.length; j++) {
      double difference = column[j] - own;
      row[j] += 0.5 * difference * difference;
    }
  }
}
