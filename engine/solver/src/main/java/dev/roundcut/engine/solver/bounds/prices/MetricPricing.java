package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.clients.SiteColumnBuilder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stand-ins for the centres of any metric space around a block of clients. A centre at distance t
 * from its nearest client j is at least max(t, d(v,j) - t) from client v. Its site here has the
 * index j, and t as its only coordinate.
 */
final class MetricPricing implements PricingProblem {
  /** The offsets that each client tries in the first round, on an even grid. */
  private static final int GRID = 12;

  /** Later it tries a step down, a step up, and any offset. A step is up to this share. */
  private static final int LATER_TRIES = 3;

  private static final double STEP = 0.1;

  /** Offsets go up to this multiple of the distance at which their client stops paying. */
  private static final double RANGE = 1.5;

  /** A round adds so many sites for each centre, and the next number more. */
  private static final long NEW_A_CENTER = 12;

  private static final long NEW = 60;

  private final PricedClients clients;
  private final CostCurve curve;
  private final Budget budget;
  private final double[][] apart;
  private final double[] offsets;
  private boolean gridTried;

  MetricPricing(ValidatedProblem problem, int[] block, PricedClients clients, Budget budget) {
    this.clients = clients;
    this.curve = problem.curve();
    this.budget = budget;
    this.apart = new double[block.length][block.length];
    this.offsets = new double[block.length];
    Space space = problem.space();
    for (int j = 0; j < block.length; j++) {
      budget.spend(j * space.effort());
      for (int v = 0; v < j; v++) {
        apart[j][v] = apart[v][j] = space.distance(block[j], block[v]);
      }
    }
  }

  @Override
  public List<SiteColumn> columns(
      double[] prices, double[] limits, List<Site> kept, SplittableRandom random) {
    double[] reach = reach(prices);
    double farthest = Arrays.stream(reach).filter(Double::isFinite).max().orElse(0);
    double[] revenues = new double[offsets.length];
    for (int j = 0; j < offsets.length; j++) {
      budget.spend(offsets.length * (gridTried ? 1L + LATER_TRIES : GRID));
      revenues[j] = revenue(j, offsets[j], prices, reach);
      double own = offsets[j];
      double stride =
          STEP * random.nextDouble() * Math.max(own, STEP * Math.min(farthest, reach[j]));
      for (int i = 0; i < (gridTried ? LATER_TRIES : GRID); i++) {
        double anywhere =
            (gridTried ? random.nextDouble() : (i + 0.5) / GRID)
                * Math.min(farthest, RANGE * reach[j]);
        double offset = !gridTried || i == 2 ? anywhere : Math.max(0, own + (2 * i - 1) * stride);
        double revenue = revenue(j, offset, prices, reach);
        if (revenue > revenues[j]) {
          revenues[j] = revenue;
          offsets[j] = offset;
        }
      }
    }
    gridTried = true;
    Stream<Site> highest =
        IntStream.range(0, offsets.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -revenues[j]))
            .limit(NEW_A_CENTER * clients.centers() + NEW)
            .map(j -> new Site(new double[] {offsets[j]}, j));
    double[] listed = reach(limits);
    return Stream.concat(highest, kept.stream()).map(site -> column(site, listed)).toList();
  }

  private double[] reach(double[] prices) {
    double[] reach = new double[prices.length];
    Arrays.setAll(reach, v -> Math.min(clients.service().radius(v), curve.reach(prices[v])));
    return reach;
  }

  private double revenue(int j, double offset, double[] prices, double[] reach) {
    double revenue = 0;
    double[] row = apart[j];
    for (int v = 0; v < row.length; v++) {
      double distance = row[v] - offset;
      if (distance <= reach[v] && offset <= reach[v]) {
        revenue += clients.weights()[v] * (prices[v] - curve.at(Math.max(offset, distance)));
      }
    }
    return revenue;
  }

  private SiteColumn column(Site site, double[] reach) {
    budget.spend(reach.length);
    double offset = site.point()[0];
    SiteColumnBuilder column = new SiteColumnBuilder();
    for (int v = 0; v < reach.length; v++) {
      double distance = Math.max(offset, apart[site.index()][v] - offset);
      if (distance <= reach[v]) {
        column.add(v, distance);
      }
    }
    return column.build(site).priced(curve);
  }
}
