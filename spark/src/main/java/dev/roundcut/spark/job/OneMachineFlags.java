package dev.roundcut.spark.job;

import dev.roundcut.spi.InvalidInputException;
import picocli.CommandLine.Option;

/** Flags of the command line that the job knows only to refuse them by name. */
final class OneMachineFlags {
  @Option(names = "--sites", hidden = true)
  String sites = "";

  @Option(names = "--site-cost", hidden = true)
  String siteCost = "";

  @Option(names = "--site-id", hidden = true)
  String siteId = "";

  @Option(names = "--clients", hidden = true)
  String clients = "";

  @Option(names = "--max-distance", hidden = true)
  String maxDistance = "";

  void requireNone() {
    refuse("--site-cost", siteCost, "site costs");
    refuse("--max-distance", maxDistance, "maximum distances");
    refuse("--sites", sites, "listed sites");
    refuse("--site-id", siteId, "listed sites");
    refuse("--clients", clients, "table of clients beside their distances");
  }

  private static void refuse(String flag, String value, String what) {
    if (!value.isEmpty()) {
      throw new InvalidInputException(
          flag, "Spark takes no " + what + "; solve on one machine, with roundcut solve");
    }
  }
}
