package dev.roundcut.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads back the shapes that a page holds, and asks them what any atlas would answer. */
class BaseMapTest {
  @ParameterizedTest
  @CsvSource({
    "Paris, 48.86, 2.35, true",
    "the Channel, 50.2, -1, false",
    "a corner of four tiles in Sudan, 20.05, 30.05, true",
    "Lake Michigan, 43.5, -87, false",
    "the Caspian Sea, 42, 50.5, false",
    "Vanua Levu, -16.6, 179.3, true",
    "Chukotka, 67, -178, true",
    "the Pacific on the antimeridian, 30, 180, false",
    "the South Pole, -89.9, 45, true",
    "the North Pole, 90, 0, false"
  })
  void landIsDrawnWhereThereIsLand(String name, double latitude, double longitude, boolean isLand) {
    Place place = new Place(longitude, latitude);
    Globe region = new Globe(() -> Stream.of(new Place(longitude + 2, latitude * 0.99)));
    Frame frame = view(1500);

    Place pixel = frame.pixel(region.project(place));
    assertThat(shape(drawn(region, frame), "land").contains(pixel.x(), pixel.y()))
        .as(name)
        .isEqualTo(isLand);
  }

  @Test
  void landCoversItsShareOfAWorldMap() {
    Globe world =
        new Globe(() -> Stream.of(new Place(80, 0), new Place(180, 0), new Place(-70, 0)));
    String page = drawn(world, view(40_000));
    Path2D sea = shape(page, "sea");
    Path2D land = shape(page, "land");

    int onGlobe = 0;
    int onLand = 0;
    for (int x = 0; x < Frame.WIDTH; x += 11) {
      for (int y = 0; y < View.TALLEST; y += 11) {
        onGlobe += sea.contains(x, y) ? 1 : 0;
        onLand += land.contains(x, y) ? 1 : 0;
      }
    }
    assertThat(onLand / (double) onGlobe).isBetween(0.27, 0.30);
    assertThat(page.length()).isLessThan(500_000);
  }

  @Test
  void aCityGetsAScaleAndNoCoast() {
    BaseMap city = new BaseMap(new Globe(() -> Stream.of(new Place(-122.4, 37.8))), view(25));
    Markup page = new Markup();
    city.draw(page);
    city.drawScale(page);

    assertThat(page.build()).contains(">2 km<", "h-80v").doesNotContain("land", "sea");
    assertThat(city.caption()).contains("too close");
  }

  @Test
  void clippingChangesNothingWithinTheView() {
    SplittableRandom random = new SplittableRandom(3);
    Frame frame = new Frame(new Scale(0, 1000, 0, 1000), new Scale(0, 600, 600, 0));
    for (int trial = 0; trial < 200; trial++) {
      List<Place> ring =
          Stream.generate(
                  () -> new Place(100 * random.nextInt(-20, 30), 100 * random.nextInt(-20, 26)))
              .limit(20)
              .toList();
      Path2D whole = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      whole.moveTo(ring.get(0).x(), 600 - ring.get(0).y());
      ring.forEach(corner -> whole.lineTo(corner.x(), 600 - corner.y()));
      ClippedPath path = new ClippedPath(frame);
      path.addRing(ring);
      Markup page = new Markup();
      path.draw(page, "ring");

      Path2D clipped = shape(page.build(), "ring");
      for (int probe = 0; probe < 20; probe++) {
        double x = random.nextDouble(1000);
        double y = random.nextDouble(600);
        assertThat(clipped.contains(x, y)).isEqualTo(whole.contains(x, y));
      }
    }
  }

  /** A view about the map's middle. */
  private static Frame view(double kilometresWide) {
    double half = kilometresWide / Globe.RADIUS_KM / 2;
    double halfUp = half * View.TALLEST / Frame.WIDTH;
    return new Frame(
        new Scale(-half, half, 0, Frame.WIDTH), new Scale(-halfUp, halfUp, View.TALLEST, 0));
  }

  private static String drawn(Globe globe, Frame frame) {
    Markup page = new Markup();
    new BaseMap(globe, frame).draw(page);
    return page.build();
  }

  private static Path2D shape(String page, String style) {
    Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    Matcher path = Pattern.compile("class=\"" + style + "\" d=\"([^\"]*)").matcher(page);
    String data = path.find() ? path.group(1) : "";
    for (String ring : Splitter.on('z').omitEmptyStrings().split(data)) {
      List<String> steps = Splitter.onPattern("[Ml ,]").omitEmptyStrings().splitToList(ring);
      double x = Double.parseDouble(steps.get(0));
      double y = Double.parseDouble(steps.get(1));
      shape.moveTo(x, y);
      for (int i = 2; i < steps.size(); i += 2) {
        x += Double.parseDouble(steps.get(i));
        y += Double.parseDouble(steps.get(i + 1));
        shape.lineTo(x, y);
      }
      shape.closePath();
    }
    return shape;
  }
}
