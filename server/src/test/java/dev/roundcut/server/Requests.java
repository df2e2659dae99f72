package dev.roundcut.server;

import dev.roundcut.v1.Call;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Points;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.SolveOptions;
import dev.roundcut.v1.SolveRequest;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Requests whose answers are known. */
public final class Requests {
  /** The optimum of {@link #pairs}: each of two pairs lies 1 either side of its mean. */
  public static final double PAIRS_COST = 4;

  private Requests() {}

  public static SolveRequest.Builder pairs() {
    return request("k-means", 2, 1, DoubleStream.of(0, 2, 100, 102));
  }

  /** The same, for an objective that the test supplies. */
  public static SolveRequest.Builder pairs(String objective) {
    SolveRequest.Builder request = pairs();
    request.getProblemBuilder().setObjective(objective).clearParameters();
    return request;
  }

  /** A quick solve of cost 0 with about 9 bytes of reply a row: outliers' assignments are long. */
  public static SolveRequest.Builder withLargeReply(int rows) {
    SolveRequest.Builder request =
        request("k-center", 1, 1, IntStream.range(0, rows).mapToDouble(row -> row % 10));
    Problem.Builder problem = request.getProblemBuilder();
    problem.putParameters("outliers", Integer.toString(rows));
    IntStream.range(0, rows)
        .forEach(row -> problem.getInstanceBuilder().addWeights(row % 10 == 0 ? 100 : 1));
    return request;
  }

  /** Rows that alternate between the origin and the point of ones, with the optimum 0. */
  public static SolveRequest.Builder twoPlaces(int rows, int dimension) {
    DoubleStream coordinates =
        IntStream.range(0, rows * dimension).mapToDouble(at -> Math.floorDiv(at, dimension) % 2);
    return request("k-means", 2, dimension, coordinates);
  }

  /** k-median on random points in the unit cube. */
  static SolveRequest.Builder scattered(int rows, int dimension, int k) {
    return request("k-median", k, dimension, new Random(1).doubles((long) dimension * rows));
  }

  /** A solve that runs until something ends it. Its start gives it progress to report at once. */
  static SolveRequest.Builder endless() {
    return scattered(20_000, 4, 150)
        .setOptions(
            SolveOptions.newBuilder()
                .setGap(0)
                .setThreads(1)
                .addStart(Center.newBuilder().addAllCoordinates(List.of(0.0, 0.0, 0.0, 0.0)))
                .setTimeLimit(com.google.protobuf.Duration.newBuilder().setSeconds(500)));
  }

  public static Call call(SolveRequest.Builder request) {
    return Call.newBuilder().setSolve(request).build();
  }

  private static SolveRequest.Builder request(
      String objective, int k, int dimension, DoubleStream coordinates) {
    Points.Builder points = Points.newBuilder().setDimension(dimension);
    coordinates.forEach(points::addCoordinates);
    return SolveRequest.newBuilder()
        .setProblem(
            Problem.newBuilder()
                .setObjective(objective)
                .putParameters("k", Integer.toString(k))
                .setInstance(Instance.newBuilder().setPoints(points)));
  }
}
