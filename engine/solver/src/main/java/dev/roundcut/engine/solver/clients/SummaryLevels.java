package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.GraphSpace;
import dev.roundcut.engine.model.MatrixSpace;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The client sets of a problem, from coarse to fine. With coordinates, the levels are nested
 * summaries (see {@link CentroidSummary}), and the last is the clients themselves, in another
 * order. Any other space has that last level alone. Levels are built when first asked for. Not
 * thread-safe.
 */
public final class SummaryLevels {
  /** The least size of a summary. A smaller one would save little time, and mislead more. */
  private static final int MIN_SIZE = 1024;

  /** The first summary has so many groups for each centre. More are truer, and slower. */
  private static final int GROUPS_PER_CENTER = 48;

  /** A summary still serves with so many for each centre, as where their number is free. */
  private static final int MIN_GROUPS_PER_CENTER = GROUPS_PER_CENTER / 2;

  /** Each summary is so many times the size of the one before. Less would give more to build. */
  private static final int GROWTH = 4;

  /** A summary is not worth building unless the clients are over so many times its size. */
  private static final double MIN_REDUCTION = 2.5;

  private final ValidatedProblem problem;
  private final Budget budget;
  private final List<Integer> sizes = new ArrayList<>();
  private final List<ClientSet> built = new ArrayList<>();

  /** For each summary that is built, where its groups start in the tree's order. */
  private final List<int[]> groupStarts = new ArrayList<>();

  private @Nullable KdTree tree;

  public SummaryLevels(ValidatedProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    int clients = problem.space().size();
    long size =
        Math.max(MIN_SIZE, (long) GROUPS_PER_CENTER * problem.goal().maxCenters().orElse(1));
    for (; problem.hasCoordinates() && MIN_REDUCTION * size < clients; size *= GROWTH) {
      sizes.add((int) size);
    }
    sizes.add(clients);
  }

  /** A single summary, of at most so many groups, for an instance with coordinates. */
  public SummaryLevels(ValidatedProblem problem, Budget budget, int groups) {
    this.problem = problem;
    this.budget = budget;
    sizes.addAll(List.of(groups, problem.space().size()));
  }

  /** The level of the clients themselves. */
  public int last() {
    return sizes.size() - 1;
  }

  public int size(int level) {
    return sizes.get(level);
  }

  /** The coarsest level that is fine enough for so many centres. */
  public int fitFor(int centers) {
    int level = 0;
    while (level < last() && size(level) < (long) MIN_GROUPS_PER_CENTER * centers) {
      level++;
    }
    return level;
  }

  /** The finest level of at most this size, or else the coarsest. */
  public int within(long size) {
    int level = 0;
    while (level < last() && size(level + 1) <= size) {
      level++;
    }
    return level;
  }

  public ClientSet at(int level) {
    while (built.size() <= level) {
      built.add(build(built.size()));
    }
    return built.get(level);
  }

  /** A level of an instance with coordinates. */
  public PointSet points(int level) {
    return (PointSet) at(level);
  }

  /** Gives each item of a finer level the value of its group on a level that is built. */
  public double[] toFinerLevel(double[] values, int level, int finer) {
    double[] result = new double[at(finer).size];
    int[] starts = groupStarts.get(level);
    int group = 0;
    for (int item = 0; item < result.length; item++) {
      int position = finer == last() ? item : groupStarts.get(finer)[item];
      group += position == starts[group + 1] ? 1 : 0;
      result[item] = values[group];
    }
    return result;
  }

  /** The problem's client at each position of the last level. The array must not be written. */
  public int[] clientsInOrder() {
    return problem.hasCoordinates() ? tree().order : IntStream.range(0, size(last())).toArray();
  }

  /** Gives each client, in the problem's order, the value of its item on a level that is built. */
  public double[] toClients(double[] values, int level) {
    if (!problem.hasCoordinates()) {
      return values.clone();
    }
    int[] order = tree().order;
    double[] result = new double[order.length];
    int item = 0;
    for (int position = 0; position < order.length; position++) {
      result[order[position]] = values[item];
      item += level == last() || position + 1 == groupStarts.get(level)[item + 1] ? 1 : 0;
    }
    return result;
  }

  private ClientSet build(int level) {
    if (problem.space() instanceof MatrixSpace matrix) {
      return new MatrixClientSet(problem, matrix, budget);
    }
    if (problem.space() instanceof GraphSpace graph) {
      return new GraphClientSet(problem, graph);
    }
    KdTree tree = tree();
    if (level == last()) {
      int[] tileStarts = tree.tileStarts(position -> position);
      ServiceTerms service = problem.service().restrictedTo(tree.order);
      return new PointSet(problem, tree.points, tree.weights, service, tileStarts, budget);
    }
    int[] starts = tree.groupStarts(size(level));
    PointSet summary = new CentroidSummary(problem, tree, starts, budget).build();
    groupStarts.add(starts);
    return summary;
  }

  private KdTree tree() {
    if (tree == null) {
      tree = new KdTree(problem, budget);
    }
    return tree;
  }
}
