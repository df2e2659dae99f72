package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.model.budget.Budget;

/** Minimises the members' loss by Shor's algorithm, which suits any loss and any metric. */
final class SubgradientLocator {
  /** A few long strides, for a centre whose members will change again soon. */
  private static final Accuracy COARSE = new Accuracy(0.08, 2e-3, 4, 2, 16);

  /** Nearly all digits, for a centre that is already close and may be the answer. */
  private static final Accuracy FINE = new Accuracy(0.02, 1e-11, 60, 30, 32);

  private final MemberSet members;
  private final Loss loss;
  private final MemberFunction total;

  SubgradientLocator(MemberSet members, Loss loss, Budget budget) {
    this.members = members;
    this.loss = loss;
    this.total = new MemberFunction(members, this::totalLoss, budget);
  }

  void step(double[] point) {
    total.minimise(point, members.size(), COARSE);
  }

  void converge(double[] point) {
    total.minimise(point, members.size(), FINE);
  }

  double lossAt(double[] point) {
    return total.at(point, members.size(), new double[point.length]);
  }

  private double totalLoss(double[] point, int count, double[] subgradient) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      int client = members.get(i);
      double key = members.key(client, point);
      double distance = members.clients.geometry.distanceOf(key);
      sum += loss.at(client, distance);
      members.addSubgradient(client, point, key, loss.slope(client, distance), subgradient);
    }
    return sum;
  }
}
