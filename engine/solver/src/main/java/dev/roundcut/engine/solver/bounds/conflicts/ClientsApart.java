package dev.roundcut.engine.solver.bounds.conflicts;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.checker.UnitCost;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Finds clients of which no centre can serve two, greedily. Each needs a centre of its own, so they
 * bound a cover or a radius. On listed sites they share no site, and the certificate is prices.
 * Otherwise their balls are disjoint, and it is a packing.
 */
public final class ClientsApart {
  /** A ball is this much wider than its client's radius, and stays as much clear of the others. */
  private static final double MARGIN = 1 + 1e-9;

  /** A radius of 0 gets a ball of this share of the span. */
  private static final double LEAST_BALL = 1e-12;

  /** No more clients are chosen, as the checker compares every two balls. */
  private static final int MOST_CLIENTS = 10_000;

  /** Among coordinates, sites are compared up to so many pairs with clients. Beyond, balls are. */
  private static final double MOST_PAIRS = 1e8;

  private final ValidatedProblem problem;
  private final SummaryLevels levels;
  private final ClientSet clients;
  private final Budget budget;
  private final double guess;
  private final UnitCost cost;

  /** Each client's radius; negative if it needs no new centre. */
  private final double[] reach;

  /** The guess is 0 for a cover. */
  public ClientsApart(ValidatedProblem problem, SummaryLevels levels, double guess, Budget budget) {
    this.problem = problem;
    this.levels = levels;
    this.clients = levels.at(levels.last());
    this.budget = budget;
    this.guess = guess;
    this.cost = new UnitCost(problem, clients.service, guess);
    this.reach = new double[clients.size];
    Arrays.setAll(reach, v -> cost.penalty(v) > 0 ? cost.reach(v, 1) : -1);
  }

  /** The certificate of up to so many such clients; empty if k centres could serve them all. */
  public Optional<CertificateData> find(int most) {
    Space space = problem.space();
    boolean bySites =
        space.placement() != Placement.ANYWHERE
            && (!problem.hasCoordinates()
                || (double) space.size() * space.siteCount() <= MOST_PAIRS);
    int[] chosen =
        choose(bySites ? blockBySites() : this::blockByBall, Math.min(most, MOST_CLIENTS));
    Constraints constraints = problem.constraints();
    if (constraints.limitsCenters() && chosen.length <= constraints.maxCenters()) {
      return Optional.empty();
    }
    double[] stakes = Arrays.stream(chosen).mapToDouble(this::stake).sorted().toArray();
    double price =
        constraints.limitsCenters()
            ? stakes[stakes.length - 1 - constraints.maxCenters()]
            : constraints.openingCost();
    double[] values = new double[clients.size];
    Arrays.stream(chosen).forEach(v -> values[v] = bySites ? Math.min(stake(v), price) : ball(v));
    double[] byClient = levels.toClients(values, levels.last());
    return Optional.of(
        new CertificateData(
            guess,
            bySites
                ? new CertificateData.Prices(byClient, new CertificateData.SiteCover())
                : packing(byClient, price)));
  }

  private int[] choose(ObjIntConsumer<boolean[]> block, int most) {
    boolean[] blocked = new boolean[clients.size];
    IntStream.Builder chosen = IntStream.builder();
    for (int v = 0, count = 0; v < clients.size && count < most; v++) {
      if (reach[v] >= 0
          && !blocked[v]
          && (Double.isFinite(reach[v]) || !problem.space().isComplete())) {
        chosen.add(v);
        count++;
        block.accept(blocked, v);
      }
    }
    return chosen.build().toArray();
  }

  private ObjIntConsumer<boolean[]> blockBySites() {
    List<Site> sites = problem.space().sites();
    double[] wider = Arrays.stream(reach).map(own -> MARGIN * own).toArray();
    IntFunction<int[]> sitesOf = clients.sitesWithin(wider, sites, budget);
    Function<Site, SiteColumn> columns = clients.within(wider, budget);
    return (blocked, client) -> {
      for (int site : sitesOf.apply(client)) {
        Arrays.stream(columns.apply(sites.get(site)).clients()).forEach(v -> blocked[v] = true);
      }
    };
  }

  private void blockByBall(boolean[] blocked, int client) {
    Site place = clients.placeOf(client);
    budget.spend((clients.size - client) * clients.effort);
    for (int v = client; v < clients.size; v++) {
      blocked[v] =
          blocked[v]
              || problem.space().lower(clients.distance(v, place))
                  <= MARGIN * (ball(client) + ball(v));
    }
  }

  private double ball(int client) {
    double least = Math.max(Double.MIN_NORMAL, LEAST_BALL * problem.space().span());
    return Math.max(MARGIN * reach[client], least);
  }

  /** What a client pays to go unserved. */
  private double stake(int client) {
    return clients.weights[client] * cost.penalty(client);
  }

  private static CertificateData.Argument packing(double[] radii, double weight) {
    int[] middles = IntStream.range(0, radii.length).filter(v -> radii[v] > 0).toArray();
    double[] own = Arrays.stream(middles).mapToDouble(v -> radii[v]).toArray();
    return new CertificateData.Packings(
        List.of(new CertificateData.WeightedPacking(weight, middles, own)));
  }
}
