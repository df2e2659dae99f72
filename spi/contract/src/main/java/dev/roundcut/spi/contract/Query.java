package dev.roundcut.spi.contract;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One question to a relaxation. Its text goes into a failing test's message. */
record Query(
    GridClients clients,
    Arguments arguments,
    Goal goal,
    Relaxation relaxation,
    boolean isFinest,
    SampledPoint point) {
  List<Packing> cuts() {
    return relaxation.separate(point);
  }

  /** The balls of the cuts, or else the centres of the rounding. */
  List<Number> answer() {
    List<Number> answer = new ArrayList<>();
    for (Packing cut : cuts()) {
      for (int ball = 0; ball < cut.size(); ball++) {
        answer.add(cut.client(ball));
        answer.add(cut.radius(ball));
      }
    }
    if (answer.isEmpty()) {
      Arrays.stream(relaxation.round(point)).forEach(answer::add);
    }
    return answer;
  }

  /** The cost of a sum at these centres. Radii without penalties count as kept. */
  double cost(int[] centers) {
    double[] distances = clients.distancesTo(centers);
    ServiceCost service = goal.service();
    double cost = goal.openingCost() * Arrays.stream(centers).distinct().count();
    for (int v = 0; v < distances.length; v++) {
      double each =
          service.hasPenalties() ? service.at(v, distances[v]) : service.curve(distances[v]);
      cost += clients.weight(v) * each;
    }
    return cost;
  }

  /** The weight that these centres leave farther away than a radius. */
  double weightBeyond(int[] centers, double radius) {
    double[] distances = clients.distancesTo(centers);
    return IntStream.range(0, distances.length)
        .filter(v -> distances[v] > radius)
        .mapToDouble(clients::weight)
        .sum();
  }

  @Override
  public String toString() {
    return "clients at %s; arguments %s; %s".formatted(clients, arguments, point);
  }
}
