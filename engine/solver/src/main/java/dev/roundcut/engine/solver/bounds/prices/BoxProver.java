package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.ClientPrices;
import dev.roundcut.engine.checker.UnitCost;
import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.Optional;

/** Proves prices with a tree of boxes, on a summary or on the clients themselves. */
final class BoxProver {
  private static final long LEAST_WORK = 400_000_000;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final Budget budget;
  private final double[] axes;
  private final double span;

  BoxProver(Incumbent incumbent, BoxAxes axes) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.budget = incumbent.budget();
    this.axes = axes.vectors();
    this.span = problem.space().span();
  }

  /**
   * What to prove.
   *
   * @param guess the radius, for a radius goal; else 0
   * @param expected the highest revenue known
   * @param tolerance how far the proved peak may lie above the true one
   * @param smallest the radius of a box that is not split again
   */
  record Aim(double guess, double expected, double tolerance, double smallest) {}

  /** Searches a crowd for sites that earn more than expected. Empty if that is too much work. */
  Optional<BoxSearch.Outcome> search(PointSet crowd, double[] rates, Aim aim) {
    Goal goal = crowd.goal;
    if (!goal.isRadius()) {
      goal = Goal.sumWithCenters(crowd.service, 1);
    }
    double[] prices = prices(crowd.weights, rates);
    UnitCost unitCost = new UnitCost(goal, crowd.curve, aim.guess());
    return search(
        crowd.points, new ClientPrices(unitCost, crowd.weights, prices, crowd.width), aim);
  }

  /** Proves rates of the statement's clients, and hands the certificate in. */
  Optional<BoxSearch.Outcome> prove(double[] rates, Aim aim) {
    CoordinateSpace clients = problem.coordinates();
    double[] prices = prices(clients.weights(), rates);
    UnitCost unitCost = new UnitCost(problem.goal(), problem.curve(), aim.guess());
    ClientPrices bids = new ClientPrices(unitCost, clients.weights(), prices, clients.width());
    double began = budget.seconds();
    Optional<BoxSearch.Outcome> outcome = search(clients.points(), bids, aim);
    if (outcome.isPresent() && bids.bound(outcome.get().peak()) > incumbent.bound()) {
      // The final check walks these boxes in about half that time, and must fit in the limit.
      budget.reserve(0.75 * (budget.seconds() - began));
    }
    outcome.ifPresent(
        found ->
            incumbent.submit(
                new CertificateData(
                    aim.guess(),
                    new CertificateData.Prices(
                        prices, new CertificateData.BoxCover(axes, found.splits()))),
                bids.bound(found.peak())));
    return outcome;
  }

  /** The prices that rates stand for, within what the checker reads. */
  static double[] prices(double[] weights, double[] rates) {
    double[] prices = new double[rates.length];
    Arrays.setAll(
        prices, v -> rates[v] > 0 ? Math.min(1e294, weights[v] * Math.min(1e294, rates[v])) : 0);
    return prices;
  }

  private Optional<BoxSearch.Outcome> search(double[] points, ClientPrices bids, Aim aim) {
    Geometry geometry = problem.coordinates().geometry();
    long work = Math.max(LEAST_WORK + 4000L * bids.size(), budget.work());
    double smallest = Math.max(aim.smallest(), 1e-12 * span);
    int parts = Math.min(400, 24 + 2 * incumbent.best().sites().size());
    return BoxSearch.run(
        Cell.root(geometry, points, bids, axes),
        new BoxSearch.Limits(aim.expected(), aim.tolerance(), smallest, work),
        parts,
        budget);
  }
}
