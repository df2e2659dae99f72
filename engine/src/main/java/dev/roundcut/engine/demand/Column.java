package dev.roundcut.engine.demand;

import dev.roundcut.engine.instance.Curve;
import dev.roundcut.engine.instance.Site;
import java.util.Arrays;

/**
 * A site, with the clients near it and a value for each: at first the distance.
 *
 * @param clients never written
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Column(Site site, int[] clients, double[] values) {
  /** Makes every value 0, in place. */
  public Column free() {
    Arrays.fill(values, 0);
    return this;
  }

  /** Turns the distances into costs, in place. */
  public Column priced(Curve curve) {
    for (int i = 0; i < values.length && curve.power() != 1; i++) {
      values[i] = curve.at(values[i]);
    }
    return this;
  }
}
