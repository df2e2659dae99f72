package dev.roundcut.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The data of an SVG path, without the corners that lie out of view or too close to be seen. */
final class ClippedPath {
  /** In pixels. Corners nearer to each other than this look like one. */
  private static final double LEAST_STEP = 1.2;

  /** In pixels. What is cut short lies so far outside that its stroke does not show. */
  private static final double MARGIN = 4;

  private final Frame frame;
  private final StringBuilder data = new StringBuilder();

  ClippedPath(Frame frame) {
    this.frame = frame;
  }

  void addLine(List<Place> corners) {
    write(visible(corners, index -> false), 2, "");
  }

  void addRing(List<Place> corners) {
    addRing(corners, index -> false);
  }

  /** Adds a ring, of which some corners must stay because another ring meets it there. */
  void addRing(List<Place> corners, IntPredicate isShared) {
    write(visible(corners, isShared), 3, "z");
  }

  /** Draws the path, unless nothing of it is in view. */
  void draw(Markup page, String style, Object... attributes) {
    if (!data.isEmpty()) {
      List<Object> all = new ArrayList<>(List.of("class", style, "d", data));
      all.addAll(List.of(attributes));
      page.shape("path", all.toArray());
    }
  }

  /**
   * The corners that matter, in pixels. One that lies beyond the same edge as both its neighbours
   * changes nothing within the view, of a stroke or of a fill.
   */
  private List<Place> visible(List<Place> corners, IntPredicate isShared) {
    List<Place> kept = new ArrayList<>();
    int beyondAll = ~0;
    for (int i = 0; i < corners.size(); i++) {
      Place pixel = frame.pixel(corners.get(i));
      int last = kept.size() - 1;
      int beyond = edgesPassed(pixel);
      beyondAll &= beyond;
      if (last > 0
          && beyond != 0
          && (beyond & edgesPassed(kept.get(last)) & edgesPassed(kept.get(last - 1))) != 0) {
        kept.set(last, pixel);
      } else if (last < 0 || isShared.test(i) || isApart(pixel, kept.get(last))) {
        kept.add(pixel);
      }
    }
    return beyondAll == 0 ? kept : List.of();
  }

  private static boolean isApart(Place one, Place other) {
    return Math.max(Math.abs(one.x() - other.x()), Math.abs(one.y() - other.y())) >= LEAST_STEP;
  }

  /** A bit for each edge of the view that the pixel lies beyond. */
  private int edgesPassed(Place pixel) {
    return (pixel.x() < frame.across().firstPixel() - MARGIN ? 1 : 0)
        | (pixel.x() > frame.across().lastPixel() + MARGIN ? 2 : 0)
        | (pixel.y() < frame.up().lastPixel() - MARGIN ? 4 : 0)
        | (pixel.y() > frame.up().firstPixel() + MARGIN ? 8 : 0);
  }

  /** Writes steps between rounded corners, which is short and adds up no error. */
  private void write(List<Place> pixels, int least, String ending) {
    if (pixels.size() < least) {
      return;
    }
    double x = 0;
    double y = 0;
    for (int i = 0; i < pixels.size(); i++) {
      double nextX = Math.round(pixels.get(i).x() * 10) / 10.0;
      double nextY = Math.round(pixels.get(i).y() * 10) / 10.0;
      data.append(i == 0 ? "M" : i == 1 ? "l" : " ");
      data.append(Markup.pixels(nextX - x)).append(',').append(Markup.pixels(nextY - y));
      x = nextX;
      y = nextY;
    }
    data.append(ending);
  }
}
