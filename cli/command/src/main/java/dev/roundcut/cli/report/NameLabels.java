package dev.roundcut.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Names beside symbols. Each takes the first side that is free, or is left out. */
final class NameLabels {
  /** Symbols of one kind get their names only if there are at most so many. */
  static final int MOST_OF_A_KIND = 20;

  private static final int MOST_LETTERS = 24;

  /** In pixels, for the style sheet's font. The width is generous, as fonts differ. */
  private static final double LETTER_WIDTH = 7.5;

  private static final double HALF_HEIGHT = 8;
  private static final double GAP = 4;

  private record Box(double x, double y, double halfWidth, double halfHeight) {
    boolean overlaps(Box other) {
      return Math.abs(x - other.x) < halfWidth + other.halfWidth
          && Math.abs(y - other.y) < halfHeight + other.halfHeight;
    }
  }

  private record Label(String name, String style, Place symbol, double radius) {}

  private final Frame frame;
  private final List<Label> labels = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();

  NameLabels(Frame frame) {
    this.frame = frame;
  }

  /** Adds the symbol at a pixel, with its name if it has one. Earlier names have precedence. */
  void add(Place symbol, double radius, Optional<String> name, String style) {
    taken.add(new Box(symbol.x(), symbol.y(), radius, radius));
    name.ifPresent(text -> labels.add(new Label(shortened(text), style, symbol, radius + GAP)));
  }

  void draw(Markup page) {
    labels.forEach(label -> draw(label, page));
  }

  private void draw(Label label, Markup page) {
    double half = label.name().length() * LETTER_WIDTH / 2;
    for (int[] side : new int[][] {{1, 0}, {-1, 0}, {0, -1}, {0, 1}}) {
      double x = label.symbol().x() + side[0] * label.radius();
      double y = label.symbol().y() + side[1] * (label.radius() + HALF_HEIGHT);
      Box box = new Box(x + side[0] * half, y, half, HALF_HEIGHT);
      if (isInView(box) && taken.stream().noneMatch(box::overlaps)) {
        taken.add(box);
        String anchor = side[0] > 0 ? "start" : side[0] < 0 ? "end" : "middle";
        page.element(
            "text", label.name(), "class", label.style(), "x", x, "y", y, "text-anchor", anchor);
        return;
      }
    }
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= MOST_LETTERS
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MOST_LETTERS - 1)) + "\u2026";
  }

  private boolean isInView(Box box) {
    return box.x() - box.halfWidth() >= frame.across().firstPixel()
        && box.x() + box.halfWidth() <= frame.across().lastPixel()
        && box.y() - box.halfHeight() >= frame.up().lastPixel()
        && box.y() + box.halfHeight() <= frame.up().firstPixel();
  }
}
