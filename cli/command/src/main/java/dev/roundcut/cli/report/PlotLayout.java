package dev.roundcut.cli.report;

import com.google.common.primitives.Doubles;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.Geography;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Points;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A place in the plane for each mark: first the rows, then the centres. */
final class PlotLayout {
  private static final int MOST_PIVOTS = 64;

  final double[] x;
  final double[] y;

  private final Answer answer;
  private final int rows;
  private Optional<Globe> globe = Optional.empty();
  private List<String> axisNames = List.of();
  private String caption = "";

  private PlotLayout(Answer answer) {
    this.answer = answer;
    this.rows = answer.input().rows();
    this.x = new double[rows + answer.centerCount()];
    this.y = new double[x.length];
  }

  static PlotLayout of(Answer answer) {
    PlotLayout layout = new PlotLayout(answer);
    Instance instance = answer.problem().getInstance();
    Optional<Geography> geography = Geography.of(answer.input()).filter(layout::isOnGlobe);
    if (instance.hasMatrix()) {
      layout.byDistances(instance.getMatrix());
    } else if (geography.isPresent()) {
      layout.onMap(geography.get());
    } else if (instance.getPoints().getDimension() <= 2) {
      layout.onOwnAxes();
    } else {
      layout.onPrincipalAxes(instance.getPoints());
    }
    return layout;
  }

  /** The map, if the places are on one. */
  Optional<Globe> globe() {
    return globe;
  }

  /** The columns that run across and up; none if the directions mean nothing to the reader. */
  List<String> axisNames() {
    return axisNames;
  }

  /** How the places came about. */
  String caption() {
    return caption;
  }

  private boolean isOnGlobe(Geography axes) {
    return IntStream.range(0, rows).allMatch(row -> Math.abs(axes.latitude(position(row))) <= 90);
  }

  private void onMap(Geography axes) {
    place(mark -> new double[] {axes.longitude(position(mark)), axes.latitude(position(mark))});
    Globe map = new Globe(y, x);
    place(mark -> map.project(y[mark], x[mark]));
    globe = Optional.of(map);
    caption = map.name() + ".";
  }

  private void onOwnAxes() {
    List<String> names = answer.input().columnNames();
    if (names.size() == 2) {
      place(this::position);
      axisNames = names;
    } else {
      SplittableRandom random = new SplittableRandom(0);
      place(mark -> new double[] {position(mark)[0], mark < rows ? random.nextDouble() : 0.5});
      axisNames = List.of(names.get(0), "");
      caption = "The height of a dot means nothing: it only keeps the dots apart.";
    }
  }

  private void onPrincipalAxes(Points points) {
    int dimension = points.getDimension();
    IntFunction<double[]> solved =
        mark ->
            Doubles.toArray(
                mark < rows
                    ? points.getCoordinatesList().subList(mark * dimension, (mark + 1) * dimension)
                    : answer.result().getCenters(mark - rows).getCoordinatesList());
    PrincipalAxes axes = new PrincipalAxes(rows, solved);
    place(mark -> axes.project(solved.apply(mark)));
    caption =
        "The first two principal axes of "
            + dimension
            + " dimensions, which show "
            + Math.round(100 * axes.share())
            + "% of the variance. Clusters that overlap here may lie apart.";
  }

  /** Pivot scaling: squared distances to a few columns, centred both ways, on principal axes. */
  private void byDistances(Matrix matrix) {
    int width = matrix.getValuesCount() / rows;
    int pivots = Math.min(width, MOST_PIVOTS);
    IntFunction<double[]> profile =
        row -> {
          double[] squares = new double[pivots];
          Arrays.setAll(
              squares, i -> Math.pow(matrix.getValues(row * width + i * width / pivots), 2));
          double mean = Arrays.stream(squares).average().orElse(0);
          return Arrays.stream(squares).map(square -> square - mean).toArray();
        };
    PrincipalAxes axes = new PrincipalAxes(rows, profile);
    place(mark -> axes.project(profile.apply(mark < rows ? mark : rowAt(mark - rows, matrix))));
    caption =
        "A sketch from the distances alone"
            + (matrix.getSites() > 0 ? ", with each centre drawn at its nearest client." : ".");
  }

  private int rowAt(int center, Matrix matrix) {
    int site = answer.result().getCenters(center).getSite();
    return matrix.getSites() > 0 ? Math.max(0, answer.cluster(center).nearestRow()) : site;
  }

  private double[] position(int mark) {
    return mark < rows ? answer.clientPosition(mark) : answer.centerPosition(mark - rows);
  }

  private void place(IntFunction<double[]> where) {
    for (int mark = 0; mark < x.length; mark++) {
      double[] place = where.apply(mark);
      x[mark] = place[0];
      y[mark] = place[1];
    }
  }
}
