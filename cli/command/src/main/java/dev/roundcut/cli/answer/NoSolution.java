package dev.roundcut.cli.answer;

import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Points;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.Shortfall;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** Why an answer has no centres, and what would give it some. */
public final class NoSolution {
  private static final String RADII_CONFLICT =
      "Proved infeasible: no solution has a centre within every client's radius.";

  private final Answer answer;
  private final Rules rules;
  private final Shortfall shortfall;
  private final ClientNames conflicting;
  private final ClientNames unreachable;
  private final ClientNames missed;

  /** The explanation of an answer that has no solution. */
  public NoSolution(Answer answer) {
    this.answer = answer;
    this.rules = answer.rules();
    this.shortfall = answer.result().getShortfall();
    this.conflicting = new ClientNames(answer, answer.result().getConflictingRowsList());
    // Where no site may open, a row may be listed that one of them would reach.
    this.unreachable =
        new ClientNames(answer, rules.opensNone() ? List.of() : shortfall.getUnreachableRowsList());
    this.missed = new ClientNames(answer, shortfall.getMissedRowsList());
  }

  /** What the accepted certificate of an infeasible result proves, in a sentence. */
  public static String claim(Rules rules, Result result) {
    return result.getCertificate().getBoundsUnreached() ? outOfReach(rules) : RADII_CONFLICT;
  }

  /** A word for each row that stands in the way of a solution. */
  public Map<Integer, String> faults() {
    Map<Integer, String> faults = new HashMap<>();
    missed.rows().forEach(row -> faults.put(row, "missed"));
    conflicting.rows().forEach(row -> faults.put(row, "conflicting"));
    unreachable.rows().forEach(row -> faults.put(row, "unreachable"));
    return faults;
  }

  Conclusion conclusion() {
    List<String> remarks = new ArrayList<>(reasons());
    if (!answer.result().hasShortfall() && answer.isInfeasible()) {
      remarks.add("Allow more centres, or widen the radii.");
      return new Conclusion(RADII_CONFLICT, remarks);
    }
    if (conflicting.isCut() || unreachable.isCut() || missed.isCut()) {
      remarks.add("--labels marks them all.");
    }
    remarks.addAll(remedies());
    if (answer.isInfeasible()) {
      return new Conclusion(outOfReach(rules), remarks);
    }
    remarks.add(
        "The search ended after "
            + FigureText.seconds(answer.result().getStats().getSolveSeconds())
            + ". If a limit ended it, a higher --time-limit or --work-limit may settle this.");
    return new Conclusion("No solution was found, and no proof that there is none.", remarks);
  }

  /** The clients at fault, and the closest miss. */
  List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    if (!unreachable.rows().isEmpty()) {
      reasons.add(onUnreachable());
    }
    Set<Integer> explained = Set.copyOf(unreachable.rows());
    boolean noneOpen = rules.opensNone() && !missed.rows().isEmpty();
    if (!explained.containsAll(conflicting.rows()) && !noneOpen) {
      reasons.add(onConflict());
    }
    if (!explained.containsAll(missed.rows())) {
      reasons.add(
          (noneOpen ? "The existing centres leave " : "The closest miss leaves ")
              + missed.amount()
              + " out of reach: "
              + missed.list()
              + ".");
    }
    return reasons;
  }

  private static String outOfReach(Rules rules) {
    String centers =
        rules.k().isEmpty()
            ? "no choice of centres serves "
            : rules.opensNone()
                ? "the existing centres alone cannot serve "
                : rules.newCenters(rules.k().getAsInt()) + " cannot serve ";
    String clients =
        rules.outliers() > 0
            ? "all but a weight of " + FigureText.amount(rules.outliers())
            : "every client";
    boolean limited = rules.hasMaxDistances() || rules.hasRadius();
    return "Proved infeasible: " + centers + clients + (limited ? " within reach." : ".");
  }

  private String onUnreachable() {
    IntToDoubleFunction nearest =
        CenterDistances.toNearest(answer.problem().getInstance(), allPlaces(), row -> -1);
    return "No site reaches "
        + unreachable.amount()
        + ": "
        + unreachable.list(row -> answer.clientLabel(row) + away(nearest.applyAsDouble(row)))
        + ".";
  }

  private static String away(double distance) {
    return Double.isFinite(distance)
        ? " (the nearest is " + FigureText.atMost(distance) + " away)"
        : " (no distance to any)";
  }

  /** A centre at every site, and the existing ones. */
  private List<Center> allPlaces() {
    Instance instance = answer.problem().getInstance();
    List<Center> places = new ArrayList<>();
    if (!instance.hasPoints()) {
      for (int site = 0; site < answer.input().sites().size(); site++) {
        places.add(Center.newBuilder().setSite(site).build());
      }
      return places;
    }
    Points points = instance.getPoints();
    int width = points.getDimension();
    for (List<Double> packed :
        List.of(points.getSitesList(), rules.constraints().getExistingCoordinatesList())) {
      for (int at = 0; at < packed.size(); at += width) {
        places.add(Center.newBuilder().addAllCoordinates(packed.subList(at, at + width)).build());
      }
    }
    return places;
  }

  private String onConflict() {
    if (!answer.result().hasShortfall()) {
      return "These clients cannot all be served: " + conflicting.list() + ".";
    }
    String these = "these " + conflicting.amount();
    String centers = rules.newCenters(rules.k().orElse(0));
    String fault =
        shortfall.getRowsApart()
            ? "No centre can serve more than one of " + these
            : "Wherever they open, "
                + centers
                + " cannot reach "
                + (rules.outliers() > 0 ? "enough of " : "all of ")
                + these;
    return fault
        + (rules.existingCount() > 0 ? ", and no existing centre reaches any of them: " : ": ")
        + conflicting.list()
        + ".";
  }

  private List<String> remedies() {
    List<String> remedies = new ArrayList<>();
    if (shortfall.hasLeastK()) {
      remedies.add("The least k found to work: -k " + shortfall.getLeastK() + ".");
    }
    if (shortfall.hasLeastDistance()) {
      String distance = FigureText.atMost(shortfall.getLeastDistance()).replace(",", "");
      // Without a k it is a cover, whose radius is a limit too.
      boolean byRadius = rules.hasRadius() && rules.k().isEmpty();
      remedies.add(
          "The least distance found to work"
              + (rules.k().isPresent() ? " with k = " + rules.k().getAsInt() + ":" : ":")
              + (rules.hasMaxDistances() ? " --max-distance " + distance : "")
              + (byRadius ? " --param radius=" + distance : "")
              + ".");
    }
    if (answer.isInfeasible() && !shortfall.hasLeastK()) {
      if (!unreachable.rows().isEmpty()) {
        remedies.add("Add a site for each client that none reaches, or leave those clients out.");
      } else if (remedies.isEmpty()) {
        remedies.add("Allow more centres, or a longer distance.");
      }
    }
    return remedies;
  }
}
