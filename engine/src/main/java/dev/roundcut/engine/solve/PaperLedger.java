package dev.roundcut.engine.solve;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.check.Appraisal;
import dev.roundcut.engine.cutting.Ledger;
import dev.roundcut.engine.cutting.RoundOrCut;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.standing.Standing;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Lets round-or-cut read from, and report to, the standing of a solve. */
final class PaperLedger implements Ledger {
  private final Standing standing;
  private final Statement statement;
  private final boolean alone;
  private final AtomicLong steps = new AtomicLong();
  private final AtomicLong cuts = new AtomicLong();
  private double roundedCost = Double.POSITIVE_INFINITY;

  /** When the paper's algorithm runs alone, its best rounding is the answer. */
  PaperLedger(Standing standing, boolean alone) {
    this.standing = standing;
    this.statement = standing.statement();
    this.alone = alone;
  }

  /** Whether the paper's algorithm applies: in a known metric, with centres allowed at clients. */
  boolean applies() {
    return statement.rows().placement() != Placement.SITES && statement.isKnownMetric();
  }

  RoundOrCut algorithm() {
    return new RoundOrCut(
        statement.objective(), statement.clients(), statement.goal(), this, standing.budget());
  }

  long ellipsoidSteps() {
    return steps.get();
  }

  long cuts() {
    return cuts.get();
  }

  @Override
  public double[] distances() {
    return standing.best().distances().clone();
  }

  @Override
  public int centerCount() {
    return standing.best().sites().size();
  }

  @Override
  public double offer(int[] centers) {
    ClientSet clients = statement.clients();
    Appraisal rounding =
        standing.appraise(
            Arrays.stream(centers).map(clients::firstRow).mapToObj(clients::site).toList());
    boolean fair = rounding.stretch() <= statement.promisedStretch() * Standing.KEPT;
    if (alone && fair && rounding.cost() < roundedCost) {
      roundedCost = rounding.cost();
      standing.pin(rounding);
    } else {
      standing.consider(rounding);
    }
    return rounding.cost();
  }

  @Override
  public double cost() {
    return alone ? roundedCost : standing.best().cost();
  }

  @Override
  public double certify(List<Evidence.WeightedPacking> packings, double radius) {
    return standing.submit(
        new Evidence(
            shrunk(radius), new Evidence.Packings(packings.stream().map(this::shrunk).toList())));
  }

  @Override
  public double lowerBound() {
    return standing.bound();
  }

  @Override
  public boolean isFactorProved() {
    if (Double.isInfinite(standing.bound())) {
      return true;
    }
    double stretch = (alone ? standing.answer() : standing.best()).stretch();
    return Double.isFinite(cost())
        && statement.factorFor(cost(), stretch, standing.bound() * (1 - 1e-11)).isPresent();
  }

  @Override
  public void count(long ellipsoidSteps, long cuts) {
    this.steps.addAndGet(ellipsoidSteps);
    this.cuts.addAndGet(cuts);
  }

  private Evidence.WeightedPacking shrunk(Evidence.WeightedPacking packing) {
    double[] radii = packing.radii();
    int[] kept = IntStream.range(0, radii.length).filter(i -> shrunk(radii[i]) > 0).toArray();
    return new Evidence.WeightedPacking(
        packing.weight(),
        Arrays.stream(kept).map(i -> packing.clients()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> shrunk(radii[i])).toArray());
  }

  /** A radius that leaves room for the rounding error that the checker allows for. */
  private double shrunk(double radius) {
    return statement.clients().lower(radius) * (1 - (statement.rows().isMatrix() ? 1e-11 : 1e-13));
  }
}
