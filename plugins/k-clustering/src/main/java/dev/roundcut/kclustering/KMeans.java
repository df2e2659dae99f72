package dev.roundcut.kclustering;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.ServiceCost;

/** Continuous k-means, within a factor of 32. */
public final class KMeans extends KClustering {
  public KMeans() {
    super(
        "k-means", "The weighted sum of squared distances to the nearest of k centres.", OUTLIERS);
  }

  @Override
  ServiceCost service(Clients clients, Arguments arguments) {
    return ServiceCost.ofPower(2);
  }
}
