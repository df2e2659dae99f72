package dev.roundcut.engine.prices;

import dev.roundcut.engine.check.Bids;
import dev.roundcut.engine.check.Cell;
import dev.roundcut.engine.check.Tariff;
import dev.roundcut.engine.demand.Crowd;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Ruler;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.engine.standing.Standing;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.Optional;

/** Proves prices with a tree of boxes, on a summary or on the clients themselves. */
final class BoxProver {
  private static final long LEAST_WORK = 400_000_000;

  private final Standing standing;
  private final Statement statement;
  private final Budget budget;
  private final double[] axes;
  private final double span;

  BoxProver(Standing standing, Axes axes) {
    this.standing = standing;
    this.statement = standing.statement();
    this.budget = standing.budget();
    this.axes = axes.vectors();
    this.span = statement.clients().span();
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
  Optional<BoxSearch.Outcome> search(Crowd crowd, double[] rates, Aim aim) {
    Goal goal = crowd.goal;
    if (!goal.isRadius()) {
      goal = Goal.sumWithCenters(crowd.service, 1);
    }
    double[] prices = prices(crowd.weights, rates);
    Tariff tariff = new Tariff(goal, crowd.curve, aim.guess());
    return search(crowd.points, new Bids(tariff, crowd.weights, prices, crowd.width), aim);
  }

  /** Proves rates of the statement's clients, and hands the certificate in. */
  Optional<BoxSearch.Outcome> prove(double[] rates, Aim aim) {
    ClientSet clients = statement.clients();
    double[] prices = prices(clients.weights(), rates);
    Tariff tariff = new Tariff(statement.goal(), statement.curve(), aim.guess());
    Bids bids = new Bids(tariff, clients.weights(), prices, clients.ruler().width());
    double began = budget.seconds();
    Optional<BoxSearch.Outcome> outcome = search(clients.points(), bids, aim);
    if (outcome.isPresent() && bids.bound(outcome.get().peak()) > standing.bound()) {
      // The final check walks these boxes in about half that time, and must fit in the limit.
      budget.reserve(0.75 * (budget.seconds() - began));
    }
    outcome.ifPresent(
        found ->
            standing.submit(
                new Evidence(
                    aim.guess(),
                    new Evidence.Prices(prices, new Evidence.BoxCover(axes, found.splits()))),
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

  private Optional<BoxSearch.Outcome> search(double[] points, Bids bids, Aim aim) {
    Ruler ruler = statement.clients().ruler();
    long work = Math.max(LEAST_WORK + 4000L * bids.size(), budget.work());
    double smallest = Math.max(aim.smallest(), 1e-12 * span);
    int parts = Math.min(400, 24 + 2 * standing.best().sites().size());
    return BoxSearch.run(
        Cell.root(ruler, points, bids, axes),
        new BoxSearch.Limits(aim.expected(), aim.tolerance(), smallest, work),
        parts,
        budget);
  }
}
