package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.MatrixSpace;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.function.Function;

/** The clients of a matrix. */
final class MatrixClientSet extends ClientSet {
  private static final int MOST_COPIED = 1 << 24;

  private final MatrixSpace clients;

  /** The matrix by site, so that a column is read in order; empty if it is too large to copy. */
  private final double[] bySite;

  MatrixClientSet(ValidatedProblem problem) {
    super(problem, problem.space().weights(), problem.goal().service());
    this.clients = (MatrixSpace) problem.space();
    long entries = (long) size * clients.siteCount();
    this.bySite = new double[entries > MOST_COPIED ? 0 : (int) entries];
    for (int v = 0; v < size && bySite.length > 0; v++) {
      for (int site = 0; site < clients.siteCount(); site++) {
        bySite[site * size + v] = clients.entry(clients.firstRow(v), site);
      }
    }
  }

  @Override
  public double distance(int client, Site site) {
    return bySite.length > 0
        ? bySite[site.index() * size + client]
        : clients.fromRow(clients.firstRow(client), site);
  }

  @Override
  public Function<Site, SiteColumn> within(double[] reach, Budget budget) {
    return site -> {
      budget.spend(size);
      SiteColumnBuilder column = new SiteColumnBuilder();
      for (int v = 0; v < size; v++) {
        double distance = distance(v, site);
        if (distance <= reach[v]) {
          column.add(v, distance);
        }
      }
      return column.build(site);
    };
  }
}
