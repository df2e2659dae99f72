package dev.roundcut.cli.report;

import java.util.ArrayList;
import java.util.List;

/** Names beside symbols. Each takes the first side that is free, or is left out. */
final class NameLabels {
  private static final int MOST_LETTERS = 24;

  /** In pixels, for the style sheet's font. The width is generous, as fonts differ. */
  private static final double LETTER_WIDTH = 7.5;

  private static final double HALF_HEIGHT = 8;

  private record Box(double x, double y, double halfWidth, double halfHeight) {
    boolean overlaps(Box other) {
      return Math.abs(x - other.x) < halfWidth + other.halfWidth
          && Math.abs(y - other.y) < halfHeight + other.halfHeight;
    }
  }

  private final Frame frame;
  private final double symbolRadius;
  private final List<Box> taken = new ArrayList<>();

  NameLabels(Frame frame, double symbolRadius) {
    this.frame = frame;
    this.symbolRadius = symbolRadius;
  }

  /** Keeps names off the symbol at this pixel. */
  void keepClear(Place symbol) {
    taken.add(new Box(symbol.x(), symbol.y(), symbolRadius - 1, symbolRadius - 1));
  }

  void draw(Markup page, String name, Place symbol) {
    int letters = name.codePointCount(0, name.length());
    String shown =
        letters <= MOST_LETTERS
            ? name
            : name.substring(0, name.offsetByCodePoints(0, MOST_LETTERS - 1)) + "\u2026";
    double half = Math.min(letters, MOST_LETTERS) * LETTER_WIDTH / 2;
    for (int[] side : new int[][] {{1, 0}, {-1, 0}, {0, -1}, {0, 1}}) {
      double y = symbol.y() + side[1] * (symbolRadius + HALF_HEIGHT);
      Box box = new Box(symbol.x() + side[0] * (symbolRadius + half), y, half, HALF_HEIGHT);
      if (isInView(box) && taken.stream().noneMatch(box::overlaps)) {
        taken.add(box);
        String anchor = side[0] > 0 ? "start" : side[0] < 0 ? "end" : "middle";
        double x = symbol.x() + side[0] * (symbolRadius + 1);
        page.element("text", shown, "class", "label", "x", x, "y", y, "text-anchor", anchor);
        return;
      }
    }
  }

  private boolean isInView(Box box) {
    return box.x() - box.halfWidth() >= frame.across().firstPixel()
        && box.x() + box.halfWidth() <= frame.across().lastPixel()
        && box.y() - box.halfHeight() >= frame.up().lastPixel()
        && box.y() + box.halfHeight() <= frame.up().firstPixel();
  }
}
