package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.Links;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Pairs;
import java.util.Optional;

/** Finds where the distances of a proof and a file differ, in whatever form each holds them. */
final class DistanceDifference {
  /** A path of 10,000 edges, added up in another order, can differ by a tenth of this share. */
  private static final double SUM_ROUNDING = 1e-11;

  private final Input input;
  private final Instance proof;
  private final Instance file;
  private final int rows;
  private final int width;
  private Optional<String> first = Optional.empty();
  private long count;

  private DistanceDifference(Instance proof, Input input) {
    this.input = input;
    this.proof = proof;
    this.file = input.instance();
    this.rows = input.rows();
    this.width = input.sites().size();
  }

  /**
   * The first difference in words. Both have as many clients and sites, and if the proof has a
   * graph, so has the file, with as many nodes and as directed.
   */
  static Optional<String> between(Instance proof, Input input) {
    DistanceDifference difference = new DistanceDifference(proof, input);
    difference.search();
    return difference.first.map(
        words -> words + " (" + MessageText.count(difference.count, "difference") + ")");
  }

  private void search() {
    if (proof.hasGraph()) {
      compare(edges(proof.getGraph()), edges(file.getGraph()), this::edge);
    } else if (file.hasGraph()) {
      compareWithPaths();
    } else if (proof.hasMatrix() && file.hasMatrix()) {
      for (int at = 0; at < rows * width; at++) {
        see(
            at / width,
            at % width,
            proof.getMatrix().getValues(at),
            file.getMatrix().getValues(at),
            this::pair);
      }
    } else {
      compare(pairs(proof), pairs(file), this::pair);
    }
  }

  /** A proof of format 1 has a graph as the matrix of its shortest paths. */
  private void compareWithPaths() {
    Graph graph = file.getGraph();
    GraphSearch search = new GraphSearch(graph);
    for (int site = 0; site < width; site++) {
      double[] paths = search.distancesTo(new int[] {siteNode(graph, site)});
      for (int row = 0; row < rows; row++) {
        double proved = proof.getMatrix().getValues(row * width + site);
        double read = paths[clientNode(graph, row)];
        if (!(Math.abs(proved - read) <= SUM_ROUNDING * Math.min(proved, read))) {
          see(row, site, proved, read, this::pair);
        }
      }
    }
  }

  static int clientNode(Graph graph, int row) {
    return graph.getClientNodesCount() == 0 ? row : graph.getClientNodes(row);
  }

  static int siteNode(Graph graph, int site) {
    return graph.getSiteNodesCount() == 0 ? clientNode(graph, site) : graph.getSiteNodes(site);
  }

  private void compare(Links proved, Links read, LinkName name) {
    for (int start = 0; start < read.starts(); start++) {
      int from = start;
      read.forEach(from, (to, length) -> see(from, to, proved.length(from, to), length, name));
      proved.forEach(
          from,
          (to, length) -> {
            if (Double.isInfinite(read.length(from, to))) {
              see(from, to, length, Double.POSITIVE_INFINITY, name);
            }
          });
    }
  }

  private void see(int from, int to, double proved, double read, LinkName name) {
    if (proved != read && count++ == 0) {
      first =
          Optional.of(
              "%s is %s in the file, and %s in the proof"
                  .formatted(name.of(from, to), shown(read), shown(proved)));
    }
  }

  /** A value, of which an infinite one stands for none. */
  static String shown(double value) {
    return Double.isInfinite(value) ? "missing" : MessageText.number(value);
  }

  private interface LinkName {
    String of(int from, int to);
  }

  private String pair(int row, int site) {
    return "%s: the distance from %s to %s"
        .formatted(
            input.locate("problem.instance.matrix.values", row),
            MessageText.quoted(input.id(row)),
            MessageText.quoted(input.siteId(site)));
  }

  private String edge(int tail, int head) {
    NamedRows nodes = input.nodes();
    return "%s: the edge from %s to %s"
        .formatted(
            nodes.file(), MessageText.quoted(nodes.id(tail)), MessageText.quoted(nodes.id(head)));
  }

  private Links pairs(Instance instance) {
    Links.Builder links = new Links.Builder();
    Pairs pairs = instance.getPairs();
    for (int at = 0; at < pairs.getDistancesCount(); at++) {
      links.add(pairs.getPairClients(at), pairs.getPairSites(at), pairs.getDistances(at));
    }
    for (int at = 0; at < instance.getMatrix().getValuesCount(); at++) {
      links.add(at / width, at % width, instance.getMatrix().getValues(at));
    }
    return links.shortest(rows, width);
  }

  private static Links edges(Graph graph) {
    Links.Builder links = new Links.Builder();
    for (int at = 0; at < graph.getLengthsCount(); at++) {
      if (graph.getDirected()) {
        links.add(graph.getTails(at), graph.getHeads(at), graph.getLengths(at));
      } else {
        links.addTwoWay(graph.getTails(at), graph.getHeads(at), graph.getLengths(at));
      }
    }
    return links.shortest(graph.getNodes(), graph.getNodes());
  }
}
