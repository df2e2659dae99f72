package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A k-d tree that grows on demand. It reorders copies of the clients, so each node is a range. */
final class KdTree {
  private static final class Node {
    final int start;
    final int end;
    int axis;
    double cut;
    double urgency;
    @Nullable Node lower;
    @Nullable Node upper;

    Node(int start, int end) {
      this.start = start;
      this.end = end;
    }
  }

  private static final int TILE = 20;

  /** A node's axis is chosen from about this many of its clients. */
  private static final int SAMPLE = 256;

  final double[] points;
  final double[] weights;

  /** The client at each position. */
  final int[] order;

  private final ValidatedProblem problem;
  private final Budget budget;
  private final int width;
  private final Node root;
  private final PriorityQueue<Node> leaves =
      new PriorityQueue<>(Comparator.comparingDouble((Node node) -> -node.urgency));

  KdTree(ValidatedProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    CoordinateSpace clients = problem.coordinates();
    this.width = clients.width();
    this.points = clients.points().clone();
    this.weights = clients.weights().clone();
    this.order = IntStream.range(0, weights.length).toArray();
    this.root = survey(0, weights.length);
    leaves.add(root);
  }

  /** Splits the dearest leaves until there are so many. Returns their starts, and then the size. */
  int[] groups(int count) {
    while (leaves.size() < count && leaves.element().end - leaves.element().start > 1) {
      Node node = leaves.element();
      List<Node> halves = halves(node);
      leaves.remove();
      leaves.addAll(halves);
    }
    return IntStream.concat(
            leaves.stream().mapToInt(node -> node.start), IntStream.of(order.length))
        .sorted()
        .toArray();
  }

  /** The starts of tiles of items, given the number of items that lie before each position. */
  int[] tiles(IntUnaryOperator itemsBefore) {
    IntStream.Builder starts = IntStream.builder();
    Deque<Node> stack = new ArrayDeque<>(List.of(root));
    while (!stack.isEmpty()) {
      Node node = stack.pop();
      int first = itemsBefore.applyAsInt(node.start);
      if (itemsBefore.applyAsInt(node.end) - first <= TILE) {
        starts.add(first);
      } else {
        List<Node> halves = halves(node);
        stack.push(halves.get(1));
        stack.push(halves.get(0));
      }
    }
    return starts.add(itemsBefore.applyAsInt(order.length)).build().toArray();
  }

  private List<Node> halves(Node node) {
    if (node.lower == null || node.upper == null) {
      budget.spend((node.end - node.start) * (2L + width / 2));
      int low = node.start;
      int high = node.end - 1;
      while (low <= high) {
        if (points[low * width + node.axis] < node.cut) {
          low++;
        } else if (points[high * width + node.axis] >= node.cut) {
          high--;
        } else {
          exchange(low++, high--);
        }
      }
      int middle = low == node.start || low == node.end ? (node.start + node.end) >>> 1 : low;
      node.lower = survey(node.start, middle);
      node.upper = survey(middle, node.end);
    }
    return List.of(node.lower, node.upper);
  }

  private Node survey(int start, int end) {
    Node node = new Node(start, end);
    // Far clients matter, so few axes are read whole.
    int stride = width <= 3 ? 1 : 1 + (end - start) / SAMPLE;
    int count = (end - start + stride - 1) / stride;
    double widest = -1;
    double spread = 0;
    for (int axis = 0; axis < width; axis++) {
      double origin = points[start * width + axis];
      double sum = 0;
      double squares = 0;
      for (int i = start; i < end; i += stride) {
        double offset = points[i * width + axis] - origin;
        sum += offset;
        squares += offset * offset;
      }
      double variance = Math.max(0, squares / count - sum / count * (sum / count));
      spread += variance;
      if (variance > widest) {
        widest = variance;
        node.axis = axis;
        node.cut = origin + sum / count;
      }
    }
    double weight = 0;
    for (int i = start; i < end; i++) {
      weight += weights[i];
    }
    double deviation =
        Math.sqrt(spread) * (problem.coordinates().geometry().isSphere() ? Geometry.EARTH : 1);
    double power = problem.curve().power() == 0 ? 1 : Math.min(2, problem.curve().power());
    double urgency =
        problem.goal().isRadius() ? deviation : weight * (power == 2 ? deviation : 1) * deviation;
    node.urgency = end - start == 1 ? -1 : urgency;
    return node;
  }

  private void exchange(int a, int b) {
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
