package dev.roundcut.cli.report;

/** The drawing area of a picture. */
record Frame(Scale across, Scale up) {
  static final int WIDTH = 1000;

  /** The room that {@link #drawAxes} needs to the left. */
  static final int LEFT_MARGIN = 110;

  /** The room that {@link #drawAxes} needs below. */
  static final int BOTTOM_MARGIN = 48;

  /** Starts a picture, which the caller closes. */
  static void openPicture(Markup page, String id, double height, String description) {
    String box = "0 0 " + WIDTH + " " + Markup.pixels(height);
    page.open("svg", "id", id, "viewBox", box, "role", "img", "aria-label", description);
  }

  Place pixel(Place place) {
    return new Place(across.pixel(place.x()), up.pixel(place.y()));
  }

  /** A point as SVG writes the corner of a line. */
  String corner(double x, double y) {
    return Markup.pixels(across.pixel(x)) + "," + Markup.pixels(up.pixel(y));
  }

  /** Draws a grid with its values and names. An axis without a name is left bare. */
  void drawAxes(Markup page, String acrossName, String upName) {
    double left = across.firstPixel();
    double right = across.lastPixel();
    double bottom = up.firstPixel();
    double top = up.lastPixel();
    page.open("g", "class", "axes");
    for (Scale.Tick tick : across.ticks(8)) {
      page.shape("line", "x1", tick.pixel(), "x2", tick.pixel(), "y1", top, "y2", bottom);
      page.element("text", tick.label(), "x", tick.pixel(), "y", bottom + 18);
    }
    page.element("text", acrossName, "class", "name", "x", (left + right) / 2, "y", bottom + 40);
    if (!upName.isEmpty()) {
      for (Scale.Tick tick : up.ticks(6)) {
        page.shape("line", "x1", left, "x2", right, "y1", tick.pixel(), "y2", tick.pixel());
        page.element("text", tick.label(), "class", "end", "x", left - 8, "y", tick.pixel() + 4);
      }
      String upright = "translate(14 " + Markup.pixels((top + bottom) / 2) + ") rotate(-90)";
      page.element("text", upName, "class", "name", "transform", upright);
    }
    page.close("g");
  }
}
