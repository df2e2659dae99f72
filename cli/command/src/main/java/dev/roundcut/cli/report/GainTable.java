package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.Coverage;
import dev.roundcut.cli.answer.FigureText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What the new centres of a solution change, against the existing centres alone. */
final class GainTable {
  private record Row(String name, String before, String after, String change) {}

  private final Answer answer;
  private final List<Row> rows = new ArrayList<>();

  /** The clients that have weight. The others count for nothing. */
  private final int[] clients;

  /** Those of them with a route to an existing centre: distances compare only among these. */
  private final int[] connected;

  GainTable(Answer answer) {
    this.answer = answer;
    this.clients =
        IntStream.range(0, answer.input().rows()).filter(row -> answer.weight(row) > 0).toArray();
    this.connected = select(row -> Double.isFinite(answer.distanceToExisting(row)));
    compareCosts();
    compareReach();
    if (connected.length > 0) {
      DoubleFunction<String> text = distance -> DistanceText.rounded(answer, distance);
      compare("Mean distance", mean(answer::distanceToExisting), mean(answer::distance), text);
      compare("Farthest", farthest(answer::distanceToExisting), farthest(answer::distance), text);
    }
  }

  /** Whether there are both existing and new centres. */
  static boolean isShown(Answer answer) {
    return answer.newCount() > 0 && answer.isExisting(0);
  }

  void write(Markup page) {
    int[] closer = select(row -> answer.distance(row) < answer.distanceToExisting(row));
    page.element(
        "p",
        "The nearest centre is now closer for "
            + FigureText.count(closer.length, "client")
            + ": "
            + FigureText.share(weight(closer), weight(clients))
            + (answer.isWeighted() ? " of the weight." : " of all."));
    new HtmlTable("gain", rows.size())
        .text("", row -> rows.get(row).name())
        .numbers("existing alone", row -> rows.get(row).before())
        .numbers("with the new", row -> rows.get(row).after())
        .numbers("change", row -> rows.get(row).change())
        .write(page);
    if (connected.length > 0) {
      page.note(
          "Distances are to the nearest centre, served or not"
              + (answer.isWeighted() ? ", and the mean is weighted." : ".")
              + (connected.length < clients.length
                  ? " Both columns count only clients with a route to an existing centre."
                  : ""));
    }
  }

  private void compareCosts() {
    double cost = answer.result().getCost();
    Optional<Coverage> cover = Coverage.of(answer.result());
    if (answer.existingCost().isEmpty()) {
      String name = cover.isPresent() ? "Covered" : "Cost";
      String after = FigureText.amount(cover.map(Coverage::covered).orElse(cost));
      rows.add(new Row(name, "no solution", after, ""));
    } else if (cover.isPresent()) {
      double before = cover.get().coveredAt(answer.existingCost().getAsDouble());
      compare("Covered", before, cover.get().covered(), FigureText::amount);
    } else {
      compare("Cost", answer.existingCost().getAsDouble(), cost, FigureText::amount);
    }
  }

  private void compareReach() {
    int[] before = outOfReach(answer::distanceToExisting);
    int[] after = outOfReach(answer::distance);
    if (before.length > 0) {
      compare("Clients out of reach", before.length, after.length, FigureText::amount);
      if (answer.isWeighted()) {
        compare("Weight out of reach", weight(before), weight(after), FigureText::amount);
      }
    }
  }

  private void compare(String name, double before, double after, DoubleFunction<String> text) {
    double difference = Math.abs(after - before);
    String share = difference <= before ? " (" + FigureText.share(difference, before) + ")" : "";
    String change = (after < before ? "\u2212" : "+") + text.apply(difference) + share;
    rows.add(
        new Row(name, text.apply(before), text.apply(after), after == before ? "none" : change));
  }

  private int[] outOfReach(IntToDoubleFunction distance) {
    return select(row -> !SpreadTable.isWithin(distance.applyAsDouble(row), answer.reach(row)));
  }

  private double mean(IntToDoubleFunction distance) {
    return Arrays.stream(connected)
            .mapToDouble(row -> answer.weight(row) * distance.applyAsDouble(row))
            .sum()
        / weight(connected);
  }

  private double farthest(IntToDoubleFunction distance) {
    return Arrays.stream(connected).mapToDouble(distance).max().orElse(0);
  }

  private int[] select(IntPredicate condition) {
    return Arrays.stream(clients).filter(condition).toArray();
  }

  private double weight(int[] some) {
    return Arrays.stream(some).mapToDouble(answer::weight).sum();
  }
}
