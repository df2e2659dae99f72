package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.FigureText;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What lies under geographic data: sea, land, borders, the graticule and a scale. */
final class BaseMap {
  /**
   * The atlas is true to a kilometre or two. In a view narrower than this, that is over ten pixels,
   * and whole districts would seem to lie in the sea.
   */
  private static final double NARROWEST_VIEW_KM = 150;

  /** Within so many degrees of the middle, the scale is true to 4% in every direction. */
  private static final double TRUE_SCALE_DEGREES = 30;

  private static final double SHORTEST_SCALE_PIXELS = 70;

  private final Globe globe;
  private final Frame frame;

  BaseMap(Globe globe, Frame frame) {
    this.globe = globe;
    this.frame = frame;
  }

  /** The credit, or why there are no coastlines. */
  String caption() {
    return globe.name()
        + (hasCoasts()
            ? ", with coastlines and borders from Natural Earth."
            : ". The view is too close for the built-in coastlines.");
  }

  void draw(Markup page) {
    if (hasCoasts()) {
      ClippedPath outline = new ClippedPath(frame);
      outline.addRing(globe.outline());
      outline.draw(page.open("clipPath", "id", "horizon"), "horizon");
      page.close("clipPath").open("g", "clip-path", "url(#horizon)");
      outline.draw(page, "sea");
      drawAtlas(page);
      page.close("g");
    }
    Graticule.draw(globe, frame, page);
  }

  /** Draws a bar of a round length, if one scale holds for the whole view. */
  void drawScale(Markup page) {
    double kilometres = widthInKilometres() * SHORTEST_SCALE_PIXELS / Frame.WIDTH;
    if (globe.degreesInView(frame) > TRUE_SCALE_DEGREES || kilometres < 0.001) {
      return;
    }
    double round = Scale.roundStep(kilometres).doubleValue();
    String length = Markup.pixels(round / widthInKilometres() * Frame.WIDTH);
    String label =
        round < 1 ? FigureText.amount(1000 * round) + " m" : FigureText.amount(round) + " km";
    page.open("g", "class", "scale", "transform", "translate(" + (Frame.WIDTH - 16) + " 36)")
        .shape("path", "d", "M0-5v5h-" + length + "v-5")
        .element("text", label, "x", -6, "y", -6)
        .close("g");
  }

  private boolean hasCoasts() {
    return widthInKilometres() >= NARROWEST_VIEW_KM;
  }

  private double widthInKilometres() {
    return (frame.across().high() - frame.across().low()) * Globe.RADIUS_KM;
  }

  private void drawAtlas(Markup page) {
    Map<Atlas.Kind, ClippedPath> paths = new EnumMap<>(Atlas.Kind.class);
    double half = Atlas.TILE_DEGREES / 2.0;
    double farthestTile = globe.degreesInView(frame) + Math.hypot(half, half);
    for (Atlas.Line line : Atlas.read()) {
      Place tile = new Place(line.west + half, line.south + half);
      if (Globe.degreesApart(globe.middle(), tile) > farthestTile) {
        continue;
      }
      // A tile on the cut of a world map stays whole, on the side of its middle.
      double shift = globe.eastOf(tile.x()) - tile.x();
      List<Atlas.Vertex> vertices = line.vertices();
      List<Place> corners =
          vertices.stream().map(v -> globe.project(v.latitude(), v.longitude() + shift)).toList();
      ClippedPath path = paths.computeIfAbsent(line.kind, kind -> new ClippedPath(frame));
      if (line.kind == Atlas.Kind.LAND) {
        path.addRing(corners, index -> vertices.get(index).onEdge());
      } else {
        path.addLine(corners);
      }
    }
    paths.forEach((kind, path) -> path.draw(page, style(kind)));
  }

  private static String style(Atlas.Kind kind) {
    return switch (kind) {
      case LAND -> "land";
      case COUNTRY_BORDER -> "border";
      case STATE_BORDER -> "border state";
    };
  }
}
