package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.FigureText;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The served, the unserved and the centres, drawn. A crowd is drawn as one dot for each small cell
 * of the picture, so the page's size does not grow with the number of clients.
 */
final class ClusterPicture {
  private static final int MOST_SINGLE_DOTS = 4000;
  private static final int MOST_SPOKES = 600;
  private static final int MOST_NUMBERED_CENTERS = 100;
  private static final int MOST_CENTERS = 5000;
  private static final int CELL = 3;
  private static final int CROSS_CELL = 8;
  private static final int SHADES = 4;
  private static final double TALLEST = 520;
  private static final double PADDING = 1.12;

  private final Answer answer;
  private final PlotLayout layout;
  private final Palette palette;
  private final Markup page;
  private final int rows;
  private final Frame frame;

  ClusterPicture(Answer answer, PlotLayout layout, Palette palette, Markup page) {
    this.answer = answer;
    this.layout = layout;
    this.palette = palette;
    this.page = page;
    this.rows = answer.input().rows();
    this.frame = fit(layout);
  }

  void draw() {
    boolean hasAxes = !layout.axisNames().isEmpty();
    double height = frame.up().firstPixel() + (hasAxes ? Frame.BOTTOM_MARGIN : 0);
    Frame.openPicture(page, "clusters", height, "The clients, coloured by their centres");
    if (hasAxes) {
      frame.drawAxes(page, layout.axisNames().get(0), layout.axisNames().get(1));
    }
    layout.globe().ifPresent(globe -> globe.drawGraticule(frame, page));
    if (rows <= MOST_SPOKES) {
      drawSpokes();
    }
    if (rows <= MOST_SINGLE_DOTS) {
      drawDots();
    } else {
      drawCrowd();
    }
    drawCrosses();
    drawCenters();
    page.close("svg");
  }

  /** What the marks mean. */
  String legend() {
    String dots =
        rows > MOST_SINGLE_DOTS
            ? "Darker dots hold more clients."
            : answer.isWeighted() ? "Dots are clients, sized by weight." : "Dots are clients.";
    String rings =
        answer.centerCount() > MOST_CENTERS
            ? " Rings are the first " + FigureText.count(MOST_CENTERS, "centre") + "."
            : " Rings are centres.";
    if (answer.isInfeasible()) {
      return dots + " Crosses cannot all be served.";
    }
    return dots + rings + (answer.unserved().size() > 0 ? " Crosses go unserved." : "");
  }

  /** Both directions get one scale, unless labelled axes would then leave only a sliver. */
  private static Frame fit(PlotLayout layout) {
    DoubleSummaryStatistics xs = Arrays.stream(layout.x).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(layout.y).summaryStatistics();
    boolean hasAxes = !layout.axisNames().isEmpty();
    double left = hasAxes ? Frame.LEFT_MARGIN : 0;
    double right = Frame.WIDTH - (hasAxes ? 20 : 0);
    double perPixelAcross = (xs.getMax() - xs.getMin()) * PADDING / (right - left);
    double spanUp = (ys.getMax() - ys.getMin()) * PADDING;
    double height = layout.axisNames().contains("") ? TALLEST / 3 : TALLEST;
    double perPixelUp = spanUp / height;
    double common = Math.max(perPixelAcross, perPixelUp);
    if (!hasAxes || (height == TALLEST && common < 5 * Math.min(perPixelAcross, perPixelUp))) {
      perPixelAcross = common;
      perPixelUp = common;
      height = common > 0 ? Math.max(TALLEST / 2, spanUp / common) : TALLEST / 2;
    }
    return new Frame(around(xs, perPixelAcross, left, right), around(ys, perPixelUp, height, 0));
  }

  private static Scale around(
      DoubleSummaryStatistics values, double perPixel, double first, double last) {
    double middle = (values.getMin() + values.getMax()) / 2;
    double half = perPixel * Math.abs(last - first) / 2;
    return new Scale(middle - half, middle + half, first, last);
  }

