package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;

/**
 * The rule where each site has a cost of its own: those open that earn most beyond it, up to k. In
 * its smooth form a site opens by the logistic function of that profit, less a multiplier for k.
 *
 * @param meanCost the mean cost of the sites that are expected to open
 */
record CostedOpening(Constraints constraints, int centers, double meanCost) implements OpeningRule {
  /** The multiplier is found by bisection, to this share of the temperature. */
  private static final double MULTIPLIER_PRECISION = 1e-4;

  /** No range of doubles takes more halvings to reach that. */
  private static final int MOST_HALVINGS = 80;

  @Override
  public int maxCenters() {
    return constraints.maxCenters();
  }

  @Override
  public double surcharge(Site site) {
    return constraints.costAt(site.index());
  }

  @Override
  public double typicalRevenue(double saving) {
    return centers < maxCenters() && meanCost > 0 ? meanCost : Math.max(meanCost, saving);
  }

  @Override
  public double openCenters(double collected) {
    return centers;
  }

  @Override
  public double bound(double collected, List<SiteColumn> pool, double[] revenues) {
    double[] losses =
        Arrays.stream(profits(pool, revenues)).map(profit -> -profit).sorted().toArray();
    return collected + Arrays.stream(losses).limit(maxCenters()).filter(loss -> loss < 0).sum();
  }

  @Override
  public Smoothed smoothed(
      List<SiteColumn> pool, double[] revenues, double openCenters, double temperature) {
    double[] profits = profits(pool, revenues);
    double multiplier = multiplier(profits, temperature);
    double value = multiplier > 0 ? multiplier * maxCenters() : 0;
    double[] openings = new double[profits.length];
    double[] logOpenings = new double[profits.length];
    for (int site = 0; site < profits.length; site++) {
      double exponent = (profits[site] - multiplier) / temperature;
      logOpenings[site] = Math.min(0, exponent);
      openings[site] = logistic(exponent);
      value += temperature * (Math.max(0, exponent) + Math.log1p(Math.exp(-Math.abs(exponent))));
    }
    return new Smoothed(value, openings, logOpenings);
  }

  /** The least charge on every site at which they open no further than k allows. */
  private double multiplier(double[] profits, double temperature) {
    double low = 0;
    double high = Numbers.largest(profits) - LEAST_EXPONENT * temperature;
    if (profits.length <= maxCenters() || opened(profits, low, temperature) <= maxCenters()) {
      return 0;
    }
    for (int i = 0; i < MOST_HALVINGS && high - low > MULTIPLIER_PRECISION * temperature; i++) {
      double middle = (low + high) / 2;
      if (opened(profits, middle, temperature) > maxCenters()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double[] profits(List<SiteColumn> pool, double[] revenues) {
    double[] profits = new double[revenues.length];
    Arrays.setAll(profits, site -> revenues[site] - surcharge(pool.get(site).site()));
    return profits;
  }

  private static double opened(double[] profits, double multiplier, double temperature) {
    double sum = 0;
    for (double profit : profits) {
      sum += logistic((profit - multiplier) / temperature);
    }
    return sum;
  }

  private static double logistic(double exponent) {
    return exponent < LEAST_EXPONENT ? 0 : 1 / (1 + Math.exp(-exponent));
  }
}
