package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Column generation on one block of clients, against the centres of any metric space. */
final class MetricBlock {
  /** All blocks together take about so many rounds of one client, within the next two limits. */
  private static final int CLIENT_ROUNDS = 200_000;

  private static final int LEAST_ROUNDS = 4;
  private static final int MOST_ROUNDS = 30;

  /** A first price is this share of its client's cost, plus the next share of the mean cost. */
  private static final double OWN_SHARE = 0.5;

  private static final double MEAN_SHARE = 0.3;

  /** A block whose clients all sit on centres still takes this share of its part as its scale. */
  private static final double LEAST_COST_SHARE = 0.01;

  /** The gap to the cost never closes, so a round aims this share above the bound for each left. */
  private static final double AIM_A_ROUND = 0.01;

  /** A larger pool takes fewer rounds, and longer ones. */
  private static final int SITES_A_CENTER = 30;

  private final int[] members;
  private final PricedClients clients;
  private final double cost;
  private final ColumnGeneration generation;
  private int roundsLeft;

  /** Starts from a solution, as one of so many blocks. */
  MetricBlock(
      ValidatedProblem problem,
      Solution solution,
      int[] members,
      int blocks,
      Budget budget,
      SplittableRandom random) {
    Space space = problem.space();
    EqualOpening opening = EqualOpening.of(problem, solution, 1.0 / blocks);
    int centers = opening.centers();
    double[] weights = Arrays.stream(members).mapToDouble(space::weight).toArray();
    this.members = members;
    this.clients =
        new PricedClients(
            weights,
            problem.service().restrictedTo(members),
            opening,
            problem.constraints().outliers() / blocks);
    double[] costs =
        clients.capped(
            Arrays.stream(members)
                .mapToDouble(
                    v ->
                        solution.isOutOfReach(v) && problem.service().hasStatedPenalties()
                            ? problem.service().statedPenalty(v)
                            : problem.curve().at(solution.distances()[v]))
                .toArray());
    this.cost =
        Math.max(
            clients.total(costs) + opening.cost() * centers,
            LEAST_COST_SHARE * solution.cost() / blocks);
    double mean = cost / Arrays.stream(weights).sum();
    this.generation =
        new ColumnGeneration(
            clients,
            new MetricPricing(problem, members, clients, budget),
            Arrays.stream(costs).map(own -> OWN_SHARE * own + MEAN_SHARE * mean).toArray(),
            List.of(),
            SITES_A_CENTER * (centers + LevelPrices.SPARE_CENTERS),
            budget,
            random);
    this.roundsLeft = Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, CLIENT_ROUNDS / space.size()));
  }

  void round() {
    double bound = Math.max(0, generation.best().estimate());
    generation.round(bound + AIM_A_ROUND * roundsLeft * cost, List.of());
    roundsLeft = generation.isStalled() ? 0 : roundsLeft - 1;
  }

  boolean isFinished() {
    return roundsLeft == 0;
  }

  int firstClient() {
    return members[0];
  }

  double peak() {
    return generation.best().peak();
  }

  /** Writes its members' prices into a certificate's, if they prove anything. */
  void writePrices(double[] prices) {
    if (generation.best().estimate() > 0) {
      double[] weighted = PricedClients.weighted(clients.weights(), generation.best().prices());
      for (int i = 0; i < members.length; i++) {
        prices[members[i]] = weighted[i];
      }
    }
  }
}
