package dev.roundcut.kclustering;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;

/** Continuous (k, p)-clustering, within a factor of 2^(2p+1). */
public final class KP extends KClustering {
  public KP() {
    super(
        "k-p",
        "The weighted sum of p-th powers of distances to the nearest of k centres.",
        Parameter.number("p", "The power: 1 is k-median, and 2 is k-means.").atLeast(1),
        OUTLIERS);
  }

  @Override
  ServiceCost service(Clients clients, Arguments arguments) {
    return ServiceCost.ofPower(arguments.number("p"));
  }
}
