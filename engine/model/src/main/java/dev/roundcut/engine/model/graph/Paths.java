package dev.roundcut.engine.model.graph;

import dev.roundcut.engine.model.RoundingError;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.instance.GraphData;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Searches of one graph, along its arcs or against them. Thread-safe. */
public final class Paths {
  /** Hears of a node or a row that a search has reached. */
  public interface DistanceVisitor {
    void visit(int index, double distance);
  }

  /** A search with no limit. */
  public static final IntToDoubleFunction UNLIMITED = node -> Double.POSITIVE_INFINITY;

  private final Arcs forward;
  private final Arcs backward;
  private final double relativeError;

  /** Searches that no thread is using. Each holds two arrays as long as the nodes are many. */
  private final Queue<Dijkstra> idle = new ConcurrentLinkedQueue<>();

  public Paths(GraphData graph) {
    this.forward = new Arcs(graph, /* reversed= */ false);
    this.backward = graph.directed() ? new Arcs(graph, /* reversed= */ true) : forward;
    long inner =
        IntStream.range(0, graph.nodes())
            .filter(v -> forward.leave(v) && backward.leave(v))
            .count();
    boolean whole = Arrays.stream(forward.lengths).allMatch(length -> length == Math.rint(length));
    boolean exact = whole && Arrays.stream(forward.lengths).sum() < 1 / RoundingError.EPSILON;
    this.relativeError = exact ? 0 : inner * RoundingError.EPSILON;
  }

  public int nodes() {
    return forward.nodes();
  }

  /** More than the relative error of a distance, which takes one addition for each inner node. */
  public double relativeError() {
    return relativeError;
  }

  /** Whether every arc has a reverse of the same length. */
  public boolean isSymmetric() {
    return forward == backward || forward.match(backward);
  }

  /** Visits the nodes with their distances from a node, within limits. Returns the work. */
  public long from(int node, IntToDoubleFunction limit, DistanceVisitor visitor) {
    return search(forward, dijkstra -> dijkstra.start(node, 0), limit, visitor);
  }

  /** Visits the nodes with their distances to a node, within limits. Returns the work. */
  public long to(int node, IntToDoubleFunction limit, DistanceVisitor visitor) {
    return search(backward, dijkstra -> dijkstra.start(node, 0), limit, visitor);
  }

  /**
   * For each node, how much is left of the reach of any source on arriving there; negative if none
   * arrives. A search back from a site that keeps to these limits finds every source that reaches
   * the site. The reaches are widened by more than the rounding errors of both searches.
   *
   * @param reach negative for a source that is left out
   */
  public double[] reachLeft(int[] sources, double[] reach, Budget budget) {
    double widening = 1 + 4.0 * (nodes() + 1) * RoundingError.EPSILON;
    double[] left = new double[nodes()];
    Arrays.fill(left, -1);
    Consumer<Dijkstra> start =
        dijkstra ->
            IntStream.range(0, sources.length)
                .filter(i -> reach[i] >= 0)
                .forEach(
                    i ->
                        dijkstra.start(
                            sources[i], -Math.min(Double.MAX_VALUE, widening * reach[i])));
    budget.spend(search(forward, start, node -> 0, (node, distance) -> left[node] = -distance));
    return left;
  }

  private long search(
      Arcs arcs, Consumer<Dijkstra> start, IntToDoubleFunction limit, DistanceVisitor visitor) {
    Dijkstra dijkstra = Objects.requireNonNullElseGet(idle.poll(), () -> new Dijkstra(nodes()));
    start.accept(dijkstra);
    long work = dijkstra.run(arcs, limit);
    for (int i = 0; i < dijkstra.count(); i++) {
      visitor.visit(dijkstra.node(i), dijkstra.distance(dijkstra.node(i)));
    }
    dijkstra.clear();
    idle.add(dijkstra);
    return work;
  }
}
