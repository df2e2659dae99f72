package dev.roundcut.engine.checker.boxes;

import dev.roundcut.engine.checker.ClientPrices;
import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Walks a certificate's tree of boxes. Its leaves cover the space, whatever its shape. */
public final class BoxRevenue {
  /** The tree is cut into about so many subtrees, which run in parallel. */
  private static final int TASKS = 24;

  /** A subtree of up to so many nodes is not cut further. */
  private static final int NODES_A_TASK = 64;

  private record BoxSubtree(Cell cell, int node, int size) {}

  private final byte[] splits;
  private final Budget budget;

  /** For each node, where its subtree ends. */
  private final int[] ends;

  private BoxRevenue(byte[] splits, int axes, Budget budget) {
    this.splits = splits;
    this.budget = budget;
    this.ends = new int[splits.length];
    if (parse(0, 0, axes) != splits.length) {
      throw new InvalidProofException("the tree of boxes goes on after its last leaf");
    }
  }

  /** A number that no centre's revenue exceeds. */
  public static double peak(
      ValidatedProblem problem,
      ClientPrices prices,
      CertificateData.BoxCover cover,
      Budget budget) {
    if (!problem.hasCoordinates()) {
      throw new InvalidProofException("boxes need coordinates, but the instance has none");
    }
    CoordinateSpace clients = problem.coordinates();
    budget.spend((long) clients.size() * (1 + cover.axes().length));
    Cell root = Cell.root(clients.geometry(), clients.points(), prices, cover.axes());
    return new BoxRevenue(cover.splits(), root.region.axes(), budget).peakOf(root);
  }

  private double peakOf(Cell root) {
    List<BoxSubtree> tasks = new ArrayList<>(List.of(new BoxSubtree(root, 0, splits.length)));
    while (tasks.size() < TASKS && tasks.get(0).size() > NODES_A_TASK) {
      BoxSubtree largest = tasks.remove(0);
      int axis = axisAt(largest.node());
      tasks.addAll(
          budget.map(
              2,
              side -> {
                budget.spend(largest.cell().work());
                int child = side == 0 ? largest.node() + 1 : ends[largest.node() + 1];
                return new BoxSubtree(
                    largest.cell().half(axis, side == 1), child, ends[child] - child);
              }));
      tasks.sort(Comparator.comparingInt(task -> -task.size()));
    }
    List<Double> peaks =
        budget.map(tasks.size(), i -> walk(tasks.get(i).cell(), tasks.get(i).node()));
    return peaks.stream().reduce(0.0, Math::max);
  }

  /**
   * Math.max passes NaN on, and a peak of NaN proves nothing. Only the smaller subtree is walked by
   * recursion, so a deep, thin tree does not hold a list of clients at every level.
   */
  private double walk(Cell cell, int node) {
    double peak = 0;
    for (budget.spend(2 * cell.work()); splits[node] != 0; budget.spend(2 * cell.work())) {
      int lower = node + 1;
      int upper = ends[lower];
      boolean upperFirst = ends[upper] - upper < upper - lower;
      peak = Math.max(peak, walk(cell.half(axisAt(node), upperFirst), upperFirst ? upper : lower));
      cell = cell.half(axisAt(node), !upperFirst);
      node = upperFirst ? lower : upper;
    }
    return Math.max(peak, cell.revenue().ceiling());
  }

  private int parse(int node, int depth, int axes) {
    if (node == splits.length) {
      throw new InvalidProofException("the tree of boxes is cut short");
    }
    if (depth > Cell.DEEPEST || axisAt(node) >= axes) {
      throw new InvalidProofException(
          "node " + node + " of the tree of boxes is too deep, or names no axis");
    }
    ends[node] =
        splits[node] == 0 ? node + 1 : parse(parse(node + 1, depth + 1, axes), depth + 1, axes);
    return ends[node];
  }

  private int axisAt(int node) {
    return Byte.toUnsignedInt(splits[node]) - 1;
  }
}
