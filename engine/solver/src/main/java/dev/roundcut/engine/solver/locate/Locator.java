package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/**
 * Moves one centre towards the best place for its members. Add the members, then call {@link
 * #step}, {@link #converge} or {@link #enclose}. Not thread-safe.
 */
public final class Locator {
  /** Above this width Shor's algorithm is too slow to converge, so Weiszfeld's step is repeated. */
  private static final int MAX_SHOR_WIDTH = 16;

  /** The number of those repetitions. More give further digits, at a pass over the members each. */
  private static final int WEISZFELD_STEPS = 20;

  private final MemberSet members;
  private final Loss loss;
  private final Budget budget;
  private final SubgradientLocator subgradients;

  /** The quickest method that fits the loss and the metric. */
  private final Consumer<double[]> method;

  public Locator(PointSet clients, Loss loss, Budget budget) {
    this.members = new MemberSet(clients);
    this.loss = loss;
    this.budget = budget;
    this.subgradients = new SubgradientLocator(members, loss, budget);
    if (loss.isSquaredEuclidean()) {
      this.method = new WeightedMean(members, budget)::move;
    } else if (loss.power() == 1
        && clients.geometry.metric() == Metric.MANHATTAN
        && !clients.service.hasPenalties()) {
      this.method = new WeightedMedian(members, budget)::move;
    } else if (WeiszfeldStep.appliesTo(clients, loss)) {
      this.method = new WeiszfeldStep(members, loss, budget)::move;
    } else {
      this.method = subgradients::step;
    }
  }

  /** Forgets the members. */
  public void clear() {
    members.clear();
  }

  public void add(int client) {
    members.add(client);
  }

  /** Takes a cheap step that does not raise the members' loss. */
  public void step(double[] point) {
    if (members.size() > 0) {
      method.accept(point);
    }
  }

  /** Moves to the place of the least loss; to a local minimum, if the loss is not convex. */
  public void converge(double[] point) {
    step(point);
    if (members.size() == 0 || loss.isSquaredEuclidean()) {
      return;
    }
    if (WeiszfeldStep.appliesTo(members.clients, loss) && point.length > MAX_SHOR_WIDTH) {
      for (int step = 0; step < WEISZFELD_STEPS; step++) {
        method.accept(point);
      }
    } else {
      subgradients.converge(point);
    }
    // A median often lies on a member, which the iterations only approach.
    double[] member = members.clients.point(members.nearestTo(point));
    if (subgradients.lossAt(member) <= subgradients.lossAt(point)) {
      System.arraycopy(member, 0, point, 0, point.length);
    }
  }

  /**
   * Moves to the place where the members' largest stretch in these units is least, whatever the
   * loss.
   */
  public void enclose(double[] point, IntToDoubleFunction unit) {
    new EnclosingBall(members, unit, budget).move(point);
  }
}
