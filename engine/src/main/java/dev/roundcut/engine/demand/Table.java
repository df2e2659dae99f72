package dev.roundcut.engine.demand;

import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Rows;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.run.Budget;
import java.util.function.Function;

/** The clients of a matrix. */
final class Table extends Demand {
  private static final int MOST_COPIED = 1 << 24;

  private final ClientSet clients;

  /** The matrix by site, so that a column is read in order; empty if it is too large to copy. */
  private final double[] bySite;

  Table(Statement statement) {
    super(statement, statement.clients().weights(), statement.goal().service());
    this.clients = statement.clients();
    Rows rows = statement.rows();
    long entries = (long) size * rows.width();
    this.bySite = new double[entries > MOST_COPIED ? 0 : (int) entries];
    for (int v = 0; v < size && bySite.length > 0; v++) {
      int start = clients.firstRow(v) * rows.width();
      for (int site = 0; site < rows.width(); site++) {
        bySite[site * size + v] = rows.values()[start + site];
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
  public Function<Site, Column> within(double[] reach, Budget budget) {
    return site -> {
      budget.spend(size);
      ColumnBuilder column = new ColumnBuilder();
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
