package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Arrays;
import java.util.List;

/**
 * Prices at which no listed site earns anything: what each client pays at its nearest. They are the
 * best ones where centres cost nothing and any number may open, and where none may.
 */
public final class NearestSiteBounder implements Bounder {
  /**
   * These prices leave the opening costs unproved, so they are tried only if those are this small.
   */
  private static final double MOST_OPENING_SHARE = 0.1;

  private final Incumbent incumbent;
  private final SummaryLevels levels;
  private final SiteProver prover;
  private boolean spent;

  public NearestSiteBounder(Incumbent incumbent, SummaryLevels levels, SiteProver prover) {
    this.incumbent = incumbent;
    this.levels = levels;
    this.prover = prover;
  }

  @Override
  public boolean applies() {
    Constraints constraints = incumbent.problem().constraints();
    Solution best = incumbent.best();
    boolean nearlyFree =
        prover.isQuick()
            && !constraints.limitsCenters()
            && best.openingCost() <= MOST_OPENING_SHARE * best.cost();
    return !spent && (nearlyFree || constraints.maxCenters() == 0);
  }

  @Override
  public long expectedWork() {
    return 0;
  }

  @Override
  public void step() {
    spent = true;
    ValidatedProblem problem = incumbent.problem();
    ClientSet clients = levels.at(levels.last());
    List<Site> sites =
        problem.constraints().maxCenters() == 0 ? List.of() : problem.space().sites();
    double[] distances = clients.nearest(sites, incumbent.budget()).first();
    double[] prices = new double[clients.size];
    if (problem.goal().isRadius()) {
      Arrays.fill(prices, 1);
      prover.submit(prices, problem.space().lower(incumbent.best().cost()));
      return;
    }
    Arrays.setAll(prices, v -> clients.paid(v, distances[v]));
    OpeningRule opening = OpeningRule.of(problem, incumbent.best());
    double[] capped =
        new PricedClients(clients.weights, clients.service, opening, clients.constraints.outliers())
            .capped(prices);
    prover.submit(levels.toClients(capped, levels.last()), /* radius= */ 0);
  }

  @Override
  public boolean isSpent() {
    return spent;
  }
}