  private void drawSpokes() {
    Map<String, StringBuilder> paths = new TreeMap<>();
    for (int row = 0; row < rows; row++) {
      int center = answer.centerOf(row);
      if (center >= 0) {
        paths
            .computeIfAbsent(palette.of(center), colour -> new StringBuilder())
            .append("M" + corner(row) + "L" + corner(rows + center));
      }
    }
    paths.forEach(
        (colour, path) -> page.shape("path", "class", "spokes", "stroke", colour, "d", path));
  }

  private void drawDots() {
    double heaviest = IntStream.range(0, rows).mapToDouble(answer::weight).max().orElse(1);
    double least = rows <= MOST_SPOKES ? 3 : 2;
    for (int row = 0; row < rows; row++) {
      double radius =
          answer.isWeighted() ? least + 11 * Math.sqrt(answer.weight(row) / heaviest) : least + 1;
      String colour = palette.of(answer.centerOf(row));
      page.open(
              "circle", "class", "client", "cx", x(row), "cy", y(row), "r", radius, "fill", colour)
          .element("title", answer.clientLabel(row))
          .close("circle");
    }
  }

  private void drawCrowd() {
    int columns = Frame.WIDTH / CELL + 1;
    int[] counts = new int[columns * ((int) TALLEST / CELL + 2)];
    int[] owners = new int[counts.length];
    for (int row = 0; row < rows; row++) {
      int cell = cellOf(row, CELL, columns);
      counts[cell]++;
      owners[cell] = answer.centerOf(row);
    }
    double fullest = Math.log(Arrays.stream(counts).max().orElse(1) + 1.0);
    for (int shade = 0; shade < SHADES; shade++) {
      Map<String, StringBuilder> paths = new TreeMap<>();
      for (int cell = 0; cell < counts.length; cell++) {
        if (counts[cell] > 0 && (int) (SHADES * Math.log(counts[cell]) / fullest) == shade) {
          paths
              .computeIfAbsent(palette.of(owners[cell]), colour -> new StringBuilder())
              .append("M" + (cell % columns * CELL + 1) + " " + (cell / columns * CELL + 1) + "h0");
        }
      }
      String style = "crowd shade" + shade;
      paths.forEach(
          (colour, path) -> page.shape("path", "class", style, "stroke", colour, "d", path));
    }
  }

  private void drawCrosses() {
    Set<Integer> taken = new HashSet<>();
    StringBuilder path = new StringBuilder();
    for (int row : answer.exceptionalRows().toArray()) {
      if (taken.add(cellOf(row, CROSS_CELL, Frame.WIDTH))) {
        path.append('M').append(corner(row)).append("m-4-4 8 8m-8 0 8-8");
      }
    }
    if (!taken.isEmpty()) {
      page.shape("path", "class", "crosses", "d", path);
    }
  }

  private void drawCenters() {
    boolean numbered = answer.centerCount() <= MOST_NUMBERED_CENTERS;
    int radius = !numbered ? 3 : answer.centerCount() <= 20 ? 12 : 9;
    for (int center = 0; center < Math.min(answer.centerCount(), MOST_CENTERS); center++) {
      String place = "translate(" + corner(rows + center) + ")";
      String name = answer.siteId(center).map(id -> " at " + id).orElse("");
      String size = FigureText.count(answer.cluster(center).size(), "client");
      page.open("g", "class", "center", "transform", place)
          .element("title", "Centre " + center + name + ": " + size)
          .shape(
              "circle",
              "r",
              radius,
              "stroke",
              palette.of(center),
              "stroke-width",
              1 + radius / 6.0);
      if (numbered) {
        page.element("text", Integer.toString(center), "font-size", radius + 1);
      }
      page.close("g");
    }
  }

  private int cellOf(int row, int side, int columns) {
    int line = (int) (y(row) / side);
    return line * columns + (int) (x(row) / side);
  }

  private String corner(int mark) {
    return frame.corner(layout.x[mark], layout.y[mark]);
  }

  private double x(int mark) {
    return frame.across().pixel(layout.x[mark]);
  }

  private double y(int mark) {
    return frame.up().pixel(layout.y[mark]);
  }
}
