package dev.roundcut.engine.solver.bounds.packings;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A program restricted to the cuts found so far, on GLOP's dual simplex method, which starts warm
 * after each batch of cuts. Its duals weigh the packings of a certificate.
 *
 * <p>Variables are counted in a unit that makes their mean about 1. GLOP runs in slices of its
 * deterministic time, so limits reach it without a second thread, and answers can be repeated.
 */
final class CutProgram implements AutoCloseable {
  /** An optimal point, in units; its value, in cost; and packings that prove that value. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Optimum(double[] point, double value, List<WeightedPacking> proof) {}

  private static final String SETTINGS =
      "use_dual_simplex:true use_preprocessing:false primal_feasibility_tolerance:1e-9"
          + " change_status_to_imprecise:false max_deterministic_time:";

  /** In GLOP's deterministic seconds. Shorter slices heed a limit sooner, and restart oftener. */
  private static final double FIRST_SLICE = 0.05;

  /** Each slice is longer by this share of the first, so that a hard program gets through. */
  private static final double SLICE_GROWTH = 0.05;

  /** A program that needs more slices is given up. */
  private static final int MOST_SLICES = 400;

  /** A smaller coefficient is left out, as it would only spoil the program's conditioning. */
  private static final double NEGLIGIBLE = 1e-10;

  /** The work that passing one coefficient to GLOP counts for. */
  private static final long WORK_A_TERM = 16;

  private final CoveringProgram program;
  private final double unit;
  private final Budget budget;
  private final MPSolver solver;
  private final MPVariable[] variables;
  private final MPVariable escape;
  private final double[] limits;
  private final List<Packing> cuts = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();
  private long terms;

  CutProgram(CoveringProgram program, double unit, Budget budget) {
    NativeLibrary.load();
    this.program = program;
    this.unit = unit;
    this.budget = budget;
    this.limits = new double[program.size()];
    this.solver = new MPSolver("cuts", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    this.variables = solver.makeNumVarArray(program.size(), 0, 0);
    for (MPVariable variable : variables) {
      solver.objective().setCoefficient(variable, 1);
    }
    // Meets every cut at twice the cost of a known point, so round-off cannot make this infeasible.
    this.escape = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "escape");
    solver.objective().setCoefficient(escape, 2.0 * program.size());
  }

  int cutCount() {
    return cuts.size();
  }

  void add(Packing cut) {
    Halfspace inequality = program.inequality(cut, unit);
    budget.spend(WORK_A_TERM * inequality.variables().length);
    MPConstraint row = solver.makeConstraint(inequality.least(), Double.POSITIVE_INFINITY);
    row.setCoefficient(escape, inequality.least());
    for (int i = 0; i < inequality.variables().length; i++) {
      double coefficient = inequality.coefficients()[i];
      int variable = inequality.variables()[i];
      if (coefficient > NEGLIGIBLE) {
        row.setCoefficient(variables[variable], coefficient);
        // No client needs to pay for more than emptying its costliest ball.
        double limit = variable == program.opening() ? Double.POSITIVE_INFINITY : 1 / coefficient;
        if (limit > limits[variable]) {
          limits[variable] = limit;
          variables[variable].setUb(limit);
        }
      }
    }
    terms += inequality.variables().length;
    cuts.add(cut);
    rows.add(row);
  }

  /** Solves the program; empty if GLOP fails, which costs only a weaker bound. */
  Optional<Optimum> solve() {
    for (int slice = 1; slice <= MOST_SLICES; slice++) {
      double allowance = FIRST_SLICE * (1 + slice * SLICE_GROWTH);
      solver.setSolverSpecificParametersAsString(SETTINGS + allowance);
      ResultStatus status = solver.solve();
      budget.spend(terms + solver.iterations() * (rows.size() + (long) variables.length));
      if (status == ResultStatus.OPTIMAL) {
        return Optional.of(solution());
      }
      if (status != ResultStatus.NOT_SOLVED && status != ResultStatus.FEASIBLE) {
        break;
      }
    }
    return Optional.empty();
  }

  private Optimum solution() {
    double[] point = new double[variables.length];
    Arrays.setAll(point, i -> Math.max(0, variables[i].solutionValue()));
    List<WeightedPacking> proof = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      double weight = rows.get(row).dualValue() * unit;
      if (weight > 0) {
        proof.add(Balls.weighted(cuts.get(row), weight));
      }
    }
    return new Optimum(point, solver.objective().value() * unit, proof);
  }

  @Override
  public void close() {
    solver.delete();
  }
}
