package dev.roundcut.cli.answer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.Center;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class CenterDistancesTest {
  private static final int NODES = 9;
  private static final int ROWS = 6;

  @Test
  void aGraphsDistancesAreThoseOfFloydAndWarshall() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Graph graph = randomGraph(random);
      double[][] between = allPairs(graph);
      List<Center> centers =
          random.ints(trial % 4, 0, ROWS).mapToObj(CenterDistancesTest::atSite).toList();
      List<Integer> sites =
          graph.getSiteNodesCount() > 0 ? graph.getSiteNodesList() : graph.getClientNodesList();

      IntToDoubleFunction found =
          CenterDistances.toNearest(
              Instance.newBuilder().setGraph(graph).build(), centers, row -> -1);

      for (int row = 0; row < ROWS; row++) {
        double least = Double.POSITIVE_INFINITY;
        for (Center center : centers) {
          least = Math.min(least, between[graph.getClientNodes(row)][sites.get(center.getSite())]);
        }
        assertThat(found.applyAsDouble(row)).isEqualTo(least);
      }
    }
  }

  private static Center atSite(int site) {
    return Center.newBuilder().setSite(site).build();
  }

  private static Graph randomGraph(Random random) {
    Graph.Builder graph = Graph.newBuilder().setNodes(NODES).setDirected(random.nextBoolean());
    for (int edges = random.nextInt(20); edges > 0; edges--) {
      graph.addTails(random.nextInt(NODES)).addHeads(random.nextInt(NODES));
      graph.addLengths(random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(6));
    }
    random.ints(ROWS, 0, NODES).forEach(graph::addClientNodes);
    random.ints(random.nextBoolean() ? ROWS : 0, 0, NODES).forEach(graph::addSiteNodes);
    return graph.build();
  }

  private static double[][] allPairs(Graph graph) {
    double[][] between = new double[NODES][NODES];
    for (int node = 0; node < NODES; node++) {
      Arrays.fill(between[node], Double.POSITIVE_INFINITY);
      between[node][node] = 0;
    }
    for (int edge = 0; edge < graph.getLengthsCount(); edge++) {
      int tail = graph.getTails(edge);
      int head = graph.getHeads(edge);
      between[tail][head] = Math.min(between[tail][head], graph.getLengths(edge));
      if (!graph.getDirected()) {
        between[head][tail] = between[tail][head];
      }
    }
    for (int via = 0; via < NODES; via++) {
      for (double[] from : between) {
        for (int to = 0; to < NODES; to++) {
          from[to] = Math.min(from[to], from[via] + between[via][to]);
        }
      }
    }
    return between;
  }
}
