package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.MatrixSpace;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.function.Function;

/** The clients of a matrix of distances. */
final class MatrixClientSet extends ClientSet {
  /** A matrix up to this size (128 MB) is copied by site, which makes a column quicker to read. */
  private static final int MAX_COPIED_ENTRIES = 1 << 24;

  private final MatrixSpace space;

  /** The transposed matrix; empty if it is too large to copy. */
  private final double[] bySite;

  MatrixClientSet(ValidatedProblem problem, MatrixSpace space, Budget budget) {
    super(problem, space.weights(), problem.service());
    this.space = space;
    long entries = (long) size * space.siteCount();
    this.bySite = new double[entries > MAX_COPIED_ENTRIES ? 0 : (int) entries];
    for (int v = 0; v < size && bySite.length > 0; v++) {
      budget.check();
      for (int site = 0; site < space.siteCount(); site++) {
        bySite[site * size + v] = space.entry(space.firstRow(v), site);
      }
    }
  }

  @Override
  public double distance(int client, Site site) {
    return bySite.length > 0
        ? bySite[site.index() * size + client]
        : space.fromRow(space.firstRow(client), site);
  }

  @Override
  public Site placeOf(int client) {
    return space.site(space.firstRow(client));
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
