package dev.roundcut.engine.spectral;

/** Weighted points, whose rows lie one after another in a shared array. */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
record Cloud(double[] coordinates, int dimension, double[] weights) {
  int size() {
    return weights.length;
  }

  double at(int client, int axis) {
    return coordinates[client * dimension + axis];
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
