package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Site;
import java.util.Arrays;

/** Collects the entries of a column. */
public final class SiteColumnBuilder {
  /** The first size of the arrays, and their growth. Both are large, to save copying. */
  private static final int INITIAL_CAPACITY = 128;

  private static final int GROWTH = 4;

  private int[] clients = new int[INITIAL_CAPACITY];
  private double[] values = new double[INITIAL_CAPACITY];
  private int count;

  public void add(int client, double value) {
    if (count == clients.length) {
      clients = Arrays.copyOf(clients, GROWTH * count);
      values = Arrays.copyOf(values, GROWTH * count);
    }
    clients[count] = client;
    values[count++] = value;
  }

  public SiteColumn build(Site site) {
    return new SiteColumn(site, Arrays.copyOf(clients, count), Arrays.copyOf(values, count));
  }
}
