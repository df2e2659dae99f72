package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.List;

/**
 * Prices at which no listed site earns anything: what each client pays at its nearest. They are the
 * best ones where centres cost nothing and any number may open.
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
    Goal goal = incumbent.problem().goal();
    Solution best = incumbent.best();
    return !spent
        && prover.isQuick()
        && goal.maxCenters().isEmpty()
        && goal.openingCost() * best.sites().size() <= MOST_OPENING_SHARE * best.cost();
  }

  @Override
  public long expectedWork() {
    return 0;
  }

  @Override
  public void step() {
    spent = true;
    ClientSet clients = levels.at(levels.last());
    List<Site> sites = incumbent.problem().space().sites();
    double[] distances = new NearestCenters(clients, sites, incumbent.budget()).first;
    double[] prices = new double[clients.size];
    Arrays.setAll(prices, v -> clients.paid(v, distances[v]));
    prover.submit(levels.toClients(prices, levels.last()), /* radius= */ 0);
  }

  @Override
  public boolean isSpent() {
    return spent;
  }
}
