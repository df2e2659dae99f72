package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.PluginException;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A plugin's relaxation, with every answer checked. A breach of the contract ends in a {@link
 * PluginException}. Not thread-safe.
 */
final class Oracle {
  /** Of one query's cuts, so many are checked and used. More seldom raise the bound. */
  private static final int MOST_CUTS = 64;

  /** The longest chain of relaxations that the plugin interface allows. */
  private static final int MOST_REFINEMENTS = 20;

  /** Balls may overlap by the rounding error of their radii, which are shrunk for the checker. */
  private static final double OVERLAP_FORGIVEN = 1 + 1e-12;

  /** The work that reading one variable of a point counts for. */
  private static final long WORK_A_VARIABLE = 8;

  private final RelaxationTask task;
  private final Relaxation relaxation;
  private final int refinements;
  private final CoveringProgram program;
  private Optional<WeightedPacking> conflict = Optional.empty();

  private Oracle(RelaxationTask task, Relaxation relaxation, int refinements) {
    this.task = task;
    this.relaxation = relaxation;
    this.refinements = refinements;
    double[][] boundaries = new double[task.clients().size()][];
    Arrays.setAll(boundaries, this::boundaries);
    this.program = new CoveringProgram(task, boundaries);
  }

  /** The objective's oracle for a task, if it has one. */
  static Optional<Oracle> of(RelaxationTask task) {
    return task.call("relax", () -> task.objective().relax(task.clients(), task.goal()))
        .map(relaxation -> new Oracle(task, relaxation, 0));
  }

  /** The oracle of the next stronger relaxation, if there is one. */
  Optional<Oracle> refined() {
    Optional<Relaxation> next = task.call("refined", relaxation::refined);
    if (next.isPresent() && refinements == MOST_REFINEMENTS) {
      throw task.fault("its relaxation was refined %d times, and offers yet another", refinements);
    }
    return next.map(stronger -> new Oracle(task, stronger, refinements + 1));
  }

  RelaxationTask task() {
    return task;
  }

  CoveringProgram program() {
    return program;
  }

  /** More than k disjoint balls that must each hold a centre, once a cut has shown them. */
  Optional<WeightedPacking> conflict() {
    return conflict;
  }

  /** The cuts that the point violates, without the balls that hold nothing there. */
  List<Packing> separate(double[] point) {
    task.budget().spend(point.length * WORK_A_VARIABLE);
    FractionalSolution solution = program.read(point);
    List<Packing> found = task.call("separate", () -> relaxation.separate(solution));
    List<Packing> cuts = new ArrayList<>();
    for (Packing packing : found.subList(0, Math.min(MOST_CUTS, found.size()))) {
      if (packing == null) {
        throw task.fault("separate returned a null cut");
      }
      requireDisjoint(packing);
      if (!solution.violates(packing)) {
        throw task.fault(
            "a cut of %d balls separates nothing: they hold no more than the point's %s centres",
            packing.size(), solution.centers());
      }
      cuts.add(Balls.select(packing, (client, radius) -> solution.mass(client, radius) > 0));
      noteConflict(packing);
    }
    task.state().count(0, cuts.size());
    return cuts;
  }

  /** The distinct clients at which the rounding of an accepted point opens centres. */
  int[] round(double[] point) {
    int[] rounded = task.call("round", () -> relaxation.round(program.read(point)));
    int[] centers = Arrays.stream(rounded).distinct().toArray();
    if (centers.length == 0) {
      throw task.fault("its rounding opens no centre");
    }
    if (centers.length > task.k()) {
      throw task.fault("its rounding opens %d centres, but k is %d", centers.length, task.k());
    }
    for (int center : centers) {
      requireClient(center, "its rounding opens a centre at");
    }
    return centers;
  }

  private void noteConflict(Packing packing) {
    if (conflict.isEmpty() && task.goal().service().hasRadii()) {
      Packing occupied =
          Balls.select(
              packing, (client, radius) -> Double.isInfinite(program.price(client, radius)));
      if (occupied.size() > task.k()) {
        conflict = Optional.of(Balls.weighted(occupied, 1));
      }
    }
  }

  private void requireDisjoint(Packing packing) {
    for (int a = 0; a < packing.size(); a++) {
      int client = packing.client(a);
      requireClient(client, "a cut has a ball around");
      for (int b = 0; b < a; b++) {
        int other = packing.client(b);
        double distance = task.clients().distance(client, other);
        if (client == other
            || packing.radius(a) + packing.radius(b) > distance * OVERLAP_FORGIVEN) {
          throw task.fault(
              "a cut is invalid: its balls of radius %s and %s overlap, around clients %d and %d at"
                  + " distance %s",
              packing.radius(a), packing.radius(b), client, other, distance);
        }
      }
    }
  }

  private void requireClient(int client, String where) {
    int n = task.clients().size();
    if (client < 0 || client >= n) {
      throw task.fault("%s client %d, but the clients are 0 to %d", where, client, n - 1);
    }
  }

  private double[] boundaries(int client) {
    double[] radii = task.call("ringBoundaries", () -> relaxation.ringBoundaries(client)).clone();
    for (int i = 0; i < radii.length; i++) {
      if (!(radii[i] > (i == 0 ? 0 : radii[i - 1]) && Double.isFinite(radii[i]))) {
        throw task.fault(
            "its ring boundaries must be finite, positive and increasing: %s", radii[i]);
      }
    }
    return radii;
  }
}
