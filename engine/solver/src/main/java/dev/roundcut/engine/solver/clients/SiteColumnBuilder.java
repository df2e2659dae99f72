package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Site;
import java.util.Arrays;

/** Collects the entries of a column. */
public final class SiteColumnBuilder {
  private int[] clients = new int[128];
  private double[] values = new double[128];
  private int count;

  public void add(int client, double value) {
    if (count == clients.length) {
      clients = Arrays.copyOf(clients, 4 * count);
      values = Arrays.copyOf(values, 4 * count);
    }
    clients[count] = client;
    values[count++] = value;
  }

  public SiteColumn build(Site site) {
    return new SiteColumn(site, Arrays.copyOf(clients, count), Arrays.copyOf(values, count));
  }
}
