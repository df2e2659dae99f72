package dev.roundcut.engine.solve;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.check.Appraisal;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Ranges;
import dev.roundcut.engine.instance.Rows;
import dev.roundcut.engine.instance.Ruler;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.spi.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Turns centres that a caller brings into sites. */
final class Starts {
  private Starts() {}

  /** Centres to audit, which must be a solution as they are. */
  static Appraisal audited(Statement statement, List<Center> centers, Budget budget) {
    int most = statement.goal().maxCenters().orElse(Integer.MAX_VALUE);
    if (centers.size() > most) {
      throw new InvalidInputException(
          "centers",
          "there are %d, but k is %d; give k as %d"
              .formatted(centers.size(), most, centers.size()));
    }
    Rows rows = statement.rows();
    List<Center> exact = new ArrayList<>();
    for (int index = 0; index < centers.size(); index++) {
      Site site = siteOf(statement, centers.get(index), "centers", index, budget);
      double[] given = centers.get(index).coordinates();
      double[] place = site.index() < 0 ? given : rows.listedSite(site.index());
      if (given.length > 0
          && IntStream.range(0, given.length).anyMatch(i -> given[i] != place[i])) {
        throw new InvalidInputException(
            "centers",
            index,
            "%s is not a listed site, and the nearest is %s; let centres open anywhere, or move it"
                .formatted(Arrays.toString(given), Arrays.toString(place)));
      }
      exact.add(rows.isListed() ? Center.atSite(site.index(), place) : Center.at(place));
    }
    return new Appraisal(statement, exact, budget);
  }

  /** Centres to start from. Of too many, those that serve the most weight stay. */
  static List<Site> warm(Statement statement, List<Center> centers, Budget budget) {
    List<Site> sites =
        IntStream.range(0, centers.size())
            .mapToObj(
                index -> siteOf(statement, centers.get(index), "options.start", index, budget))
            .toList();
    ClientSet clients = statement.clients();
    int most = statement.goal().maxCenters().orElse(Integer.MAX_VALUE);
    if (sites.size() <= most) {
      return sites;
    }
    double[] served = new double[sites.size()];
    for (int v = 0; v < clients.size(); v += 1 + clients.size() / 5000) {
      int row = clients.firstRow(v);
      budget.spend(sites.size() * clients.effort());
      served[least(sites.size(), center -> clients.fromRow(row, sites.get(center)))] +=
          clients.weight(v);
    }
    return IntStream.range(0, sites.size())
        .boxed()
        .sorted(Comparator.comparingDouble(center -> -served[center]))
        .limit(most)
        .map(sites::get)
        .toList();
  }

  /** A solution at hand, for a solve that ends before its search has one. */
  static List<Site> any(Statement statement, int most) {
    int listed = statement.rows().listedCount();
    int count = Math.min(listed, Math.min(most, statement.goal().maxCenters().orElse(1)));
    return IntStream.range(0, count)
        .mapToObj(center -> statement.clients().site((int) ((center + 0.5) * listed / count)))
        .toList();
  }

  /** The site that a centre names, or its own place, or on listed sites the nearest one. */
  private static Site siteOf(
      Statement statement, Center center, String field, int index, Budget budget) {
    Rows rows = statement.rows();
    ClientSet clients = statement.clients();
    double[] coordinates = center.coordinates();
    if (center.site().isPresent() && (rows.isListed() || coordinates.length == 0)) {
      int site = center.site().getAsInt();
      if (site < 0 || site >= rows.listedCount()) {
        throw new InvalidInputException(
            field,
            index,
            "its site is %d; give one from 0 to %d".formatted(site, rows.listedCount() - 1));
      }
      if (coordinates.length == 0) {
        return clients.site(site);
      }
    }
    if (rows.isMatrix() || coordinates.length != rows.width()) {
      throw new InvalidInputException(
          field,
          index,
          "it has %d coordinates; give %s"
              .formatted(
                  coordinates.length,
                  rows.isMatrix() ? "only its site, as the instance is a matrix" : rows.width()));
    }
    Ruler ruler = clients.ruler();
    try {
      Ranges.coordinates(coordinates, rows.width(), ruler.metric(), field);
    } catch (InvalidInputException bad) {
      throw new InvalidInputException(field, index, bad.fault());
    }
    double[] point = ruler.embed(coordinates);
    if (!rows.isListed()) {
      return Site.at(point);
    }
    budget.spend(rows.listedCount() * clients.effort());
    return clients.site(
        center
            .site()
            .orElseGet(
                () ->
                    least(
                        rows.listedCount(),
                        site -> ruler.key(clients.sitePoints(), site, point, 0))));
  }

  private static int least(int count, IntToDoubleFunction value) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < count; index++) {
      double own = value.applyAsDouble(index);
      best = own < least ? index : best;
      least = Math.min(least, own);
    }
    return best;
  }
}
