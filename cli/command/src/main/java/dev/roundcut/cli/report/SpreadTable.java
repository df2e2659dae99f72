package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.FigureText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a solution's demand spreads over the distance to the nearest centre, in bands of a round
 * width. A band includes its upper end, as limits do, and one ends at the clients' common limit.
 */
final class SpreadTable {
  private static final int MOST_BANDS = 10;

  private final Answer answer;
  private final List<Double> ends;

  /** The weight in each band, then beyond the last, then without a route. */
  private final double[] weights;

  SpreadTable(Answer answer) {
    this.answer = answer;
    this.ends = ends(answer);
    this.weights = tally(answer::distance);
  }

  void write(Markup page) {
    boolean compares = GainTable.isShown(answer);
    double[] before = compares ? tally(answer::distanceToExisting) : new double[weights.length];
    int[] bands =
        IntStream.range(0, weights.length)
            .filter(band -> band < ends.size() || weights[band] + before[band] > 0)
            .toArray();
    List<HtmlTable.Bar> bars = new ArrayList<>();
    bars.add(new HtmlTable.Bar("after", row -> weights[bands[row]]));
    if (compares) {
      bars.add(new HtmlTable.Bar("before", row -> before[bands[row]]));
      Legend legend = new Legend();
      legend.add(true, "after", "With the new centres");
      legend.add(true, "before", "Existing centres alone");
      legend.writeSymbols(page);
    }
    HtmlTable table =
        new HtmlTable("spread", bands.length)
            .text("to the nearest centre", row -> name(bands[row]))
            .bars(bars)
            .numbers(
                answer.isWeighted() ? "weight" : "clients",
                row -> FigureText.amount(weights[bands[row]]))
            .numbers("share", row -> share(weights, bands[row], bands[row]))
            .numbers("cumulative", row -> cumulative(weights, bands[row]));
    if (compares) {
      table.numbers("cumulative before", row -> cumulative(before, bands[row]));
    }
    table.write(page);
  }

  /** Round distances up to that of the farthest client served. */
  private static List<Double> ends(Answer answer) {
    double farthest =
        IntStream.range(0, answer.centerCount())
            .mapToDouble(center -> answer.cluster(center).farthest())
            .max()
            .orElse(0);
    double limit = answer.commonReach().orElse(Double.POSITIVE_INFINITY);
    List<Double> ends = new ArrayList<>();
    double end = 0;
    if (farthest / MOST_BANDS >= Double.MIN_NORMAL) {
      double width = Scale.roundStep(farthest / MOST_BANDS).doubleValue();
      while (!isWithin(farthest, end) && end < limit) {
        end = Math.min(limit, width * (ends.size() + 1));
        ends.add(end);
      }
    } else {
      ends.add(end);
    }
    if (Double.isFinite(limit) && !isWithin(limit, end)) {
      ends.add(limit);
    }
    return ends;
  }

  /** Whether a distance keeps a limit, which forgives rounding error as the solver's limits do. */
  static boolean isWithin(double distance, double limit) {
    return Double.isFinite(distance) && distance <= limit * (1 + 1e-12);
  }

  private double[] tally(IntToDoubleFunction distances) {
    double[] tally = new double[ends.size() + 2];
    for (int row = 0; row < answer.input().rows(); row++) {
      double distance = distances.applyAsDouble(row);
      int band = 0;
      while (band < ends.size() && !isWithin(distance, ends.get(band))) {
        band++;
      }
      tally[Double.isFinite(distance) ? band : band + 1] += answer.weight(row);
    }
    return tally;
  }

  private String name(int band) {
    if (band >= ends.size()) {
      double last = ends.get(ends.size() - 1);
      return band == ends.size() ? "over " + DistanceText.of(answer, last) : "no route";
    }
    String start = band == 0 ? "up" : FigureText.amount(ends.get(band - 1));
    return start + " to " + DistanceText.of(answer, ends.get(band));
  }

  private String cumulative(double[] tally, int band) {
    return band > ends.size() ? "" : share(tally, 0, band);
  }

  private static String share(double[] tally, int first, int last) {
    return FigureText.share(
        Arrays.stream(tally, first, last + 1).sum(), Arrays.stream(tally).sum());
  }
}
