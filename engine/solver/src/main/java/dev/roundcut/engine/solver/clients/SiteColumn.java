package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.Site;
import java.util.Arrays;

/**
 * A sparse column of the matrix of clients by sites: the clients near one site, and a value for
 * each, which at first is the distance.
 *
 * @param clients never written
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SiteColumn(Site site, int[] clients, double[] values) {
  /** Makes every value 0, in place. */
  public SiteColumn zeroed() {
    Arrays.fill(values, 0);
    return this;
  }

  /** Turns the distances into costs, in place. */
  public SiteColumn priced(CostCurve curve) {
    for (int i = 0; i < values.length && curve.power() != 1; i++) {
      values[i] = curve.at(values[i]);
    }
    return this;
  }
}
