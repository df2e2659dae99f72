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
final class MetricMarket implements Market {
  private static final int GRID = 12;

  private final Buyers buyers;
  private final CostCurve curve;
  private final Budget budget;
  private final double[][] apart;
  private final double[] offsets;
  private boolean surveyed;

  MetricMarket(ValidatedProblem problem, int[] block, Buyers buyers, Budget budget) {
    this.buyers = buyers;
    this.curve = problem.curve();
    this.budget = budget;
    this.apart = new double[block.length][block.length];
    this.offsets = new double[block.length];
    Space clients = problem.space();
    for (int j = 0; j < block.length; j++) {
      budget.spend(j * clients.effort());
      for (int v = 0; v < j; v++) {
        apart[j][v] = apart[v][j] = clients.distance(block[j], block[v]);
      }
    }
  }

  @Override
  public List<SiteColumn> scout(
      double[] rates, double[] limits, List<Site> kept, SplittableRandom random) {
    double[] reach = reach(rates);
    double farthest = Arrays.stream(reach).filter(Double::isFinite).max().orElse(0);
    double[] revenues = new double[offsets.length];
    for (int j = 0; j < offsets.length; j++) {
      budget.spend(offsets.length * (surveyed ? 4L : GRID));
      revenues[j] = revenue(j, offsets[j], rates, reach);
      double own = offsets[j];
      double stride = 0.1 * random.nextDouble() * Math.max(own, 0.1 * Math.min(farthest, reach[j]));
      for (int i = 0; i < (surveyed ? 3 : GRID); i++) {
        double anywhere =
            (surveyed ? random.nextDouble() : (i + 0.5) / GRID)
                * Math.min(farthest, 1.5 * reach[j]);
        double offset = !surveyed || i == 2 ? anywhere : Math.max(0, own + (2 * i - 1) * stride);
        double revenue = revenue(j, offset, rates, reach);
        if (revenue > revenues[j]) {
          revenues[j] = revenue;
          offsets[j] = offset;
        }
      }
    }
    surveyed = true;
    Stream<Site> richest =
        IntStream.range(0, offsets.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -revenues[j]))
            .limit(12L * buyers.centers() + 60)
            .map(j -> new Site(new double[] {offsets[j]}, j));
    double[] listed = reach(limits);
    return Stream.concat(richest, kept.stream()).map(site -> column(site, listed)).toList();
  }

  private double[] reach(double[] rates) {
    double[] reach = new double[rates.length];
    Arrays.setAll(reach, v -> Math.min(buyers.service().radius(v), curve.reach(rates[v])));
    return reach;
  }

  private double revenue(int j, double offset, double[] rates, double[] reach) {
    double revenue = 0;
    double[] row = apart[j];
    for (int v = 0; v < row.length; v++) {
      double distance = row[v] - offset;
      if (distance <= reach[v] && offset <= reach[v]) {
        revenue += buyers.weights()[v] * (rates[v] - curve.at(Math.max(offset, distance)));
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
