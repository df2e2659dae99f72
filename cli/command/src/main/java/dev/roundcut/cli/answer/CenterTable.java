package dev.roundcut.cli.answer;

import dev.roundcut.cli.answer.FigureTable.FigureColumn;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The table of an answer's centres: where each stands, and whom it serves. */
public final class CenterTable {
  private static final int COORDINATE_DIGITS = 5;
  private static final int DISTANCE_DIGITS = 4;

  private CenterTable() {}

  /** The table of a solution, with the first coordinates only if there are too many. */
  public static FigureTable of(Answer answer, int mostCoordinates) {
    Points points = answer.problem().getInstance().getPoints();
    List<FigureColumn> columns = new ArrayList<>();
    columns.add(FigureColumn.ofNumbers("centre", Integer::toString));
    if (answer.siteId(answer.centerCount() - 1).isPresent() || answer.siteId(0).isPresent()) {
      columns.add(FigureColumn.ofText("site", center -> answer.siteId(center).orElse("")));
    }
    if (answer.siteId(answer.centerCount() - 1).isEmpty() && !answer.input().id(0).equals("1")) {
      columns.add(FigureColumn.ofText("near", center -> nearestClient(answer, center)));
    }
    if (answer.isExisting(0)) {
      columns.add(FigureColumn.ofText("status", c -> answer.isExisting(c) ? "existing" : "new"));
    }
    for (int axis = 0; axis < Math.min(points.getDimension(), mostCoordinates); axis++) {
      columns.add(coordinates(answer, axis));
    }
    columns.add(FigureColumn.ofNumbers("clients", c -> FigureText.count(answer.cluster(c).size())));
    if (answer.isWeighted()) {
      columns.add(
          FigureColumn.ofNumbers("load", c -> FigureText.amount(answer.cluster(c).weight())));
    }
    if (answer.rules().hasSiteCosts()) {
      columns.add(FigureColumn.ofNumbers("site cost", center -> siteCost(answer, center)));
    }
    boolean inKilometres = points.getMetric() == Metric.METRIC_GREAT_CIRCLE;
    columns.add(
        distances(answer, inKilometres ? "mean km" : "mean distance", Cluster::meanDistance));
    columns.add(distances(answer, inKilometres ? "farthest km" : "farthest", Cluster::farthest));
    return new FigureTable(columns, answer.centerCount());
  }

  private static String siteCost(Answer answer, int center) {
    int site = answer.result().getCenters(center).getSite();
    return answer.isExisting(center)
        ? ""
        : FigureText.amount(answer.rules().constraints().getSiteCosts(site));
  }

  private static String nearestClient(Answer answer, int center) {
    int row = answer.cluster(center).nearestRow();
    return row < 0 ? "" : answer.input().id(row);
  }

  private static FigureColumn distances(
      Answer answer, String heading, ToDoubleFunction<Cluster> distance) {
    double[] values =
        IntStream.range(0, answer.centerCount())
            .mapToObj(answer::cluster)
            .mapToDouble(distance)
            .toArray();
    return aligned(heading, values, Arrays.stream(values).max().orElse(0), DISTANCE_DIGITS);
  }

  /** The decimals follow the centres' spread, so that a large offset hides no difference. */
  private static FigureColumn coordinates(Answer answer, int axis) {
    double[] values =
        answer.result().getCentersList().stream()
            .mapToDouble(center -> answer.input().centerPosition(center).orElseThrow()[axis])
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double spread = range.getMax() - range.getMin();
    double scale = spread > 1e-11 * size ? spread : size;
    return aligned(answer.input().columnNames().get(axis), values, scale, COORDINATE_DIGITS);
  }

  /** A column with one number of decimals: those that give the scale so many digits. */
  private static FigureColumn aligned(String heading, double[] values, double scale, int digits) {
    int wanted = scale == 0 ? 0 : digits - 1 - (int) Math.floor(Math.log10(scale));
    int decimals =
        Arrays.stream(values).allMatch(v -> Math.abs(v) < 1e15) ? Math.max(0, wanted) : wanted;
    return FigureColumn.ofNumbers(heading, center -> FigureText.fixed(values[center], decimals));
  }
}
