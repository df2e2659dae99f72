package dev.roundcut.engine.prices;

import dev.roundcut.engine.demand.Column;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.standing.Hints;
import java.util.ArrayList;
import java.util.List;

/** Reads a solution off the sites that the relaxation opens. */
final class Rounding {
  private Rounding() {}

  /** Takes the sites in order, and passes over those whose payers are mostly served already. */
  static Hints of(Buyers buyers, List<Column> open, double[] rates) {
    boolean[] served = new boolean[rates.length];
    List<Site> rounding = new ArrayList<>();
    for (Column column : open) {
      int[] clients = column.clients();
      double fresh = 0;
      double taken = 0;
      for (int i = 0; i < clients.length; i++) {
        double paid =
            buyers.weights()[clients[i]] * Math.max(0, rates[clients[i]] - column.values()[i]);
        taken += served[clients[i]] ? paid : 0;
        fresh += served[clients[i]] ? 0 : paid;
      }
      if (fresh > 3 * taken && (buyers.opening() > 0 || rounding.size() < buyers.centers())) {
        rounding.add(column.site());
        for (int i = 0; i < clients.length; i++) {
          served[clients[i]] |= rates[clients[i]] > column.values()[i];
        }
      }
    }
    return new Hints(
        open.stream().limit(10L * buyers.centers()).map(Column::site).toList(), rounding);
  }
}
