package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Branch and bound on boxes: grows the tree that proves a peak of the revenue. */
final class BoxSearch {
  /**
   * A finished tree.
   *
   * @param peak no centre earns more
   * @param missed sites that earn more than the known peak
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Tree(byte[] splits, double peak, List<Site> missed) {}

  /**
   * When to stop splitting.
   *
   * @param knownPeak the highest revenue known
   * @param tolerance how far a box's ceiling may lie above the highest revenue known
   * @param smallest the radius of a box that is not split again
   * @param work the search gives up beyond this
   */
  record StoppingRule(double knownPeak, double tolerance, double smallest, long work) {}

  private static final class Node {
    int axis;
    @Nullable Node lower;
    @Nullable Node upper;
  }

  private record Branch(Node node, Cell cell, Cell.Revenue revenue, int depth) {}

  /** A certificate has at most so many splits, which is 6 MB. */
  private static final long MOST_SPLITS = 3_000_000;

  /** The halves of a box of this much work are worth a thread each. */
  private static final long PARALLEL_WORK = 50_000;

  /** The first splits end at so many leaves for each part wanted, even if few need more. */
  private static final int MOST_LEAVES_A_PART = 8;

  /** Keeps rounding error from making a box that is just within the tolerance a missed site. */
  private static final double JUST_OVER = 1 + 1e-9;

  private final StoppingRule limits;
  private final Budget budget;
  private final AtomicLong work = new AtomicLong();
  private final AtomicLong splits = new AtomicLong();

  private BoxSearch(StoppingRule limits, Budget budget) {
    this.limits = limits;
    this.budget = budget;
  }

  /** Searches so many parts of the space apart from each other. Empty if it gives up. */
  static Optional<Tree> run(Cell root, StoppingRule limits, int parts, Budget budget) {
    BoxSearch search = new BoxSearch(limits, budget);
    Tree tree = search.grow(root, parts);
    // How far a failed search got depends on the threads, and the count of work must not.
    boolean failed = search.isExhausted();
    budget.count(failed ? limits.work() : search.work.get());
    return failed ? Optional.empty() : Optional.of(tree);
  }

  private Tree grow(Cell cell, int parts) {
    Node root = new Node();
    PriorityQueue<Branch> open =
        new PriorityQueue<>(
            Comparator.comparing((Branch branch) -> !needsSplit(branch, limits.knownPeak()))
                .thenComparingInt(Branch::depth));
    open.add(new Branch(root, cell, cell.revenue(), 0));
    for (int live = 1; live < parts && needsSplit(open.element(), limits.knownPeak()); ) {
      Branch branch = open.remove();
      branch.node().axis = branch.cell().widestAxis();
      List<Branch> halves =
          branch.cell().work() > PARALLEL_WORK
              ? budget.map(2, side -> half(branch, side == 1))
              : List.of(half(branch, false), half(branch, true));
      open.addAll(halves);
      live +=
          (int) halves.stream().filter(half -> needsSplit(half, limits.knownPeak())).count() - 1;
      live = open.size() > MOST_LEAVES_A_PART * parts ? parts : live;
    }
    List<Branch> branches = List.copyOf(open);
    List<DepthFirst> searched = budget.map(branches.size(), i -> new DepthFirst(branches.get(i)));
    ByteArrayOutputStream tree = new ByteArrayOutputStream();
    write(root, tree);
    return new Tree(
        tree.toByteArray(),
        searched.stream().mapToDouble(part -> part.peak).reduce(0, Math::max),
        searched.stream()
            .filter(part -> part.highest.length > 0)
            .sorted(Comparator.comparingDouble(part -> -part.known))
            .map(part -> Site.at(part.highest))
            .toList());
  }

  private boolean needsSplit(Branch branch, double known) {
    return branch.revenue().ceiling() > known + limits.tolerance()
        && branch.cell().radius() > limits.smallest()
        && branch.depth() < Cell.DEEPEST
        && !isExhausted();
  }

  private Branch half(Branch branch, boolean upper) {
    Node node = new Node();
    if (upper) {
      branch.node().upper = node;
      splits.incrementAndGet();
    } else {
      branch.node().lower = node;
    }
    Cell cell = branch.cell().half(branch.node().axis, upper);
    work.addAndGet(branch.cell().work() + 2 * cell.work());
    budget.check();
    return new Branch(node, cell, cell.revenue(), branch.depth() + 1);
  }

  private boolean isExhausted() {
    return work.get() > limits.work() || splits.get() > MOST_SPLITS;
  }

  private static void write(Node node, ByteArrayOutputStream tree) {
    if (node.lower == null || node.upper == null) {
      tree.write(0);
    } else {
      tree.write(1 + node.axis);
      write(node.lower, tree);
      write(node.upper, tree);
    }
  }

  /** A depth-first search of one part, the half with the higher ceiling first. */
  private final class DepthFirst {
    double known = limits.knownPeak();
    double peak;
    double[] highest = {};

    DepthFirst(Branch start) {
      visit(start);
    }

    private void visit(Branch branch) {
      note(branch.revenue().sample(), branch);
      if (!needsSplit(branch, known)) {
        peak = Math.max(peak, branch.revenue().ceiling());
        note(branch.revenue().ceiling() - limits.tolerance() * JUST_OVER, branch);
        return;
      }
      branch.node().axis = branch.cell().widestAxis();
      Branch lower = half(branch, false);
      Branch upper = half(branch, true);
      boolean swapped = upper.revenue().ceiling() > lower.revenue().ceiling();
      visit(swapped ? upper : lower);
      visit(swapped ? lower : upper);
    }

    private void note(double revenue, Branch branch) {
      if (revenue > known) {
        known = revenue;
        highest = branch.cell().middle();
      }
    }
  }
}
