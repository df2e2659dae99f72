package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.FigureText;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The centres and the closed sites of a picture. They differ in shape, so that they are told apart
 * without colour: a new centre is a ring, an existing one a square, and a closed site a diamond.
 */
final class SiteLayer {
  private static final int MOST_LARGE_CENTERS = 20;
  private static final int MOST_NUMBERED_CENTERS = 100;
  private static final int MOST_CENTERS = 5000;
  private static final int DIAMOND = 6;

  /** More closed sites than this would hide the clients. */
  private static final int MOST_CLOSED_SITES = 2000;

  /** Beyond this many, closed sites are drawn at half their size. */
  private static final int MOST_LARGE_SITES = 200;

  private final Answer answer;
  private final PlotLayout layout;
  private final Marks marks;
  private final Palette palette;
  private final Frame frame;
  private final int[] centers;
  private final int[] closed;

  SiteLayer(Answer answer, PlotLayout layout, Palette palette, Frame frame) {
    this.answer = answer;
    this.layout = layout;
    this.marks = layout.marks();
    this.palette = palette;
    this.frame = frame;
    this.centers = placed(Math.min(marks.centers().size(), MOST_CENTERS), marks::ofCenter);
    this.closed = placed(marks.closedCount(), marks::ofClosedSite);
  }

  void addTo(Legend legend) {
    long existing = Arrays.stream(centers).filter(this::isExisting).count();
    legend.add(existing > 0, "square", "Existing centre");
    legend.add(centers.length > existing, "ring", existing > 0 ? "New centre" : "Centre");
    String site = answer.hasSolution() ? "Site left closed" : "Site";
    legend.add(closed.length > 0 && closed.length <= MOST_CLOSED_SITES, "diamond", site);
    if (marks.centers().size() > MOST_CENTERS) {
      legend.note("Only the first " + FigureText.count(MOST_CENTERS, "centre") + " are drawn.");
    }
    if (closed.length > MOST_CLOSED_SITES) {
      legend.note("The " + FigureText.count(closed.length, "closed site") + " are not drawn.");
    }
  }

  void addTo(NameLabels labels) {
    if (centers.length > MOST_NUMBERED_CENTERS) {
      return;
    }
    for (int center : centers) {
      boolean named = answer.input().sites().isNamed() || !marks.centers().get(center).hasSite();
      Optional<String> name =
          id(center).filter(id -> named && centers.length <= NameLabels.MOST_OF_A_KIND);
      labels.add(pixel(marks.ofCenter(center)), radius(), name, "label");
    }
  }

  void addClosedTo(NameLabels labels) {
    if (closed.length <= NameLabels.MOST_OF_A_KIND && answer.input().sites().isNamed()) {
      for (int index : closed) {
        Optional<String> name = Optional.of(answer.input().siteId(marks.closedSite(index)));
        labels.add(pixel(marks.ofClosedSite(index)), DIAMOND, name, "label minor");
      }
    }
  }

  void drawClosedSites(Markup page) {
    if (closed.length > MOST_CLOSED_SITES) {
      return;
    }
    int half = closed.length > MOST_LARGE_SITES ? DIAMOND / 2 : DIAMOND;
    String diamond = "m0-%1$sl%1$s %1$s-%1$s %1$s-%1$s-%1$sz".formatted(half);
    for (int index : closed) {
      Place at = pixel(marks.ofClosedSite(index));

      String start = "M" + Markup.pixels(at.x()) + "," + Markup.pixels(at.y());
      page.open("path", "class", "site", "d", start + diamond)
          .element("title", "Site " + answer.input().siteId(marks.closedSite(index)))
          .close("path");
    }
  }

  void drawCenters(Markup page) {
    boolean numbered = centers.length <= MOST_NUMBERED_CENTERS;
    int radius = radius();
    for (int center : centers) {
      Place at = pixel(marks.ofCenter(center));
      String place = "translate(" + Markup.pixels(at.x()) + "," + Markup.pixels(at.y()) + ")";
      page.open("g", "class", isExisting(center) ? "center existing" : "center", "transform", place)
          .element("title", description(center))
          .open("g", "stroke", palette.of(center), "stroke-width", 1 + radius / 6.0);
      if (isExisting(center)) {
        int half = Math.max(3, radius - 1);
        page.shape("rect", "x", -half, "y", -half, "width", 2 * half, "height", 2 * half);
      } else {
        page.shape("circle", "r", radius);
      }
      if (numbered) {
        page.element("text", Integer.toString(center), "font-size", radius + 1);
      }
      page.close("g").close("g");
    }
  }

  private int radius() {
    return centers.length > MOST_NUMBERED_CENTERS
        ? 3
        : centers.length > MOST_LARGE_CENTERS ? 9 : 12;
  }

  private String description(int center) {
    String name =
        (isExisting(center) ? "Existing centre " : "Centre ")
            + center
            + id(center).map(id -> " at " + id).orElse("");
    if (!answer.hasSolution()) {
      return name;
    }
    String load = ", load " + FigureText.amount(answer.cluster(center).weight());
    String clients = FigureText.count(answer.cluster(center).size(), "client");
    return name + ": " + clients + (answer.isWeighted() ? load : "");
  }

  private Optional<String> id(int center) {
    return answer.input().centerId(center, marks.centers().get(center));
  }

  private boolean isExisting(int center) {
    return marks.centers().get(center).getExisting();
  }

  private int[] placed(int count, IntUnaryOperator mark) {
    return IntStream.range(0, count)
        .filter(index -> layout.place(mark.applyAsInt(index)).isKnown())
        .toArray();
  }

  private Place pixel(int mark) {
    return frame.pixel(layout.place(mark));
  }
}
