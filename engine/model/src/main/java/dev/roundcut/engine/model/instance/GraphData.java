package dev.roundcut.engine.model.instance;

import dev.roundcut.spi.InvalidInputException;

/**
 * Rows and sites at the nodes of a graph.
 *
 * @param clientNodes the node of each row; empty if the rows are the nodes
 * @param siteNodes the node of each site; empty if the sites are the rows
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
public record GraphData(
    int nodes,
    int[] tails,
    int[] heads,
    double[] lengths,
    boolean directed,
    int[] clientNodes,
    int[] siteNodes)
    implements SpaceData {
  /** Twice as many still fit an array. */
  static final int MOST_NODES = 1_000_000_000;

  static final String FIELD = "problem.instance.graph";

  public GraphData {
    if (nodes < 1 || nodes > MOST_NODES) {
      throw new InvalidInputException(
          FIELD + ".nodes", "it is " + nodes + "; give 1 to " + MOST_NODES);
    }
    if (tails.length != lengths.length || heads.length != lengths.length) {
      throw new InvalidInputException(
          FIELD,
          "it has %d tails, %d heads and %d lengths; give one of each for every edge"
              .formatted(tails.length, heads.length, lengths.length));
    }
  }

  @Override
  public int count() {
    return clientNodes.length == 0 ? nodes : clientNodes.length;
  }

  @Override
  public int siteCount() {
    return siteNodes.length;
  }

  public GraphData withNodes(int[] clients, int[] sites) {
    return new GraphData(nodes, tails, heads, lengths, directed, clients, sites);
  }

  public int nodeOfRow(int row) {
    return clientNodes.length == 0 ? row : clientNodes[row];
  }

  public int nodeOfSite(int site) {
    return siteNodes.length == 0 ? nodeOfRow(site) : siteNodes[site];
  }

  @Override
  public void check() {
    ValueRanges.indices(tails, nodes, FIELD + ".tails", "node");
    ValueRanges.indices(heads, nodes, FIELD + ".heads", "node");
    ValueRanges.indices(clientNodes, nodes, FIELD + ".client_nodes", "node");
    ValueRanges.indices(siteNodes, nodes, FIELD + ".site_nodes", "node");
    ValueRanges.distances(lengths, 1, FIELD + ".lengths");
  }
}
