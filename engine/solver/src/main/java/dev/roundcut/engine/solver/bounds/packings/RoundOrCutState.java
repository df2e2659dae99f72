package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.GraphSpace;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * What round-or-cut reads from the incumbent and hands to it, and the count of its steps and cuts.
 * Only the counts are thread-safe.
 */
public final class RoundOrCutState {
  /** The factor must hold with this much to spare, as a little less than the bound is claimed. */
  private static final double FACTOR_MARGIN = 1 - 1e-11;

  /** Radii shrink by more than the checker allows for the error of a matrix's triangles. */
  private static final double MATRIX_SHRINKAGE = 1e-11;

  /** The same, for the error of a distance between coordinates. */
  private static final double COORDINATE_SHRINKAGE = 1e-13;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final boolean alone;
  private final AtomicLong steps = new AtomicLong();
  private final AtomicLong cuts = new AtomicLong();
  private double roundedCost = Double.POSITIVE_INFINITY;

  /** When the paper's algorithm runs alone, its best rounding is the answer. */
  public RoundOrCutState(Incumbent incumbent, boolean alone) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.alone = alone;
  }

  public long ellipsoidSteps() {
    return steps.get();
  }

  public long cuts() {
    return cuts.get();
  }

  /**
   * The cost of the answer that would be returned now. When the paper's algorithm runs alone it is
   * the best rounding that keeps the objective's stretch, and infinite before the first.
   */
  public double cost() {
    return alone ? roundedCost : incumbent.best().cost();
  }

  Incumbent incumbent() {
    return incumbent;
  }

  /**
   * Whether the paper's algorithm applies: under its own rules, in a known metric, with centres
   * allowed at clients. On a large graph it would need too many searches.
   */
  boolean applies() {
    Space space = problem.space();
    boolean slow = space instanceof GraphSpace graph && !graph.isTabulated();
    return problem.constraints().areThePapers()
        && space.isKnownMetric()
        && (space.placement() == Placement.ANYWHERE
            || (space.placement() == Placement.CLIENTS && !slow));
  }

  /** The whole problem, to be relaxed. */
  RelaxationTask task() {
    Budget budget = incumbent.budget();
    MeteredClients clients = new MeteredClients(problem.space(), budget);
    return new RelaxationTask(problem.objective(), clients, problem.goal(), 0, this, budget);
  }

  /** Hands in a rounding, as the clients at which it opens centres. */
  void offer(int[] centers) {
    Space space = problem.space();
    Solution rounding =
        incumbent
            .costing()
            .atSites(Arrays.stream(centers).map(space::firstRow).mapToObj(space::site).toList());
    boolean fair = rounding.stretch() <= problem.promisedStretch() * Incumbent.KEPT_STRETCH;
    if (alone && fair && rounding.cost() < roundedCost) {
      roundedCost = rounding.cost();
      incumbent.pin(rounding);
    } else {
      incumbent.consider(rounding);
    }
  }

  /**
   * Submits packings. Their radii may be exact halves of distances: they are shrunk here by the
   * checker's allowance.
   *
   * @param radius for a radius goal, the radius that the optimum is claimed to reach, which no
   *     ball's radius is below; else 0
   * @return the bound that they prove: 0 for none, and infinite when no solution keeps the radii
   */
  double certify(List<WeightedPacking> packings, double radius) {
    List<WeightedPacking> shrunk = packings.stream().map(this::shrunk).toList();
    return incumbent.submit(
        new CertificateData(shrunk(radius), new CertificateData.Packings(shrunk)));
  }

  /** Whether the answer is within the objective's factor of the bound, or none can exist. */
  boolean isFactorProved() {
    if (incumbent.isInfeasible()) {
      return true;
    }
    double stretch = (alone ? incumbent.answer() : incumbent.best()).stretch();
    return Double.isFinite(cost())
        && problem.factorFor(cost(), stretch, incumbent.bound() * FACTOR_MARGIN).isPresent();
  }

  void count(long ellipsoidSteps, long cuts) {
    this.steps.addAndGet(ellipsoidSteps);
    this.cuts.addAndGet(cuts);
  }

  private WeightedPacking shrunk(WeightedPacking packing) {
    double[] radii = packing.radii();
    int[] kept = IntStream.range(0, radii.length).filter(i -> shrunk(radii[i]) > 0).toArray();
    return new WeightedPacking(
        packing.weight(),
        Arrays.stream(kept).map(i -> packing.clients()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> shrunk(radii[i])).toArray());
  }

  private double shrunk(double radius) {
    double shrinkage = problem.hasCoordinates() ? COORDINATE_SHRINKAGE : MATRIX_SHRINKAGE;
    return problem.space().lower(radius) * (1 - shrinkage);
  }
}
