package dev.roundcut.cli.report;

import com.google.common.collect.Comparators;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.FigureText;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The clients that a solution leaves out or, where there is none, those at fault. */
final class LeftOut {
  private static final int MOST_LISTED = 100;

  private LeftOut() {}

  /** Their rows, in order. */
  static int[] rows(Answer answer) {
    List<Integer> unreachable = answer.result().getShortfall().getUnreachableRowsList();
    IntStream rows = answer.exceptionalRows();
    return answer.hasSolution()
        ? rows.toArray()
        : IntStream.concat(rows, unreachable.stream().mapToInt(Integer::intValue))
            .sorted()
            .distinct()
            .toArray();
  }

  static String heading(Answer answer) {
    if (answer.hasSolution()) {
      return answer.isMaxCover() ? "Clients not covered" : "Unserved clients";
    }
    return answer.isInfeasible() ? "Clients at fault" : "Clients that the closest miss leaves out";
  }

  /** What their crosses mean. */
  static String legend(Answer answer) {
    if (answer.hasSolution()) {
      return answer.isMaxCover() ? "Not covered" : "Unserved";
    }
    return answer.isInfeasible() ? "Cannot all be served" : "Left out by the closest miss";
  }

  /** Lists them, the heaviest first. */
  static void write(Answer answer, Markup page) {
    int[] all = rows(answer);
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(row -> -answer.weight(row)).thenComparing(row -> row);
    List<Integer> listed =
        Arrays.stream(all).boxed().collect(Comparators.least(MOST_LISTED, order));
    HtmlTable table =
        new HtmlTable("unserved", listed.size())
            .text("client", i -> answer.clientLabel(listed.get(i)));
    if (answer.isInfeasible()) {
      Set<Integer> unreachable =
          Set.copyOf(answer.result().getShortfall().getUnreachableRowsList());
      table.text("fault", i -> fault(answer, unreachable.contains(listed.get(i))));
    }
    if (answer.isWeighted()) {
      table.numbers("weight", i -> FigureText.amount(answer.weight(listed.get(i))));
    }
    if (answer.hasSolution()) {
      table.numbers(
          "to the nearest centre",
          i -> DistanceText.rounded(answer, answer.distance(listed.get(i))));
    }
    if (listed.stream().anyMatch(row -> Double.isFinite(answer.reach(row)))) {
      table.numbers("limit", i -> limit(answer, listed.get(i)));
    }
    table.write(page);
    page.noteRest(all.length - MOST_LISTED, "client", answer.hasSolution() ? "--labels" : "--json");
  }

  private static String fault(Answer answer, boolean isUnreachable) {
    if (isUnreachable) {
      return "no site is within reach";
    }
    return answer.result().getShortfall().getRowsApart()
        ? "can share a centre with no other listed here"
        : "in conflict with others listed here";
  }

  private static String limit(Answer answer, int row) {
    return Double.isFinite(answer.reach(row)) ? DistanceText.of(answer, answer.reach(row)) : "none";
  }
}
