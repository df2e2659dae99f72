package dev.roundcut.engine.checker;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.RoundingError;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks weighted packings. A centre lies in at most one ball of a packing, so with weights m(t),
 *
 * <pre>bound = sum over v of min over r of (cost(v, r) + m of v's balls wider than r) - k sum m
 * </pre>
 */
final class PackingCheck {
  private record Ball(int client, double radius, double weight) {}

  private final ValidatedProblem problem;
  private final Space clients;
  private final List<CertificateData.WeightedPacking> packings;

  /** Refuses packings that are malformed, or whose balls meet. */
  PackingCheck(
      ValidatedProblem problem, List<CertificateData.WeightedPacking> packings, Budget budget) {
    this.problem = problem;
    this.clients = problem.space();
    this.packings = packings;
    if (!problem.space().isMetric()) {
      throw new InvalidProofException(
          "packings prove nothing where the distances are no metric: "
              + problem.space().metricViolation());
    }
    if (problem.constraints().trimsSum()) {
      throw new InvalidProofException("packings do not bound a sum with outliers");
    }
    budget.inParallel(packings.size(), index -> requireDisjoint(index, budget));
  }

  /** The clients of a packing with more than k balls that must each hold a centre; else none. */
  int[] conflict() {
    ServiceTerms service = problem.service();
    for (CertificateData.WeightedPacking packing : packings) {
      int[] forced =
          IntStream.range(0, packing.clients().length)
              .filter(i -> packing.radii()[i] > service.radius(packing.clients()[i]))
              .map(i -> packing.clients()[i])
              .filter(v -> Double.isInfinite(service.penalty(v)))
              .sorted()
              .toArray();
      if (problem.constraints().hasRadii() && forced.length > problem.constraints().maxCenters()) {
        return forced;
      }
    }
    return new int[0];
  }

  double bound(UnitCost unitCost) {
    Constraints rules = problem.constraints();
    double total = packings.stream().mapToDouble(CertificateData.WeightedPacking::weight).sum();
    boolean opening = !rules.limitsCenters();
    boolean overspent = opening && total > rules.openingCost();
    List<Ball> balls = new ArrayList<>();
    for (CertificateData.WeightedPacking packing : packings) {
      // The opening cost over the total could underflow, and then round up by any share.
      double weight = overspent ? packing.weight() / total * rules.openingCost() : packing.weight();
      for (int i = 0; i < packing.clients().length; i++) {
        balls.add(new Ball(packing.clients()[i], packing.radii()[i], weight));
      }
    }
    balls.sort(Comparator.comparingInt(Ball::client).thenComparingDouble(ball -> -ball.radius()));
    double sum = 0;
    int next = 0;
    for (int v = 0; v < clients.size(); v++) {
      double least = Double.POSITIVE_INFINITY;
      double wider = 0;
      for (; next < balls.size() && balls.get(next).client() == v; next++) {
        least = Math.min(least, wider + cost(unitCost, v, balls.get(next).radius()));
        wider += balls.get(next).weight();
      }
      sum += Math.min(least, wider + cost(unitCost, v, 0));
    }
    double allowance =
        RoundingError.ofSum((long) clients.size() + packings.size(), 0, problem.curve().power());
    if (opening) {
      // A centre that must open pays what the packings leave of its opening cost.
      double unspent =
          rules.minCenters() * Math.max(0, rules.openingCost() - total * (1 + allowance));
      return unitCost.conclude((sum + unspent) * (1 - 2 * allowance));
    }
    int k = rules.maxCenters();
    return unitCost.conclude(sum * (1 - allowance) - k * total * (1 + allowance));
  }

  private double cost(UnitCost unitCost, int client, double distance) {
    return clients.weight(client)
        * Math.min(unitCost.penalty(client), unitCost.served(client, distance));
  }

  private void requireDisjoint(int index, Budget budget) {
    CertificateData.WeightedPacking packing = packings.get(index);
    int[] middles = packing.clients();
    double[] radii = packing.radii();
    if (!(packing.weight() >= 0 && Double.isFinite(packing.weight()))) {
      throw new InvalidProofException("packing " + index + " has the weight " + packing.weight());
    }
    if (middles.length != radii.length) {
      throw new InvalidProofException(
          "packing " + index + " does not have one radius for each client");
    }
    for (int i = 0; i < middles.length; i++) {
      if (middles[i] < 0
          || middles[i] >= clients.size()
          || !(radii[i] > 0 && Double.isFinite(radii[i]))) {
        throw new InvalidProofException(
            "packing %d has a ball of radius %s at client %d, of %d clients"
                .formatted(index, radii[i], middles[i], clients.size()));
      }
      budget.spend(i * clients.effort());
      for (int j = 0; j < i; j++) {
        double apart = clients.separation(middles[i], middles[j]);
        if (!(radii[i] + radii[j] <= apart)) {
          throw new InvalidProofException(
              "in packing %d the balls at clients %d and %d overlap"
                  .formatted(index, middles[j], middles[i]));
        }
      }
    }
  }
}
