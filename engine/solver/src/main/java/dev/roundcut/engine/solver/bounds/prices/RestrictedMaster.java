package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;

/**
 * The best prices against a pool of sites alone: the dual of the restricted master program, made
 * smooth and solved by L-BFGS. A client's max(0, surplus) becomes a Huber function, the opening
 * rule takes its smooth form, and a proximal term keeps the prices near those that the pool was
 * found for. The function is the negated bound, and its argument the change in the prices. With
 * outliers, a last coordinate moves the price at which a client goes as one.
 */
final class RestrictedMaster implements Lbfgs.Smooth {
  /**
   * How smooth, and how near. The shares are of each client's scale.
   *
   * @param scales never written here
   * @param softness the share over which a surplus is rounded off
   * @param step the share by which a price moves if no site serves its client
   * @param margin the share by which a price can rise at most
   * @param temperature of the log-sum-exp, as a revenue
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Smoothing(
      double[] scales, double softness, double step, double margin, double temperature) {}

  /**
   * The prices reached.
   *
   * @param openings how far each site of the pool is open
   * @param logOpenings their logarithms less the largest, which tell the shut sites apart too
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record MasterOptimum(double[] prices, double[] openings, double[] logOpenings) {}

  /** More evaluations solve this pool's program better, where new sites would gain more. */
  private static final int EVALUATIONS = 50;

  /** The first step, as a share of the softness, over which the function bends. */
  private static final double FIRST_STEP = 0.01;

  /** From so many entries on, a pass is split in two, and from the next number on in four. */
  private static final int ENTRIES_FOR_TWO_PARTS = 60_000;

  private static final int ENTRIES_FOR_FOUR_PARTS = 3_000_000;

  /** The work that a client's own terms count for, beside its entries. */
  private static final long WORK_A_CLIENT = 20;

  /** A site that is open less than this serves nobody, which saves a pass over its column. */
  private static final double LEAST_OPENING = 1e-6;

  /** Each site's smoothed revenue, and how far it is open, at the last point. */
  private final double[] revenues;

  private OpeningRule.Smoothed open = new OpeningRule.Smoothed(0, new double[0], new double[0]);

  private final PricedClients clients;
  private final List<SiteColumn> pool;
  private final double[] prices;
  private final double[] scales;
  private final Smoothing smoothing;
  private final Budget budget;
  private final double openCenters;
  private final double typical;
  private final double[] units;

  /** The outliers' price at the start, and its scale. */
  private final double outlierPrice;

  private final double outlierScale;
  private final long entries;
  private final double[][] served;

  /** For each client: its price plus its softness s, then 2 s, then its weight over 4 s. */
  private final double[] terms;

  private RestrictedMaster(
      PricedClients clients,
      List<SiteColumn> pool,
      double[] prices,
      Smoothing smoothing,
      Budget budget) {
    this.clients = clients;
    this.pool = pool;
    this.prices = prices;
    this.scales = smoothing.scales();
    this.smoothing = smoothing;
    this.budget = budget;
    this.openCenters = clients.openCenters(prices);
    this.typical = clients.total(scales) / prices.length;
    this.outlierPrice = Numbers.largest(prices);
    this.outlierScale = Math.max(outlierPrice, clients.mean(scales));
    this.revenues = new double[pool.size()];
    this.units = new double[prices.length];
    this.terms = new double[3 * prices.length];
    for (int v = 0; v < prices.length; v++) {
      double weight = clients.weights()[v];
      units[v] = Math.sqrt(scales[v]) * Math.sqrt(typical) / Math.sqrt(weight);
      terms[3 * v + 1] = 2 * smoothing.softness() * scales[v];
      terms[3 * v + 2] = weight / (2 * terms[3 * v + 1]);
    }
    this.entries = pool.stream().mapToLong(column -> column.clients().length).sum();
    this.served =
        new double[entries < ENTRIES_FOR_TWO_PARTS ? 1 : entries < ENTRIES_FOR_FOUR_PARTS ? 2 : 4]
            [prices.length];
  }

  static MasterOptimum solve(
      PricedClients clients,
      List<SiteColumn> pool,
      double[] prices,
      Smoothing smoothing,
      Budget budget) {
    RestrictedMaster master = new RestrictedMaster(clients, pool, prices, smoothing, budget);
    int size = prices.length + (clients.outliers() > 0 ? 1 : 0);
    double[] point = Lbfgs.minimise(master, size, FIRST_STEP * smoothing.softness(), EVALUATIONS);
    return new MasterOptimum(
        master.pricesAt(point), master.open.openings(), master.open.logOpenings());
  }

