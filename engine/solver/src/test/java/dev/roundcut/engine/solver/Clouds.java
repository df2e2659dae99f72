package dev.roundcut.engine.solver;

import dev.roundcut.engine.Instance;
import java.util.Arrays;
import java.util.Random;

/** Generated clients. */
final class Clouds {
  private Clouds() {}

  /** Unit Gaussians around so many means in a cube of side 20. */
  static Instance blobs(int size, int dimension, int count) {
    Random random = new Random(size);
    double[] means = random.doubles((long) count * dimension, 0, 20).toArray();
    double[] coordinates = new double[size * dimension];
    Arrays.setAll(coordinates, i -> means[i % means.length] + random.nextGaussian());
    return Instance.ofPoints(coordinates, dimension);
  }

  static Instance line(double... places) {
    return Instance.ofPoints(places, 1);
  }
}
