package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every inequality holds for every solution, and agrees with the masses that plugins read. */
class ProgramTest {
  private static final int N = 5;
  private static final int LENGTH = 12;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record ClientLine(int[] places, int[] weights) implements Clients {
    @Override
    public int size() {
      return N;
    }

    @Override
    public double weight(int client) {
      return weights[client];
    }

    @Override
    public double distance(int from, int to) {
      return Math.abs(places[from] - places[to]);
    }
  }

  private static Goal goal(int kind, Random random) {
    double[] column = random.ints(N, 1, 8).asDoubleStream().toArray();
    int k = random.nextInt(1, 4);
    ServiceCost distance = ServiceCost.ofPower(1);
    return switch (kind) {
      case 0 -> Goal.sumWithCenters(ServiceCost.ofPower(random.nextInt(1, 4)), k);
      case 1 -> Goal.sumWithCenters(distance.withRadii(column), k);
      case 2 -> Goal.sumWithCenters(distance.withPenalties(column), k);
      case 3 -> Goal.sumWithOpeningCost(distance, random.nextInt(1, 30));
      default -> Goal.radius(k, 0);
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void everyCutHoldsForEverySolution(int kind) {
    Random random = new Random(kind);
    int checked = 0;
    for (int trial = 0; trial < 60; trial++) {
      ClientLine line =
          new ClientLine(
              random.ints(0, LENGTH).distinct().limit(N).toArray(), random.ints(N, 1, 4).toArray());
      Goal goal = goal(kind, random);
      double[][] rings = new double[N][];
      Arrays.setAll(
          rings,
          v ->
              random
                  .ints(random.nextInt(4), 1, 9)
                  .distinct()
                  .sorted()
                  .mapToDouble(r -> r / 2.0)
                  .toArray());
      MeteredClients clients = new MeteredClients(line, null);
      CoveringProgram program =
          new CoveringProgram(
              new RelaxationTask(null, clients, goal, goal.isRadius() ? 1 : 0, null, null), rings);
      int[] middles = random.ints(4, 0, N).distinct().toArray();
      Packing cut =
          Balls.select(
              Packing.of(middles, new double[middles.length]).grown(line),
              (client, radius) -> program.price(client, radius) > 0);
      Halfspace inequality = program.inequality(cut, 1);
      for (int set = 1; set < 1 << LENGTH; set++) {
        int centers = Integer.bitCount(set);
        double[] distances = distances(line, set);
        if (centers <= goal.maxCenters().orElse(LENGTH) && isAdmissible(line, goal, distances)) {
          double[] point = program.pointOf(distances, centers);
          assertThat(inequality.at(point)).isGreaterThanOrEqualTo(inequality.least() - 1e-9);
          assertThat(program.read(point).violates(cut)).isFalse();
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(1000);
  }

  private static double[] distances(ClientLine line, int centers) {
    double[] distances = new double[N];
    Arrays.setAll(
        distances,
        v ->
            IntStream.range(0, LENGTH)
                .filter(x -> (centers & 1 << x) != 0)
                .map(x -> Math.abs(x - line.places[v]))
                .min()
                .orElseThrow());
    return distances;
  }

  /** Keeps the radii, and leaves no client that would as soon open a centre of its own. */
  private static boolean isAdmissible(ClientLine line, Goal goal, double[] distances) {
    return IntStream.range(0, N)
        .allMatch(
            v ->
                distances[v] <= goal.service().radius(v)
                    && (goal.maxCenters().isPresent()
                        || line.weight(v) * distances[v] < goal.openingCost()));
  }
}
