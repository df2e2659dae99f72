package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.FigureText;
import dev.roundcut.v1.Metric;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Distances for people, with their unit where it is known. */
final class DistanceText {
  private static final MathContext MEASURED = new MathContext(4);

  private DistanceText() {}

  /** A limit, with all its digits. */
  static String of(Answer answer, double distance) {
    Metric metric = answer.problem().getInstance().getPoints().getMetric();
    return FigureText.amount(distance) + (metric == Metric.METRIC_GREAT_CIRCLE ? " km" : "");
  }

  /** A limit that is known to be enough: rounded up, so that it still is. */
  static String atLeast(Answer answer, double distance) {
    MathContext up = new MathContext(MEASURED.getPrecision(), RoundingMode.CEILING);
    return of(answer, BigDecimal.valueOf(distance).round(up).doubleValue());
  }

  /** A distance to four digits, or that there is no way. */
  static String rounded(Answer answer, double distance) {
    return Double.isFinite(distance)
        ? of(answer, BigDecimal.valueOf(distance).round(MEASURED).doubleValue())
        : "no route";
  }
}
