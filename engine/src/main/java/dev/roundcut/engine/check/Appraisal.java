package dev.roundcut.engine.check;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Curve;
import dev.roundcut.engine.instance.Quantile;
import dev.roundcut.engine.instance.Ranges;
import dev.roundcut.engine.instance.Rows;
import dev.roundcut.engine.instance.Ruler;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What some centres cost, and whom they serve. Immutable. */
public final class Appraisal {
  private static final int CHUNK = 8192;

  private final Statement statement;
  private final List<Center> centers;
  private final List<Site> sites;
  private final int[] nearest;
  private final double[] distances;
  private final double cost;
  private final double stretch;

  /**
   * Appraises centres.
   *
   * @throws Refusal if the problem does not allow them
   */
  public Appraisal(Statement statement, List<Center> centers, Budget budget) {
    this.statement = statement;
    this.centers = List.copyOf(centers);
    int most = statement.goal().maxCenters().orElse(Integer.MAX_VALUE);
    if (centers.isEmpty() || centers.size() > most) {
      throw new Refusal(
          centers.isEmpty()
              ? "no centre is open"
              : centers.size() + " centres are open, but at most " + most + " may be");
    }
    this.sites = IntStream.range(0, centers.size()).mapToObj(this::siteOf).toList();
    ClientSet clients = statement.clients();
    int rows = statement.rows().count();
    this.nearest = new int[rows];
    this.distances = new double[clients.size()];
    measure(budget);
    this.cost = statement.goal().isRadius() ? radius() : sum();
    double worst = 0;
    for (int v = 0; v < distances.length && statement.hasStretch(); v++) {
      double radius = statement.goal().service().radius(v);
      worst = Math.max(worst, distances[v] == 0 ? 0 : distances[v] / radius);
    }
    this.stretch = worst;
  }

  public List<Center> centers() {
    return centers;
  }

  public List<Site> sites() {
    return sites;
  }

  public double cost() {
    return cost;
  }

  /** The largest distance over radius; 0 where the radii are no constraints. */
  public double stretch() {
    return stretch;
  }

  /** Each client's distance to its nearest centre. The array must not be written. */
  public double[] distances() {
    return distances;
  }

  /** The index of a client's nearest centre. */
  public int centerOf(int client) {
    return nearest[statement.clients().firstRow(client)];
  }

  /** Each row's nearest centre, or -1 if it goes unserved. */
  public int[] assignments() {
    int[] assignments = nearest.clone();
    for (int row = 0; row < assignments.length; row++) {
      int client = statement.clients().clientOf(row);
      if (client >= 0 && isUnserved(client)) {
        assignments[row] = -1;
      }
    }
    return assignments;
  }

  /** The objective's own figures. */
  public Map<String, Double> measures() {
    if (statement.hasStretch()) {
      return Map.of("stretch", stretch);
    }
    if (statement.goal().outliers() > 0 || statement.goal().service().hasPenalties()) {
      IntStream unserved = IntStream.range(0, distances.length).filter(this::isUnserved);
      return Map.of("unserved", unserved.mapToDouble(statement.clients()::weight).sum());
    }
    return Map.of();
  }

  private boolean isUnserved(int client) {
    ServiceCost service = statement.goal().service();
    double distance = distances[client];
    return statement.goal().isRadius()
        ? distance > cost
        : service.hasPenalties()
            && (distance > service.radius(client)
                || statement.curve().at(distance) > service.penalty(client));
  }

  private void measure(Budget budget) {
    ClientSet clients = statement.clients();
    Nearest finder = new Nearest(clients, sites);
    int chunk = Math.max(16, Math.min(CHUNK, (1 << 22) / sites.size()));
    budget.inParallel(
        (nearest.length + chunk - 1) / chunk,
        part -> {
          int end = (int) Math.min(nearest.length, (part + 1L) * chunk);
          budget.spend(clients.effort() * (end - part * chunk) * Math.min(sites.size(), 64));
          for (int row = part * chunk; row < end; row++) {
            nearest[row] = finder.to(row);
            int client = clients.clientOf(row);
            if (client >= 0 && clients.firstRow(client) == row) {
              distances[client] = clients.fromRow(row, sites.get(nearest[row]));
            }
          }
        });
  }

  private double sum() {
    ServiceCost service = statement.goal().service();
    double[] weights = statement.clients().weights();
    Curve curve = statement.curve();
    // A stream's sum is compensated.
    return statement.goal().openingCost() * sites.size()
        + IntStream.range(0, distances.length)
            .mapToDouble(
                v -> weights[v] * (isUnserved(v) ? service.penalty(v) : curve.at(distances[v])))
            .sum();
  }

  private double radius() {
    return Quantile.beyond(distances, statement.clients().weights(), statement.goal().outliers());
  }

  private Site siteOf(int index) {
    Center center = centers.get(index);
    Rows rows = statement.rows();
    double[] coordinates = center.coordinates();
    if (rows.isListed()) {
      int site = center.site().orElse(-1);
      if (site < 0 || site >= rows.listedCount()) {
        throw new Refusal("centre " + index + " is at none of the listed sites");
      }
      double[] listed = rows.listedSite(site);
      if (coordinates.length > 0
          && (coordinates.length != listed.length
              || IntStream.range(0, listed.length).anyMatch(i -> coordinates[i] != listed[i]))) {
        throw new Refusal("centre " + index + " is not where its site " + site + " is");
      }
      return statement.clients().site(site);
    }
    if (center.site().isPresent() || coordinates.length != rows.width()) {
      throw new Refusal("centre " + index + " must be just " + rows.width() + " coordinates");
    }
    Ruler ruler = statement.clients().ruler();
    try {
      Ranges.coordinates(coordinates, rows.width(), ruler.metric(), "centers");
    } catch (InvalidInputException bad) {
      throw new Refusal("centre " + index + " is no place: " + bad.fault());
    }
    return Site.at(ruler.embed(coordinates));
  }
}
