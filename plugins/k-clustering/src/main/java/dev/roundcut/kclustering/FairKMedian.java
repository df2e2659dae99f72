package dev.roundcut.kclustering;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;

/** Continuous fair k-median, within a factor of 8 and with radii stretched by at most 8. */
public final class FairKMedian extends KClustering {
  public FairKMedian() {
    super(
        "fair-k-median",
        "The weighted sum of distances to the nearest of k centres, with a centre within each"
            + " client's radius.",
        Parameter.column(
                "radius",
                "Each client's radius. By default, that of the smallest ball around it that holds"
                    + " 1/k of all weight.")
            .atLeast(0)
            .optional(),
        Parameter.number("radius-scale", "Multiplies every radius.").atLeast(0).withDefault(1));
  }

  @Override
  ServiceCost service(Clients clients, Arguments arguments) {
    double[] radii =
        arguments.has("radius")
            ? arguments.column("radius")
            : NeighbourhoodRadii.of(clients, arguments.integer("k"));
    double scale = arguments.number("radius-scale");
    for (int v = 0; v < radii.length; v++) {
      radii[v] *= scale;
    }
    return ServiceCost.ofPower(1).withRadii(radii);
  }

  @Override
  public double stretch(Goal goal) {
    return 8;
  }
}
