package dev.roundcut.cli.report;

import com.google.common.collect.Lists;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.Coverage;
import dev.roundcut.cli.answer.Sweep;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Cost and bound as two lines. The optimum lies in the band between them. */
final class BoundChart {
  private static final String COST = "Cost of the centres";
  private static final String BOUND = "Proved lower bound";
  private static final int HEIGHT = 260;
  private static final int GAP_HEIGHT = 160;
  private static final double LEAST_GAP_PERCENT = 0.002;

  /** The first costs can dwarf the rest, so the chart ends at this multiple of the last. */
  private static final double TALLEST_COST = 2;

  private record Point(double at, double cost, double bound) {
    /** The decimal logarithm of the gap in per cent. */
    double logGap() {
      return Math.log10(Math.max(LEAST_GAP_PERCENT, bound < cost ? 100 * (1 - bound / cost) : 0));
    }
  }

  private BoundChart() {}

  static void overTime(Answer answer, Markup page) {
    Result result = answer.result();
    List<Point> events = new ArrayList<>();
    double end = result.getStats().getSolveSeconds();
    for (Progress event : answer.history()) {
      double cost = Math.min(event.getCost(), TALLEST_COST * result.getCost());
      events.add(new Point(Math.min(event.getSeconds(), end), cost, event.getLowerBound()));
    }
    events.add(new Point(end, result.getCost(), result.getLowerBound()));
    List<Point> steps = new ArrayList<>();
    for (Point event : events) {
      if (!steps.isEmpty()) {
        Point before = steps.get(steps.size() - 1);
        steps.add(new Point(event.at(), before.cost(), before.bound()));
      }
      steps.add(event);
    }
    Frame frame = frame(0, Scale.Ticks.ROUND, steps);
    addKey(page, COST, BOUND);
    Frame.openPicture(page, "progress", HEIGHT, "Cost and lower bound over time");
    frame.drawAxes(page, "", answer.isMaxCover() ? "uncovered" : "cost");
    draw(steps, steps.subList(steps.size() - 1, steps.size()), frame, page);
    page.close("svg");
    drawGap(steps, frame.across(), page);
  }

  /** Cost and bound soon look like one line. On a logarithmic scale their gap stays visible. */
  private static void drawGap(List<Point> steps, Scale time, Markup page) {
    double least = steps.stream().mapToDouble(Point::logGap).min().orElse(0);
    Scale gaps =
        new Scale(
            Math.min(0, Math.ceil(least) - 1),
            2,
            GAP_HEIGHT - Frame.BOTTOM_MARGIN,
            10,
            Scale.Ticks.DECADES);
    Frame frame = new Frame(time, gaps);
    Frame.openPicture(page, "gap", GAP_HEIGHT, "The gap over time");
    frame.drawAxes(page, "seconds", "gap");
    page.shape("polyline", "class", "gap", "points", corners(steps, Point::logGap, frame));
    page.close("svg");
  }

  /** Adds the chart of a sweep that has a solution. That of a cover shows what is covered. */
  static void addSweep(Sweep sweep, Markup page) {
    List<Sweep.Step> solved = sweep.steps().stream().filter(Sweep.Step::hasSolution).toList();
    List<Point> points = solved.stream().map(BoundChart::pointOf).toList();
    boolean covers = Coverage.of(solved.get(0).result()).isPresent();
    String heading = (covers ? "Coverage" : "Cost") + " and bound for each k";
    page.section(
        heading,
        () -> {
          if (covers) {
            addKey(page, "Covered by the centres", "Proved upper bound");
          } else {
            addKey(page, COST, BOUND);
          }
          Frame frame = frame(points.get(0).at(), Scale.Ticks.WHOLE, points);
          Frame.openPicture(page, "sweep", HEIGHT, heading);
          frame.drawAxes(page, "k", covers ? "covered" : "cost");
          draw(points, points, frame, page);
          page.close("svg");
        });
  }

  private static Point pointOf(Sweep.Step step) {
    Result result = step.result();
    return Coverage.of(result)
        .map(cover -> new Point(step.k(), cover.covered(), cover.most()))
        .orElse(new Point(step.k(), result.getCost(), result.getLowerBound()));
  }

  private static void addKey(Markup page, String found, String proved) {
    page.open("p", "class", "key")
        .element("span", found, "class", "cost")
        .element("span", proved, "class", "bound")
        .close("p");
  }

  private static Frame frame(double start, Scale.Ticks ticks, List<Point> points) {
    double top = points.stream().mapToDouble(p -> Math.max(p.cost(), p.bound())).max().orElse(0);
    return new Frame(
        new Scale(
            start, points.get(points.size() - 1).at(), Frame.LEFT_MARGIN, Frame.WIDTH - 20, ticks),
        new Scale(0, top > 0 ? top * 1.05 : 1, HEIGHT - Frame.BOTTOM_MARGIN, 10));
  }

  private static void draw(List<Point> points, List<Point> marked, Frame frame, Markup page) {
    String costs = corners(points, Point::cost, frame);
    List<Point> backwards = Lists.reverse(points);
    String bounds = corners(backwards, Point::bound, frame);
    page.shape("polygon", "class", "band", "points", costs + " " + bounds);
    page.shape("polyline", "class", "bound", "points", bounds);
    page.shape("polyline", "class", "cost", "points", costs);
    for (Point point : marked) {
      double x = frame.across().pixel(point.at());
      page.shape(
          "circle", "class", "bound", "cx", x, "cy", frame.up().pixel(point.bound()), "r", 5);
      page.shape("circle", "class", "cost", "cx", x, "cy", frame.up().pixel(point.cost()), "r", 3);
    }
  }

  private static String corners(List<Point> points, ToDoubleFunction<Point> value, Frame frame) {
    return points.stream()
        .map(point -> frame.corner(point.at(), value.applyAsDouble(point)))
        .collect(Collectors.joining(" "));
  }
}
