package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.FractionalSolution;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Round-or-cut on one set of clients: closes the bracket of a relaxation, and then that of each
 * refinement. Not thread-safe.
 */
final class RelaxedBlock implements AutoCloseable {
  /** The gap at which a stronger relaxation promises more than finishing this one. */
  private static final double REFINE_AT = 0.03;

  private final DriverKind driverKind;
  private final ReferenceSolution reference;
  private final int[] members;
  private final double tolerance;
  private final Function<Oracle, Consumer<double[]>> onAccepted;
  private Bracket bracket;
  private @Nullable Steps driver;
  private boolean canRefine = true;
  private boolean finished;

  /**
   * Finds a first accepted point.
   *
   * @param members the numbers that the oracle's clients have among all clients
   * @param tolerance the gap at which the last relaxation counts as solved
   */
  RelaxedBlock(
      Oracle oracle,
      DriverKind driverKind,
      ReferenceSolution reference,
      int[] members,
      double tolerance,
      Function<Oracle, Consumer<double[]>> onAccepted) {
    this.driverKind = driverKind;
    this.reference = reference;
    this.members = members;
    this.tolerance = tolerance;
    this.onAccepted = onAccepted;
    this.bracket =
        new Bracket(oracle, reference.pointIn(oracle), List.of(), onAccepted.apply(oracle));
  }

  /** Does one stage of work. */
  void advance() {
    if (finished) {
      return;
    }
    if (driver == null) {
      // The drivers work at the scale of the optimum, so they would never reach an optimum of 0.
      bracket.query(new double[bracket.best().length], 1);
    }
    boolean isOpen = bracket.gap() > tolerance;
    if (isOpen) {
      if (driver == null) {
        driver = driverKind.drive(bracket);
      }
      isOpen = driver.advance() && bracket.gap() > tolerance;
    }
    boolean isRefined = (!isOpen || bracket.gap() <= REFINE_AT) && refine();
    if (!isOpen && !isRefined) {
      finished = true;
      close();
    }
  }

  private boolean refine() {
    Oracle coarse = bracket.oracle();
    Optional<Oracle> finer =
        canRefine && coarse.conflict().isEmpty() ? coarse.refined() : Optional.empty();
    canRefine = finer.isPresent() && driverKind.admits(1, finer.get().program().size());
    if (canRefine) {
      close();
      Oracle oracle = finer.get();
      bracket =
          new Bracket(oracle, reference.pointIn(oracle), bracket.proof(), onAccepted.apply(oracle));
    }
    return canRefine;
  }

  boolean isFinished() {
    return finished;
  }

  boolean hasConflict() {
    return bracket.oracle().conflict().isPresent();
  }

  /** The packings of its best bound, in the numbers of all clients. */
  List<WeightedPacking> proof() {
    return bracket.proof().stream().map(packing -> Balls.renumbered(packing, members)).toList();
  }

  /** Adds its members' weighted costs at the best point, and returns that point's centres. */
  double contribute(double[] costs) {
    Oracle oracle = bracket.oracle();
    FractionalSolution best = oracle.program().read(bracket.best());
    for (int v = 0; v < members.length; v++) {
      costs[members[v]] += oracle.task().clients().weight(v) * best.cost(v);
    }
    return best.centers();
  }

  @Override
  public void close() {
    if (driver != null) {
      driver.close();
      driver = null;
    }
  }
}
