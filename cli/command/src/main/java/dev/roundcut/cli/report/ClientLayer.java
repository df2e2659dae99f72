package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The clients of a picture, in their centres' colours. A crowd is drawn as one dot for each small
 * cell, so the page's size does not grow with the number of clients.
 */
final class ClientLayer {
  private static final int MOST_SINGLE_DOTS = 4000;
  private static final int MOST_SPOKES = 600;
  private static final int CELL = 3;
  private static final int SYMBOL_WIDTH = 8;
  private static final int SYMBOL_CELL = 6;
  private static final int SHADES = 4;

  /** Beyond this many, symbols are drawn at half their size, or they would hide all else. */
  private static final int MOST_LARGE_SYMBOLS = 150;

  private final Answer answer;
  private final PlotLayout layout;
  private final Palette palette;
  private final Frame frame;
  private final int[] rows;
  private final int[] crossed;

  /** Beside the clients at fault, those that the best centres found leave out of reach. */
  private final int[] missed;

  ClientLayer(Answer answer, PlotLayout layout, Palette palette, Frame frame) {
    this.answer = answer;
    this.layout = layout;
    this.palette = palette;
    this.frame = frame;
    this.rows = placed(IntStream.range(0, answer.input().rows()));
    this.crossed = placed(Arrays.stream(LeftOut.rows(answer)));
    List<Integer> closestMiss =
        answer.isInfeasible() ? answer.result().getShortfall().getMissedRowsList() : List.of();
    this.missed =
        placed(
            closestMiss.stream()
                .mapToInt(Integer::intValue)
                .filter(row -> Arrays.binarySearch(crossed, row) < 0));
  }

  void addTo(Legend legend) {
    String dots =
        rows.length > MOST_SINGLE_DOTS
            ? "Clients: the stronger the colour, the more"
            : answer.isWeighted() ? "Client, sized by weight" : "Client";
    legend.add(rows.length > 0, answer.hasSolution() ? "dot" : "grey-dot", dots);
    legend.add(crossed.length > 0, "cross", LeftOut.legend(answer));
    legend.add(missed.length > 0, "missed", "Also left out by the closest miss");
  }

  void addTo(NameLabels labels) {
    if (crossed.length <= NameLabels.MOST_OF_A_KIND) {
      for (int row : crossed) {
        labels.add(
            frame.pixel(layout.place(row)),
            SYMBOL_WIDTH / 2.0,
            Optional.of(answer.clientLabel(row)),
            "label fault");
      }
    }
  }

  void draw(Markup page) {
    if (rows.length <= MOST_SPOKES) {
      drawSpokes(page);
    }
    if (rows.length <= MOST_SINGLE_DOTS) {
      drawDots(page);
    } else {
      drawCrowd(page);
    }
    drawSymbols(page, missed, "missed", ClientLayer::plus);
    drawSymbols(page, crossed, "crosses", ClientLayer::cross);
  }

  private int[] placed(IntStream candidates) {
    return candidates.filter(row -> layout.place(row).isKnown()).toArray();
  }

  private void drawSpokes(Markup page) {
    Map<String, StringBuilder> paths = new TreeMap<>();
    for (int row : rows) {
      int center = answer.centerOf(row);
      int mark = layout.marks().ofCenter(center);
      if (center >= 0 && layout.place(mark).isKnown() && !layout.tears(row, mark)) {
        paths
            .computeIfAbsent(palette.of(center), colour -> new StringBuilder())
            .append("M" + corner(row) + "L" + corner(mark));
      }
    }
    paths.forEach(
        (colour, path) -> page.shape("path", "class", "spokes", "stroke", colour, "d", path));
  }

  private void drawDots(Markup page) {
    double heaviest = Arrays.stream(rows).mapToDouble(answer::weight).max().orElse(0);
    double least = rows.length <= MOST_SPOKES ? 2.5 : 2;
    for (int row : rows) {
      double share = heaviest > 0 ? answer.weight(row) / heaviest : 0;
      double radius = least + (answer.isWeighted() ? 8 * Math.sqrt(share) : 1.5);
      String colour = palette.of(answer.centerOf(row));
      String style = answer.centerOf(row) < 0 ? "client faint" : "client";
      Place at = frame.pixel(layout.place(row));
      page.open("circle", "class", style, "cx", at.x(), "cy", at.y(), "r", radius, "fill", colour)
          .element("title", answer.clientLabel(row))
          .close("circle");
    }
  }

  private void drawCrowd(Markup page) {
    int columns = Frame.WIDTH / CELL + 1;
    int[] counts = new int[columns * ((int) View.TALLEST / CELL + 2)];
    int[] owners = new int[counts.length];
    for (int row : rows) {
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

  /** Draws a symbol on some clients, but only one in each small cell. */
  private void drawSymbols(
      Markup page, int[] some, String style, IntFunction<String> shapeOfWidth) {
    boolean many = some.length > MOST_LARGE_SYMBOLS;
    int width = many ? SYMBOL_WIDTH / 2 : SYMBOL_WIDTH;
    Set<Integer> taken = new HashSet<>();
    StringBuilder path = new StringBuilder();
    for (int row : some) {
      if (taken.add(cellOf(row, SYMBOL_CELL, Frame.WIDTH))) {
        path.append('M').append(corner(row)).append(shapeOfWidth.apply(width));
      }
    }
    if (!taken.isEmpty()) {
      page.shape("path", "class", many ? style + " many" : style, "d", path);
    }
  }

  private static String cross(int width) {
    return "m-%1$s-%1$s %2$s %2$sm-%2$s 0 %2$s-%2$s".formatted(width / 2, width);
  }

  private static String plus(int width) {
    return "m-%1$s 0h%2$sm-%1$s-%1$sv%2$s".formatted(width / 2, width);
  }

  private int cellOf(int row, int side, int columns) {
    Place at = frame.pixel(layout.place(row));
    int line = (int) (at.y() / side);
    return line * columns + (int) (at.x() / side);
  }

  private String corner(int mark) {
    return frame.corner(layout.place(mark).x(), layout.place(mark).y());
  }
}
