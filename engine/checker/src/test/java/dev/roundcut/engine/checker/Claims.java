package dev.roundcut.engine.checker;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.Verdict;
import dev.roundcut.engine.Verifier;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.ResultData;
import dev.roundcut.engine.model.result.StatsData;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The claims of a result, which a test sets one by one. */
final class Claims {
  Goal goal;
  Instance instance;
  Termination termination = Termination.STALLED;
  List<Center> centers;
  int[] assignments;
  double[] loads = {};
  double cost;
  double lowerBound;

  /** Added to the gap that follows from the cost and the bound. */
  double gapError;

  OptionalDouble factor = OptionalDouble.empty();
  Map<String, Double> measures = Map.of();
  List<Integer> conflictingRows = List.of();
  CertificateData certificate = CertificateData.NONE;

  Claims(Goal goal, Instance instance, List<Center> centers, double cost, int... assignments) {
    this.goal = goal;
    this.instance = instance;
    this.centers = centers;
    this.cost = cost;
    this.assignments = assignments;
  }

  static Instance line(double... places) {
    return Instance.ofPoints(places, 1);
  }

  static CertificateData.Packings packing(double weight, int[] clients, double... radii) {
    return new CertificateData.Packings(
        List.of(new CertificateData.WeightedPacking(weight, clients, radii)));
  }

  /** What a certificate proves. */
  static double bound(
      Goal goal, Instance instance, double radius, CertificateData.Argument argument) {
    CertificateData certificate = new CertificateData(radius, argument);
    return CertificateCheck.check(
            new StatedGoal(goal).on(instance), certificate, StatedGoal.budget())
        .bound();
  }

  Verdict verify() {
    return verify(new StatedGoal(goal), Problem.of("stated", instance));
  }

  /** Holds the claims against another problem than that of the goal and the instance. */
  Verdict verify(Objective objective, Problem problem) {
    double gap = (cost > 0 ? (cost - lowerBound) / cost : 0) + gapError;
    StatsData stats = new StatsData(0, 0, 0, 0, 0, 0, OptionalDouble.empty());
    return Verifier.of(List.of(objective))
        .verify(
            problem,
            new ResultData(
                termination,
                centers,
                assignments,
                loads,
                cost,
                lowerBound,
                gap,
                factor,
                measures,
                conflictingRows,
                Optional.empty(),
                stats,
                certificate));
  }
}
