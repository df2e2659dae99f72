package dev.roundcut.kclustering;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.OptionalDouble;

/** Continuous k-median, within a factor of 20/3. */
public final class KMedian extends KClustering {
  public KMedian() {
    super("k-median", "The weighted sum of distances to the nearest of k centres.", OUTLIERS);
  }

  @Override
  ServiceCost service(Clients clients, Arguments arguments) {
    return ServiceCost.ofPower(1);
  }

  @Override
  public OptionalDouble factor(Goal goal) {
    return OptionalDouble.of(20.0 / 3);
  }
}