  /** The prices that a point stands for, kept between 0 and the penalties. */
  private double[] pricesAt(double[] point) {
    double[] moved = new double[prices.length];
    for (int v = 0; v < prices.length; v++) {
      double change = Math.min(units[v] * point[v], smoothing.margin() * scales[v]);
      moved[v] = Math.max(0, prices[v] + change);
    }
    return clients.capped(moved);
  }

  @Override
  public double at(double[] point, double[] gradient) {
    budget.spend(entries + WORK_A_CLIENT * point.length);
    double value = 0;
    for (int v = 0; v < prices.length; v++) {
      double change = units[v] * point[v];
      double share = change / scales[v];
      double over = positive(share - smoothing.margin() / 2);
      double charge = share * share / (2 * smoothing.step()) + over * over / smoothing.margin();
      double slope = share / smoothing.step() + 2 * over / smoothing.margin() - 1;
      double weight = clients.weights()[v];
      value += weight * (scales[v] * charge - change);
      gradient[v] = weight * slope;
      terms[3 * v] = prices[v] + change + terms[3 * v + 1] / 2;
    }
    value += unserved(point, gradient);
    budget.inParallel(served.length, this::sumRevenues);
    open = clients.opening().smoothed(pool, revenues, openCenters, smoothing.temperature());
    value += open.value();
    budget.inParallel(served.length, this::sumService);
    for (int v = 0; v < prices.length; v++) {
      double sum = 0;
      for (double[] part : served) {
        sum += part[v];
      }
      gradient[v] = (gradient[v] + 2 * sum * terms[3 * v + 2]) / typical * units[v];
    }
    return value / typical;
  }

  /** What prices lose to penalties and outliers, which act as a site that is always open. */
  private double unserved(double[] point, double[] gradient) {
    double outliers = clients.outliers();
    if (outliers == 0 && !clients.service().hasPenalties()) {
      return 0;
    }
    double unit = outliers > 0 ? Math.sqrt(outlierScale) * Math.sqrt(typical / outliers) : 0;
    double change = outliers > 0 ? unit * point[prices.length] : 0;
    double share = change / outlierScale;
    double highest = outliers > 0 ? outlierPrice + change : Double.POSITIVE_INFINITY;
    double value = outliers * (change + change * share / (2 * smoothing.step()));
    double slope = outliers * (1 + share / smoothing.step());
    for (int v = 0; v < prices.length; v++) {
      double penalty = clients.service().penalty(v);
      double surplus = terms[3 * v] - Math.min(penalty, highest);
      if (surplus > 0) {
        double flat = positive(surplus - terms[3 * v + 1]);
        double unserved = 2 * (surplus - flat) * terms[3 * v + 2];
        value += unserved * (surplus + flat) / 2;
        gradient[v] += unserved;
        slope -= highest < penalty ? unserved : 0;
      }
    }
    if (outliers > 0) {
      gradient[prices.length] = slope / typical * unit;
    }
    return value;
  }

  private void sumRevenues(int part) {
    for (int site = part; site < revenues.length; site += served.length) {
      int[] listed = pool.get(site).clients();
      double[] costs = pool.get(site).values();
      double revenue = 0;
      for (int i = 0; i < listed.length; i++) {
        int at = 3 * listed[i];
        double surplus = terms[at] - costs[i];
        double whole = positive(surplus);
        double flat = positive(surplus - terms[at + 1]);
        revenue += (whole - flat) * terms[at + 2] * (whole + flat);
      }
      revenues[site] = revenue;
    }
  }

  private void sumService(int part) {
    double[] sums = served[part];
    double[] openings = open.openings();
    Arrays.fill(sums, 0);
    for (int site = part; site < openings.length; site += served.length) {
      double opening = openings[site];
      int[] listed = pool.get(site).clients();
      double[] costs = pool.get(site).values();
      for (int i = opening > LEAST_OPENING ? 0 : listed.length; i < listed.length; i++) {
        int v = listed[i];
        double surplus = terms[3 * v] - costs[i];
        sums[v] += opening * (positive(surplus) - positive(surplus - terms[3 * v + 1]));
      }
    }
  }

  private static double positive(double value) {
    return (value + Math.abs(value)) * 0.5;
  }
}
