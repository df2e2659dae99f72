package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Queries points between the optimum over the cuts so far and the cheapest accepted point, and adds
 * many cuts a round. Querying the optimum itself would crawl, because it makes a few clients pay
 * for all.
 */
final class SimplexDriver implements Steps {
  /** After so many halvings the query is the optimum, to within rounding. */
  private static final int MOST_HALVINGS = 40;

  /** More steps back find more cuts and better accepted points, for a query each. */
  private static final int MOST_BACKTRACKS = 3;

  /** A round is idle unless it brings the gap below this share of the last such mark. */
  private static final double PROGRESS = 0.99;

  /** So many idle rounds end the run. An honest oracle needs far fewer. */
  private static final int MOST_IDLE_ROUNDS = 300;

  /** The program is built anew once its unit is this far off, as GLOP's tolerances are absolute. */
  private static final double RESCALE_AT = 32;

  /** It is also built anew, from its tight cuts, once it holds so many more than their multiple. */
  private static final int MOST_SLACK_CUTS = 1000;

  private static final int CUTS_A_TIGHT_CUT = 4;

  /** How far GLOP's optimum may miss a cut that it was given, relatively. */
  private static final double TOLERANCE = 3e-8;

  /** A gap this small may stand still from round-off alone. */
  private static final double SMALL_GAP = 1e-2;

  private final Bracket bracket;
  private final CoveringProgram program;
  private final RelaxationTask task;
  private final double beyondAll;
  private @Nullable CutProgram cuts;
  private double unit;
  private double[] optimum;
  private double gapToBeat = Double.POSITIVE_INFINITY;
  private int idleRounds;

  SimplexDriver(Bracket bracket) {
    this.bracket = bracket;
    this.program = bracket.oracle().program();
    this.task = bracket.oracle().task();
    this.unit = bracket.unit();
    this.optimum = new double[program.size()];
    double[] distances = new double[task.clients().size()];
    task.clients().distancesFrom(0, distances);
    this.beyondAll = Math.max(task.guess(), 2 * Arrays.stream(distances).max().orElseThrow());
  }

  @Override
  public boolean advance() {
    List<Packing> found = findCuts();
    if (bracket.gap() <= 0) {
      return false;
    }
    if (unit > RESCALE_AT * bracket.unit()
        || (cuts != null
            && cuts.cutCount() > MOST_SLACK_CUTS + CUTS_A_TIGHT_CUT * bracket.proof().size())) {
      close();
      unit = bracket.unit();
      Arrays.fill(optimum, 0);
    }
    if (found.isEmpty()) {
      return isProgressing();
    }
    CutProgram current = open();
    found.forEach(current::add);
    Optional<CutProgram.Optimum> solution = current.solve();
    if (solution.isEmpty()) {
      return false;
    }
    optimum = solution.get().point();
    bracket.keepIfBetter(solution.get());
    return isProgressing();
  }

  private CutProgram open() {
    if (cuts == null) {
      cuts = new CutProgram(program, unit, task.budget());
      for (WeightedPacking packing : bracket.proof()) {
        cuts.add(Balls.unweighted(packing));
      }
    }
    return cuts;
  }

  /** Halves the way from the accepted point to the optimum, until a cut separates the optimum. */
  private List<Packing> findCuts() {
    double[] point = Arrays.stream(bracket.best()).map(cost -> cost / unit).toArray();
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      for (int i = 0; i < point.length; i++) {
        point[i] = Math.max(Bracket.FLOOR, (point[i] + optimum[i] * (1 + 2 * TOLERANCE)) / 2);
      }
      List<Packing> found = bracket.query(point, unit);
      if (found.stream().anyMatch(this::separatesOptimum)) {
        List<Packing> all = peel(point, found);
        all.addAll(backtrack(point));
        return all;
      }
      if (bracket.gap() <= 0 || unit > RESCALE_AT * bracket.unit()) {
        break;
      }
    }
    return List.of();
  }

  /** Steps back from a refuted point towards the accepted one, in the hope of improving on it. */
  private List<Packing> backtrack(double[] point) {
    double[] accepted = bracket.best();
    List<Packing> all = new ArrayList<>();
    for (int step = 0; step < MOST_BACKTRACKS; step++) {
      Arrays.setAll(point, i -> (point[i] + accepted[i] / unit) / 2);
      if (!all.addAll(bracket.query(point, unit))) {
        break;
      }
    }
    return all;
  }

  private boolean separatesOptimum(Packing cut) {
    return program.inequality(cut, unit).depth(optimum) > TOLERANCE;
  }

  /** Takes each cut's clients out of the point and asks again, for cuts on the other clients. */
  private List<Packing> peel(double[] query, List<Packing> first) {
    double[] point = Arrays.stream(query).map(share -> share * unit).toArray();
    List<Packing> all = new ArrayList<>();
    for (List<Packing> found = first; !found.isEmpty(); found = bracket.oracle().separate(point)) {
      all.addAll(found);
      boolean changed = false;
      for (Packing cut : found) {
        for (int ball = 0; ball < cut.size(); ball++) {
          changed |= program.exclude(point, cut.client(ball), beyondAll);
        }
      }
      if (!changed) {
        break;
      }
    }
    return all;
  }

  private boolean isProgressing() {
    double gap = bracket.gap() * bracket.upper();
    if (gap < gapToBeat) {
      gapToBeat = PROGRESS * gap;
      idleRounds = 0;
    }
    if (++idleRounds > MOST_IDLE_ROUNDS && bracket.gap() > SMALL_GAP) {
      throw task.fault("its cuts closed less than 1%% of the gap in %d rounds", MOST_IDLE_ROUNDS);
    }
    return idleRounds <= MOST_IDLE_ROUNDS;
  }

  @Override
  public void close() {
    if (cuts != null) {
      cuts.close();
      cuts = null;
    }
  }
}
