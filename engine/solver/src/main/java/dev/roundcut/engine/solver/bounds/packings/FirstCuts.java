package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.Packing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A few queries around the best known solution, without a linear program. The solution's own point
 * gives a rounding. A point well below it gives a packing, whose best weight has a closed form.
 */
public final class FirstCuts implements Bounder {
  /** Shares of the solution's distances to query at. The first that is refuted gives the bound. */
  private static final double[] SHRINKAGES = {0.25, 0.05};

  /** Up to so many clients times centres, these queries take a moment. */
  private static final double MOST_PAIRS = 1e6;

  private final RoundOrCutState state;
  private boolean spent;

  public FirstCuts(RoundOrCutState state) {
    this.state = state;
  }

  /** Where the radii are not kept yet, its balls may show at once that they cannot be. */
  @Override
  public boolean applies() {
    Incumbent incumbent = state.incumbent();
    double pairs = (double) incumbent.problem().space().size() * incumbent.best().sites().size();
    return !spent && state.applies() && (pairs <= MOST_PAIRS || incumbent.stretch() > 1);
  }

  @Override
  public long expectedWork() {
    return 0;
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public void step() {
    spent = true;
    RelaxationTask task = state.task();
    ReferenceSolution reference = ReferenceSolution.of(state.incumbent().best());
    boolean isRadius = task.goal().isRadius();
    Optional<Oracle> offered =
        Oracle.of(isRadius ? task.withGuess(Math.min(reference.beyondAll(), state.cost())) : task);
    if (offered.isEmpty()) {
      return;
    }
    Oracle oracle = offered.get();
    Bracket bracket =
        new Bracket(
            oracle,
            reference.pointIn(oracle),
            List.of(),
            point -> state.offer(oracle.round(point)));
    if (oracle.conflict().isPresent()) {
      task.certify(bracket.proof());
    } else if (isRadius) {
      refuteRadius(task);
    } else {
      for (double shrinkage : SHRINKAGES) {
        if (refutes(oracle, Bracket.padded(reference.scaled(shrinkage).pointIn(oracle)))) {
          break;
        }
      }
    }
  }

  private static void refuteRadius(RelaxationTask task) {
    double guess = RadiusSearch.decisiveGuess(task);
    if (guess > 0 && Double.isFinite(guess)) {
      Oracle.of(task.withGuess(guess))
          .ifPresent(oracle -> refutes(oracle, new double[oracle.program().size()]));
    }
  }

  /** Queries a point, and certifies the first cut if there is one. */
  private static boolean refutes(Oracle oracle, double[] point) {
    List<Packing> cuts = oracle.separate(point);
    if (!cuts.isEmpty()) {
      Packing cut = cuts.get(0);
      WeightedPacking packing =
          oracle.conflict().orElseGet(() -> Balls.weighted(cut, bestWeight(oracle, cut)));
      oracle.task().certify(List.of(packing));
    }
    return !cuts.isEmpty();
  }

  /** One packing proves Σ min(μ, w price) - k μ, which peaks at the (k+1)-th costliest ball. */
  private static double bestWeight(Oracle oracle, Packing cut) {
    RelaxationTask task = oracle.task();
    if (task.hasOpeningCost()) {
      return task.goal().openingCost();
    }
    double[] stakes = new double[cut.size()];
    for (int ball = 0; ball < stakes.length; ball++) {
      int client = cut.client(ball);
      stakes[ball] =
          task.clients().weight(client) * oracle.program().price(client, cut.radius(ball));
    }
    Arrays.sort(stakes);
    return Math.min(Double.MAX_VALUE, stakes[stakes.length - 1 - task.k()]);
  }
}
