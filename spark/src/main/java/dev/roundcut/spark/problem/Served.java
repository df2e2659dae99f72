package dev.roundcut.spark.problem;

import dev.roundcut.engine.checker.OutlierChoice;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spi.ServiceCost;

/** How some centres, the existing ones first, serve the rows of a pile, which has at least one. */
public final class Served {
  private final ValidatedProblem statement;
  private final Solution appraisal;

  public Served(Terms terms, Pile pile, double[][] centers) {
    this.statement = terms.state(pile);
    this.appraisal =
        new Solution(
            statement,
            Calls.centers(terms.existing().newOnesOf(centers)),
            OutlierChoice.NONE,
            Terms.budget());
  }

  /** The index of the nearest centre. */
  public int center(int row) {
    return appraisal.centerOf(client(row));
  }

  public double distance(int row) {
    return appraisal.distances()[client(row)];
  }

  /** What the row's client pays. A radius that is a constraint changes nothing here. */
  public double paid(int row) {
    return appraisal.costOf(client(row));
  }

  /** The distance, over the row's radius where that is a constraint. */
  public double strain(int row) {
    double distance = distance(row);
    return statement.constraints().hasRadii() && distance > 0
        ? distance / service().radius(client(row))
        : distance;
  }

  /** One of the engine's measures for these rows; 0 if the objective does not have it. */
  public double measure(String name) {
    return appraisal.measures().getOrDefault(name, 0.0);
  }

  private ServiceCost service() {
    return statement.goal().service();
  }

  private int client(int row) {
    return statement.space().clientOf(row);
  }
}
