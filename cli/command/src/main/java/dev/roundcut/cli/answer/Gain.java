package dev.roundcut.cli.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What the new centres of a solution gain over the existing ones alone, in words. */
final class Gain {
  /** A limit on a distance forgives this much rounding error. */
  private static final double WIDENING = 1 + 1e-12;

  private Gain() {}

  /** The sentences; none unless some centres exist and more may open. */
  static List<String> of(Answer answer) {
    if (answer.rules().existingCount() == 0 || answer.rules().opensNone()) {
      return List.of();
    }
    if (answer.newCount() == 0) {
      return answer.isAudit() ? List.of() : List.of("No new centre opens: none was found to help.");
    }
    List<String> remarks = new ArrayList<>();
    remarks.add(answer.existingCost().isPresent() ? inCost(answer) : inReach(answer));
    inDistance(answer).ifPresent(remarks::add);
    return remarks;
  }

  private static String inCost(Answer answer) {
    double before = answer.existingCost().orElseThrow();
    double after = answer.result().getCost();
    String opening = "Opening " + answer.rules().newCenters(answer.newCount());
    if (after >= before) {
      return opening + " gains nothing over the existing centres alone.";
    }
    String gain = FigureText.amount(before - after);
    if (answer.isMaxCover()) {
      return opening + " covers " + gain + " more than the existing centres alone.";
    }
    return opening
        + " saves "
        + gain
        + ", or "
        + FigureText.saving(before, after)
        + " of the cost with the existing centres alone.";
  }

  private static String inReach(Answer answer) {
    List<Integer> rows =
        rowsWithWeight(answer)
            .filter(
                row ->
                    answer.distanceToExisting(row)
                        > Math.min(Double.MAX_VALUE, WIDENING * answer.reach(row)))
            .boxed()
            .toList();
    return "The existing centres alone leave "
        + new ClientNames(answer, rows).amount()
        + " out of reach.";
  }

  /** Over all clients, served or not, if the existing centres have a distance to each. */
  private static Optional<String> inDistance(Answer answer) {
    double farthest = farthest(answer, answer::distanceToExisting);
    if (Double.isInfinite(farthest)) {
      return Optional.empty();
    }
    return Optional.of(
        "The mean distance to the nearest centre goes from %s to %s, and the longest from %s to %s."
            .formatted(
                FigureText.distance(mean(answer, answer::distanceToExisting)),
                FigureText.distance(mean(answer, answer::distance)),
                FigureText.distance(farthest),
                FigureText.distance(farthest(answer, answer::distance))));
  }

  private static double farthest(Answer answer, IntToDoubleFunction distance) {
    return rowsWithWeight(answer).mapToDouble(distance).max().orElse(0);
  }

  private static double mean(Answer answer, IntToDoubleFunction distance) {
    return rowsWithWeight(answer)
            .mapToDouble(row -> answer.weight(row) * distance.applyAsDouble(row))
            .sum()
        / rowsWithWeight(answer).mapToDouble(answer::weight).sum();
  }

  private static IntStream rowsWithWeight(Answer answer) {
    return IntStream.range(0, answer.input().rows()).filter(row -> answer.weight(row) > 0);
  }
}
