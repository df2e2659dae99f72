package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A k-d tree (Bentley, 1975) whose nodes are split only when asked for, at the mean of the axis of
 * the greatest variance. It reorders copies of the clients, so that each node is a range of
 * positions. Not thread-safe.
 */
final class KdTree {
  /** The most items in a tile. Small tiles are skipped more often, but each costs a test. */
  private static final int TILE_SIZE = 20;

  /** Up to this width a node's variance is exact, so that a lone far client is not overlooked. */
  private static final int MAX_EXACT_WIDTH = 3;

  /** Wider nodes are judged by about so many clients. More give better axes, and take longer. */
  private static final int SAMPLE_SIZE = 256;

  /** A split heeds the limits after so many clients: seldom enough to cost nothing. */
  private static final int CHECK_INTERVAL = 1 << 14;

  /** The positions from {@code start} to before {@code end}, and where to cut them. */
  private static final class KdNode {
    final int start;
    final int end;
    int axis;
    double cut;

    /** An estimate of what the goal loses if one point stands for the whole node. */
    double error;

    List<KdNode> children = List.of();

    KdNode(int start, int end) {
      this.start = start;
      this.end = end;
    }

    int size() {
      return end - start;
    }
  }

  final double[] points;
  final double[] weights;

  /** The client at each position. */
  final int[] order;

  private final ValidatedProblem problem;
  private final Budget budget;
  private final int width;
  private final KdNode root;
  private final PriorityQueue<KdNode> groups =
      new PriorityQueue<>(Comparator.comparingDouble((KdNode node) -> -node.error));

  KdTree(ValidatedProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    CoordinateSpace space = problem.coordinates();
    this.width = space.width();
    budget.check();
    this.points = space.points().clone();
    budget.check();
    this.weights = space.weights().clone();
    this.order = new int[weights.length];
    Arrays.setAll(order, position -> position);
    this.root = newNode(0, weights.length);
    groups.add(root);
  }

  /**
   * Splits the groups of the largest error until there are so many, or all are single clients.
   * Returns their first positions, and then the number of clients.
   */
  int[] groupStarts(int count) {
    while (groups.size() < count && groups.element().size() > 1) {
      List<KdNode> children = children(groups.element());
      groups.remove();
      groups.addAll(children);
    }
    return IntStream.concat(
            groups.stream().mapToInt(node -> node.start), IntStream.of(order.length))
        .sorted()
        .toArray();
  }

  /**
   * Divides items, which are clients or groups, into tiles. Returns the first item of each tile,
   * and then the number of items.
   *
   * @param itemsBefore the number of items that lie before a position
   */
  int[] tileStarts(IntUnaryOperator itemsBefore) {
    IntStream.Builder starts = IntStream.builder();
    Deque<KdNode> stack = new ArrayDeque<>(List.of(root));
    while (!stack.isEmpty()) {
      KdNode node = stack.pop();
      int first = itemsBefore.applyAsInt(node.start);
      if (itemsBefore.applyAsInt(node.end) - first <= TILE_SIZE) {
        starts.add(first);
      } else {
        List<KdNode> children = children(node);
        stack.push(children.get(1));
        stack.push(children.get(0));
      }
    }
    return starts.add(itemsBefore.applyAsInt(order.length)).build().toArray();
  }

  private List<KdNode> children(KdNode node) {
    if (node.children.isEmpty()) {
      budget.spend(node.size() * (2L + width / 2));
      int middle = partition(node);
      if (middle == node.start || middle == node.end) {
        middle = (node.start + node.end) >>> 1;
      }
      node.children = List.of(newNode(node.start, middle), newNode(middle, node.end));
    }
    return node.children;
  }

  /** Puts the clients below the cut first, and returns where they end. */
  private int partition(KdNode node) {
    int low = node.start;
    int high = node.end - 1;
    while (low <= high) {
      for (int step = 0; step < CHECK_INTERVAL && low <= high; step++) {
        if (points[low * width + node.axis] < node.cut) {
          low++;
        } else if (points[high * width + node.axis] >= node.cut) {
          high--;
        } else {
          swap(low++, high--);
        }
      }
      if (low <= high) {
        budget.check();
      }
    }
    return low;
  }

  private KdNode newNode(int start, int end) {
    KdNode node = new KdNode(start, end);
    int stride = width <= MAX_EXACT_WIDTH ? 1 : 1 + node.size() / SAMPLE_SIZE;
    int count = (node.size() + stride - 1) / stride;
    double maxVariance = -1;
    double totalVariance = 0;
    for (int axis = 0; axis < width; axis++) {
      if (count > CHECK_INTERVAL) {
        budget.check();
      }
      double origin = points[start * width + axis];
      double sum = 0;
      double squares = 0;
      for (int i = start; i < end; i += stride) {
        double offset = points[i * width + axis] - origin;
        sum += offset;
        squares += offset * offset;
      }
      double mean = sum / count;
      double variance = Math.max(0, squares / count - mean * mean);
      totalVariance += variance;
      if (variance > maxVariance) {
        maxVariance = variance;
        node.axis = axis;
        node.cut = origin + mean;
      }
    }
    node.error = node.size() == 1 ? -1 : error(node, Math.sqrt(totalVariance));
    return node;
  }

  /** A number to rank nodes by, given the root mean square of the distances to their mean. */
  private double error(KdNode node, double deviation) {
    if (problem.goal().isRadius()) {
      return deviation;
    }
    double weight = 0;
    for (int i = node.start; i < node.end; i++) {
      weight += weights[i];
    }
    return weight * (problem.curve().power() >= 2 ? deviation : 1) * deviation;
  }

  private void swap(int a, int b) {
    for (int axis = 0; axis < width; axis++) {
      double value = points[a * width + axis];
      points[a * width + axis] = points[b * width + axis];
      points[b * width + axis] = value;
    }
    double weight = weights[a];
    weights[a] = weights[b];
    weights[b] = weight;
    int client = order[a];
    order[a] = order[b];
    order[b] = client;
  }
}
