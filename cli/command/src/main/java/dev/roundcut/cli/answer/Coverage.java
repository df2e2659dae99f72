package dev.roundcut.cli.answer;

import dev.roundcut.v1.Result;
import java.util.Optional;

/**
 * A maximum cover's figures, as weight that is covered. Its cost and its bound are weight that is
 * not.
 *
 * @param most no solution covers more
 * @param total the weight of all clients
 */
public record Coverage(double covered, double most, double total) {
  private static final String COVERED = "covered";

  /** The coverage, if the result is the solution of a maximum cover. */
  public static Optional<Coverage> of(Result result) {
    if (!result.containsMeasures(COVERED)) {
      return Optional.empty();
    }
    double covered = result.getMeasuresOrThrow(COVERED);
    double open = result.getCost() - result.getLowerBound();
    return Optional.of(new Coverage(covered, covered + open, covered + result.getCost()));
  }

  /** How the covered weight compares with the most that could be, in a sentence. */
  String claim(String subject) {
    if (covered >= total) {
      return "Proved optimal: every client is covered.";
    }
    if (most <= covered) {
      return "Proved optimal: no solution covers more than " + subject + ".";
    }
    return "Proved: no solution covers more than %s, against %s for %s."
        .formatted(FigureText.upperBound(most), FigureText.amount(covered), subject);
  }

  /** A weight with its share of the total, such as "870 (87%)". */
  String withShare(double weight) {
    return FigureText.amount(weight) + " (" + FigureText.share(weight, total) + ")";
  }

  /** The weight that is covered at another cost, such as that of the existing centres. */
  public double coveredAt(double cost) {
    return Math.max(0, total - cost);
  }
}
