package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;

/**
 * The negated bound on a pool of sites, made smooth, as a function of the change in the rates. A
 * client's max(0, surplus) becomes a Huber function, the highest revenue a log-sum-exp, and a
 * proximal term keeps the rates near those that the pool was found for.
 */
final class SmoothedDual implements Lbfgs.Smooth {
  /**
   * How smooth, and how near. The shares are of each client's scale.
   *
   * @param softness the share over which a surplus is rounded off
   * @param step the share by which a rate moves if no site serves its client
   * @param margin the share by which a rate can rise at most
   * @param temperature of the log-sum-exp, as a revenue
   */
  record Smoothing(double softness, double step, double margin, double temperature) {}

  private static final int ENTRIES_A_PART = 60_000;
  private static final int MOST_PARTS = 4;

  /** Each site's smoothed revenue, and how far it is open, at the last point. */
  final double[] revenues;

  final double[] masses;

  private final Buyers buyers;
  private final List<SiteColumn> pool;
  private final double[] rates;
  private final double[] scales;
  private final Smoothing smoothing;
  private final Budget budget;
  private final double leverage;
  private final double typical;
  private final double[] units;
  private final long entries;
  private final double[][] served;

  /** For each client: its rate plus its softness s, then 2 s, then its weight over 4 s. */
  private final double[] terms;

  SmoothedDual(
      Buyers buyers,
      List<SiteColumn> pool,
      double[] rates,
      double[] scales,
      Smoothing smoothing,
      Budget budget) {
    this.buyers = buyers;
    this.pool = pool;
    this.rates = rates;
    this.scales = scales;
    this.smoothing = smoothing;
    this.budget = budget;
    this.leverage = buyers.leverage(rates);
    this.typical = buyers.total(scales) / rates.length;
    this.revenues = new double[pool.size()];
    this.masses = new double[pool.size()];
    this.units = new double[rates.length];
    this.terms = new double[3 * rates.length];
    for (int v = 0; v < rates.length; v++) {
      double weight = buyers.weights()[v];
      units[v] = Math.sqrt(scales[v]) * Math.sqrt(typical) / Math.sqrt(weight);
      terms[3 * v + 1] = 2 * smoothing.softness() * scales[v];
      terms[3 * v + 2] = weight / (2 * terms[3 * v + 1]);
    }
    this.entries = pool.stream().mapToLong(column -> column.clients().length).sum();
    this.served =
        new double[entries < ENTRIES_A_PART ? 1 : entries < 50 * ENTRIES_A_PART ? 2 : MOST_PARTS]
            [rates.length];
  }

  /** The rates that a point stands for, kept between 0 and the penalties. */
  double[] ratesAt(double[] point) {
    double[] moved = new double[point.length];
    for (int v = 0; v < point.length; v++) {
      double change = Math.min(units[v] * point[v], smoothing.margin() * scales[v]);
      moved[v] = Math.max(0, Math.min(rates[v] + change, buyers.service().penalty(v)));
    }
    return moved;
  }

  @Override
  public double at(double[] point, double[] gradient) {
    budget.spend(entries + 20L * point.length);
    double value = 0;
    for (int v = 0; v < point.length; v++) {
      double change = units[v] * point[v];
      double share = change / scales[v];
      double over = positive(share - smoothing.margin() / 2);
      double charge = share * share / (2 * smoothing.step()) + over * over / smoothing.margin();
      double slope = share / smoothing.step() + 2 * over / smoothing.margin() - 1;
      double weight = buyers.weights()[v];
      value += weight * (scales[v] * charge - change);
      gradient[v] = weight * slope;
      terms[3 * v] = rates[v] + change + terms[3 * v + 1] / 2;
      if (buyers.service().hasPenalties() && terms[3 * v] > buyers.service().penalty(v)) {
        double surplus = terms[3 * v] - buyers.service().penalty(v);
        double flat = positive(surplus - terms[3 * v + 1]);
        value += (surplus - flat) * terms[3 * v + 2] * (surplus + flat);
        gradient[v] += 2 * (surplus - flat) * terms[3 * v + 2];
      }
    }
    budget.inParallel(served.length, this::earn);
    value += leverage * softPeak();
    budget.inParallel(served.length, this::serve);
    for (int v = 0; v < point.length; v++) {
      double sum = 0;
      for (double[] part : served) {
        sum += part[v];
      }
      gradient[v] = (gradient[v] + 2 * sum * terms[3 * v + 2]) / typical * units[v];
    }
    return value / typical;
  }

  /** With an opening cost, one more site earns just that cost, and serves nobody. */
  private double softPeak() {
    double peak = buyers.opening();
    for (double revenue : revenues) {
      peak = Math.max(peak, revenue);
    }
    double temperature = smoothing.temperature();
    double sum = buyers.opening() > 0 ? Math.exp((buyers.opening() - peak) / temperature) : 0;
    for (int site = 0; site < masses.length; site++) {
      double exponent = (revenues[site] - peak) / temperature;
      masses[site] = exponent < -30 ? 0 : Math.exp(exponent);
      sum += masses[site];
    }
    for (int site = 0; site < masses.length; site++) {
      masses[site] *= leverage / sum;
    }
    return peak + temperature * Math.log(sum);
  }

  private void earn(int part) {
    for (int site = part; site < revenues.length; site += served.length) {
      int[] clients = pool.get(site).clients();
      double[] costs = pool.get(site).values();
      double revenue = 0;
      for (int i = 0; i < clients.length; i++) {
        int at = 3 * clients[i];
        double surplus = terms[at] - costs[i];
        double whole = positive(surplus);
        double flat = positive(surplus - terms[at + 1]);
        revenue += (whole - flat) * terms[at + 2] * (whole + flat);
      }
      revenues[site] = revenue;
    }
  }

  private void serve(int part) {
    double[] sums = served[part];
    Arrays.fill(sums, 0);
    for (int site = part; site < masses.length; site += served.length) {
      double mass = masses[site];
      int[] clients = pool.get(site).clients();
      double[] costs = pool.get(site).values();
      for (int i = mass > 1e-6 ? 0 : clients.length; i < clients.length; i++) {
        int v = clients[i];
        double surplus = terms[3 * v] - costs[i];
        sums[v] += mass * (positive(surplus) - positive(surplus - terms[3 * v + 1]));
      }
    }
  }

  private static double positive(double value) {
    return (value + Math.abs(value)) * 0.5;
  }
}
