package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.Pursuit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prices at which no listed site earns anything: what each client pays at its nearest. They are the
 * best ones where centres cost nothing and any number may open.
 */
public final class NearestSites implements Pursuit {
  private final Incumbent incumbent;
  private final SummaryLevels levels;
  private boolean proved;

  public NearestSites(Incumbent incumbent, SummaryLevels levels) {
    this.incumbent = incumbent;
    this.levels = levels;
  }

  @Override
  public boolean advance() {
    ValidatedProblem problem = incumbent.problem();
    double opened = problem.goal().openingCost() * incumbent.best().sites().size();
    if (!proved && opened <= 0.1 * incumbent.best().cost()) {
      proved = true;
      ClientSet demand = levels.at(levels.last());
      List<Site> sites =
          IntStream.range(0, problem.space().siteCount()).mapToObj(problem.space()::site).toList();
      double[] distances = new NearestCenters(demand, sites, incumbent.budget()).first;
      double[] rates = new double[demand.size];
      Arrays.setAll(rates, v -> demand.paid(v, distances[v]));
      double[] prices =
          BoxProver.prices(problem.space().weights(), levels.toClients(rates, levels.last()));
      incumbent.submit(
          new CertificateData(
              0, new CertificateData.Prices(prices, new CertificateData.SiteCover())));
    }
    return false;
  }
}
