package dev.roundcut.engine.model.instance;

import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The distances of those pairs of row and site that can be served. With no sites, rows are sites.
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
public record PairData(int count, int siteCount, int[] clients, int[] sites, double[] distances)
    implements SpaceData {
  private static final String FIELD = "problem.instance.pairs";

  public PairData {
    if (count < 1) {
      throw new InvalidInputException(FIELD + ".clients", "it is " + count + "; give at least 1");
    }
    if (siteCount < 0 || (long) count + Math.max(count, siteCount) > GraphData.MOST_NODES) {
      throw new InvalidInputException(
          FIELD + ".sites",
          "there are %d sites for %d clients; give 0 or more, and at most %d of both"
              .formatted(siteCount, count, GraphData.MOST_NODES));
    }
    if (clients.length != distances.length || sites.length != distances.length) {
      throw new InvalidInputException(
          FIELD,
          "it has %d clients, %d sites and %d distances; give one of each for every pair"
              .formatted(clients.length, sites.length, distances.length));
    }
  }

  /** The number of places that a pair's site can name. */
  public int width() {
    return siteCount == 0 ? count : siteCount;
  }

  @Override
  public void check() {
    ValueRanges.indices(clients, count, FIELD + ".pair_clients", "client");
    ValueRanges.indices(sites, width(), FIELD + ".pair_sites", "site");
    ValueRanges.distances(distances, 1, FIELD + ".distances");
    long[] sorted = IntStream.range(0, clients.length).mapToLong(this::key).sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      long key = sorted[i];
      if (key == sorted[i - 1]) {
        int[] both = IntStream.range(0, clients.length).filter(j -> key(j) == key).toArray();
        throw new InvalidInputException(
            FIELD + ".distances",
            both[1],
            "client %d and site %d are already pair %d; give each pair once"
                .formatted(clients[both[0]], sites[both[0]], both[0]));
      }
    }
  }

  /** The same distances as a graph: a node for each row, then one for each site. */
  public GraphData asGraph() {
    return new GraphData(
        count + width(),
        clients,
        Arrays.stream(sites).map(site -> count + site).toArray(),
        distances,
        /* directed= */ true,
        IntStream.range(0, count).toArray(),
        IntStream.range(count, count + width()).toArray());
  }

  private long key(int pair) {
    return (long) clients[pair] * width() + sites[pair];
  }
}
