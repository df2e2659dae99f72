package dev.roundcut.kclustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighbourhoodRadiiTest {
  @Test
  void matchesSortingWhenClientsAreRepeatedByWeight() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Clients clients = PlaneClients.random(random, random.nextInt(1, 25));
      int k = random.nextInt(1, 30);
      double[] radii = NeighbourhoodRadii.of(clients, k);
      for (int v = 0; v < clients.size(); v++) {
        List<Double> distances = new ArrayList<>();
        for (int u = 0; u < clients.size(); u++) {
          for (int copy = 0; copy < clients.weight(u); copy++) {
            distances.add(clients.distance(v, u));
          }
        }
        distances.sort(null);
        assertThat(radii[v]).isEqualTo(distances.get((distances.size() + k - 1) / k - 1));
      }
    }
  }

  @Test
  void countsExactlyOneKthOfInexactWeights() {
    for (double weight : new double[] {0.1, 0.7, 1.0 / 3, 1e-200}) {
      assertThat(NeighbourhoodRadii.of(line(60, weight), 6)[0]).isEqualTo(9);
    }
  }

  @Test
  void asksForAColumnWhenThereAreTooManyPairs() {
    assertThatThrownBy(() -> NeighbourhoodRadii.of(line(50_001, 1), 5))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("problem.parameters.radius", "50,001", "column");
  }

  private static Clients line(int size, double weight) {
    return new PlaneClients(
        IntStream.range(0, size)
            .mapToObj(x -> new double[] {x, 0, weight})
            .toArray(double[][]::new));
  }
}
