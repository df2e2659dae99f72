package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.ArrayList;
import java.util.List;

/** Reads a solution off the sites that the relaxation opens. */
final class Rounding {
  private Rounding() {}

  /** Takes the sites in order, and passes over those whose payers are mostly served already. */
  static SearchHints of(Buyers buyers, List<SiteColumn> open, double[] rates) {
    boolean[] served = new boolean[rates.length];
    List<Site> rounding = new ArrayList<>();
    for (SiteColumn column : open) {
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
    return new SearchHints(
        open.stream().limit(10L * buyers.centers()).map(SiteColumn::site).toList(), rounding);
  }
}
