package dev.roundcut.engine.prices;

import dev.roundcut.engine.demand.Demand;
import dev.roundcut.engine.demand.Levels;
import dev.roundcut.engine.demand.Service;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.standing.Pursuit;
import dev.roundcut.engine.standing.Standing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prices at which no listed site earns anything: what each client pays at its nearest. They are the
 * best ones where centres cost nothing and any number may open.
 */
public final class NearestSites implements Pursuit {
  private final Standing standing;
  private final Levels levels;
  private boolean proved;

  public NearestSites(Standing standing, Levels levels) {
    this.standing = standing;
    this.levels = levels;
  }

  @Override
  public boolean advance() {
    Statement statement = standing.statement();
    double opened = statement.goal().openingCost() * standing.best().sites().size();
    if (!proved && opened <= 0.1 * standing.best().cost()) {
      proved = true;
      Demand demand = levels.at(levels.last());
      List<Site> sites =
          IntStream.range(0, statement.rows().listedCount())
              .mapToObj(statement.clients()::site)
              .toList();
      double[] distances = new Service(demand, sites, standing.budget()).first;
      double[] rates = new double[demand.size];
      Arrays.setAll(rates, v -> demand.paid(v, distances[v]));
      double[] prices =
          BoxProver.prices(
              statement.clients().weights(), levels.handToClients(rates, levels.last()));
      standing.submit(new Evidence(0, new Evidence.Prices(prices, new Evidence.SiteCover())));
    }
    return false;
  }
}
