package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * What the price bound asks of the places where centres may open: which of them earn much, and a
 * proof that none earns more. A new kind of space needs one of these, and a cover in the checker.
 */
public interface PriceProver {
  /**
   * What to prove.
   *
   * @param radius the guess, for a radius goal; else 0
   * @param radiusSlack the length by which pricing widened the radii: no smaller region is split
   * @param knownPeak the highest revenue known
   * @param tolerance how far the proved peak may lie above the true one
   */
  record Target(double radius, double radiusSlack, double knownPeak, double tolerance) {}

  /**
   * The answer to the exact pricing problem.
   *
   * @param peak no centre earns more
   * @param missed sites that earn more than the known peak
   */
  record Peak(double peak, List<Site> missed) {}

  /** The bound that a certificate proves, and the sites that earned more than the known peak. */
  record ProvedBound(double bound, List<Site> missed) {}

  boolean applies();

  /** About the work up to a first proof. */
  long expectedWork();

  /** How many sites a pool should keep for each centre. */
  int sitesACenter();

  /** Whether proofs take no more work for a tolerance of 0, and pricing misses no site. */
  boolean isExact();

  /** The least share of the open gap to leave as slack, where less would multiply the work. */
  double leastSlackShare();

  /** The pricing problem of a sum, on a level of summary. */
  PricingProblem pricing(int level, PricedClients clients);

  /** For a radius goal, sites whose balls hold high prices, given the pool with its best first. */
  List<Site> coveringSites(
      int level,
      PricedClients clients,
      double[] prices,
      double radius,
      List<Site> pool,
      SplittableRandom random);

  /** Solves the pricing problem on a summary exactly. Empty if that is too much work. */
  Optional<Peak> peak(int level, double[] prices, Target target);

  /**
   * Proves the clients' own prices, and submits the certificate. Empty if that is too much work.
   */
  Optional<ProvedBound> prove(double[] prices, Target target);
}
