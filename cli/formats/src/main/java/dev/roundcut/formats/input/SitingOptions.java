package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.Numeral;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tables that are joined to the input, and the rules of a plan. Whatever is null is not given.
 *
 * @param clients the table of clients, for distances
 * @param siteId the column of ids in the table of sites
 * @param existing the file of the centres that are open already
 * @param siteCost the column of what opening each site costs
 * @param maxDistance a number, or a column of the clients
 */
public record SitingOptions(
    @Nullable Path clients,
    @Nullable String siteId,
    @Nullable Path existing,
    @Nullable String siteCost,
    @Nullable String maxDistance) {
  static final String SITE_COST = "--site-cost";
  static final String MAX_DISTANCE = "--max-distance";

  /** Refuses a limit that is no distance. */
  public SitingOptions {
    double limit = maxDistance == null ? Double.NaN : Numeral.strict(maxDistance.strip());
    if (!Double.isNaN(limit) && !ValueRange.DISTANCE.holds(limit)) {
      throw new BadInputException(MAX_DISTANCE + ": " + ValueRange.DISTANCE.fault(limit));
    }
  }

  /** The one maximum distance of all clients, or NaN if there is none. */
  double commonLimit() {
    return maxDistance == null ? Double.NaN : Numeral.strict(maxDistance.strip());
  }

  /** The clients' columns that the rules name, by their flags as an error about one gives them. */
  Map<String, String> clientColumns(SpaceOptions space) {
    Map<String, String> columns = new LinkedHashMap<>();
    if (maxDistance != null && Double.isNaN(commonLimit())) {
      columns.put(MAX_DISTANCE + ", which takes a plain number or a column", maxDistance);
    }
    if (siteCost != null && space.sites() == null) {
      columns.put(SITE_COST + ", which without --sites FILE is a column of the clients", siteCost);
    }
    return columns;
  }
}
