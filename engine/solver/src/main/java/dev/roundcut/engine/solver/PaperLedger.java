package dev.roundcut.engine.solver;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCut;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCutState;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Lets round-or-cut read from, and report to, the standing of a solve. */
final class PaperLedger implements RoundOrCutState {
  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final boolean alone;
  private final AtomicLong steps = new AtomicLong();
  private final AtomicLong cuts = new AtomicLong();
  private double roundedCost = Double.POSITIVE_INFINITY;

  /** When the paper's algorithm runs alone, its best rounding is the answer. */
  PaperLedger(Incumbent incumbent, boolean alone) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.alone = alone;
  }

  /** Whether the paper's algorithm applies: in a known metric, with centres allowed at clients. */
  boolean applies() {
    return problem.space().placement() != Placement.SITES && problem.space().isKnownMetric();
  }

  RoundOrCut algorithm() {
    return new RoundOrCut(
        problem.objective(), problem.space(), problem.goal(), this, incumbent.budget());
  }

  long ellipsoidSteps() {
    return steps.get();
  }

  long cuts() {
    return cuts.get();
  }

  @Override
  public double[] distances() {
    return incumbent.best().distances().clone();
  }

  @Override
  public int centerCount() {
    return incumbent.best().sites().size();
  }

  @Override
  public double offer(int[] centers) {
    Space clients = problem.space();
    Solution rounding =
        incumbent.appraise(
            Arrays.stream(centers).map(clients::firstRow).mapToObj(clients::site).toList());
    boolean fair = rounding.stretch() <= problem.promisedStretch() * Incumbent.KEPT_STRETCH;
    if (alone && fair && rounding.cost() < roundedCost) {
      roundedCost = rounding.cost();
      incumbent.pin(rounding);
    } else {
      incumbent.consider(rounding);
    }
    return rounding.cost();
  }

  @Override
  public double cost() {
    return alone ? roundedCost : incumbent.best().cost();
  }

  @Override
  public double certify(List<CertificateData.WeightedPacking> packings, double radius) {
    return incumbent.submit(
        new CertificateData(
            shrunk(radius),
            new CertificateData.Packings(packings.stream().map(this::shrunk).toList())));
  }

  @Override
  public double lowerBound() {
    return incumbent.bound();
  }

  @Override
  public boolean isFactorProved() {
    if (Double.isInfinite(incumbent.bound())) {
      return true;
    }
    double stretch = (alone ? incumbent.answer() : incumbent.best()).stretch();
    return Double.isFinite(cost())
        && problem.factorFor(cost(), stretch, incumbent.bound() * (1 - 1e-11)).isPresent();
  }

  @Override
  public void count(long ellipsoidSteps, long cuts) {
    this.steps.addAndGet(ellipsoidSteps);
    this.cuts.addAndGet(cuts);
  }

  private CertificateData.WeightedPacking shrunk(CertificateData.WeightedPacking packing) {
    double[] radii = packing.radii();
    int[] kept = IntStream.range(0, radii.length).filter(i -> shrunk(radii[i]) > 0).toArray();
    return new CertificateData.WeightedPacking(
        packing.weight(),
        Arrays.stream(kept).map(i -> packing.clients()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> shrunk(radii[i])).toArray());
  }

  /** A radius that leaves room for the rounding error that the checker allows for. */
  private double shrunk(double radius) {
    return problem.space().lower(radius) * (1 - (!problem.hasCoordinates() ? 1e-11 : 1e-13));
  }
}
