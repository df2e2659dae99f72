package dev.roundcut.formats.layout;

/** How a file gives its distances. Clients, sites and nodes count from 0, as the file has them. */
public sealed interface Distances {
  /** Takes the distance to a site, or the length of the edge to a node. */
  interface Visitor {
    void visit(int to, double distance);
  }

  /** Distances that are given outright. */
  non-sealed interface Direct extends Distances {
    /** Visits the sites that can serve a client. */
    void forEach(int client, Visitor visitor);
  }

  /**
   * A list of pairs, which need not mention a client or a site that is out of all reach.
   *
   * @param clientColumn the name of the column of clients, empty if it has none
   */
  record PairList(Links pairs, String clientColumn, String siteColumn) implements Direct {
    @Override
    public void forEach(int client, Visitor visitor) {
      pairs.forEach(client, visitor);
    }
  }

  /**
   * A graph, whose distances are shortest paths. Unless it is directed, it holds each edge once.
   */
  record Network(Links edges, boolean directed) implements Distances {}
}
