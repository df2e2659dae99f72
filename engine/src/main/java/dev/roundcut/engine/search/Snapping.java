package dev.roundcut.engine.search;

import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.run.Budget;
import java.util.Arrays;
import java.util.List;

/** Moves free centres to listed sites with coordinates. */
final class Snapping {
  private static final int NEAREST = 12;

  private Snapping() {}

  /** The sites nearest to each centre, nearest first. */
  static List<List<Site>> around(Statement statement, List<Site> centers, Budget budget) {
    return budget.map(centers.size(), i -> around(statement, centers.get(i).point(), budget));
  }

  private static List<Site> around(Statement statement, double[] point, Budget budget) {
    ClientSet clients = statement.clients();
    int count = statement.rows().listedCount();
    budget.spend(count * clients.effort());
    int size = Math.min(NEAREST, count);
    int[] nearest = new int[size];
    double[] keys = new double[size];
    Arrays.fill(keys, Double.POSITIVE_INFINITY);
    for (int site = 0; site < count; site++) {
      double key = clients.ruler().key(clients.sitePoints(), site, point, 0);
      int at = size - 1;
      if (key < keys[at]) {
        for (; at > 0 && key < keys[at - 1]; at--) {
          keys[at] = keys[at - 1];
          nearest[at] = nearest[at - 1];
        }
        keys[at] = key;
        nearest[at] = site;
      }
    }
    return Arrays.stream(nearest).mapToObj(clients::site).toList();
  }
}
