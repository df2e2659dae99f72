package dev.roundcut.benchmarks;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.Geometry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The distances from one point to all clients. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and calls prepare.
public class Distances extends Kernel {
  /** A metric and a dimension. */
  @Param({"EUCLIDEAN/2", "EUCLIDEAN/16", "EUCLIDEAN/128", "MANHATTAN/16", "GREAT_CIRCLE/2"})
  public String space;

  private Geometry geometry;
  private double[] points;

  @Setup
  public void prepare() {
    String[] parts = space.split("/", 2);
    int dimension = Integer.parseInt(parts[1]);
    geometry = new Geometry(Metric.valueOf(parts[0]), dimension);
    points = geometry.embed(Cube.points(Cube.CLIENTS, dimension));
  }

  @Benchmark
  public double toAll() {
    double sum = 0;
    for (int client = 0; client < Cube.CLIENTS; client++) {
      sum += geometry.between(points, client, points, 0);
    }
    return sum;
  }
}
