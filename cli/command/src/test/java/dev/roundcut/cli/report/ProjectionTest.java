package dev.roundcut.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  private static final List<Place> AROUND_THE_WORLD =
      List.of(new Place(-100, 40), new Place(0, 50), new Place(140, 35), new Place(20, -30));

  @Test
  void neighboursAcrossTheDateLineStayNeighbours() {
    Globe globe = new Globe(() -> Stream.of(new Place(179, 0), new Place(-179, 0)));

    assertThat(globe.project(new Place(-179, 0)).x() - globe.project(new Place(179, 0)).x())
        .isCloseTo(Math.toRadians(2), within(1e-5));
    assertThat(globe.project(new Place(180, 1)).y()).isCloseTo(Math.toRadians(1), within(1e-5));
  }

  @Test
  void aWorldMapIsCutWhereNoPlacesAre() {
    Place auckland = new Place(175, -37);
    Place honolulu = new Place(-158, 21);
    Globe pacific =
        new Globe(() -> Stream.of(new Place(77, 29), auckland, honolulu, new Place(-71, -33)));

    assertThat(pacific.isWholeWorld()).isTrue();
    assertThat(pacific.tears(auckland, honolulu)).isFalse();
    assertThat(pacific.tears(new Place(-60, 0), new Place(60, 0))).isTrue();
  }

  @Test
  void everyPlaceOfACircleLiesAtItsRadius() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      double latitude = trial < 2 ? 90 - 180 * trial : random.nextDouble(-90, 90);
      Place center = new Place(random.nextDouble(-180, 180), latitude);
      double radius = Math.pow(10, random.nextDouble(-1, 4));

      assertThat(Globe.circle(center, radius))
          .allSatisfy(
              place -> assertThat(haversine(center, place)).isCloseTo(radius, within(1e-6)));
    }
  }

  /** The maps keep areas, so this holds only if no part is lost at the cut or at a pole. */
  @Test
  void theRingsOfACircleEncloseTheAreaOfItsCap() {
    SplittableRandom random = new SplittableRandom(2);
    Globe world = new Globe(AROUND_THE_WORLD::stream);
    for (int trial = 0; trial < 300; trial++) {
      Place center = new Place(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
      double angle = random.nextDouble(0.01, 1.5);
      List<Place> circle = Globe.circle(center, angle * Globe.RADIUS_KM);

      for (Globe globe : List.of(world, new Globe(() -> Stream.of(center)))) {
        assertThat(globe.rings(circle).stream().mapToDouble(ProjectionTest::area).sum())
            .as("%s around %s on %s", angle, center, globe.name())
            .isCloseTo(2 * Math.PI * (1 - Math.cos(angle)), withinPercentage(1));
      }
    }
  }

  @Test
  void principalAxesKeepTheDistancesOfAFlatCloud() {
    double[][] points = {{0, 0, 0, 7}, {3, 3, 0, 7}, {0, 0, 2, 7}, {9, 9, 1, 7}};
    PrincipalAxes axes = new PrincipalAxes(points.length, row -> points[row].clone());

    double[] from = axes.project(points[1]);
    double[] to = axes.project(points[2]);
    assertThat(Math.hypot(from[0] - to[0], from[1] - to[1])).isCloseTo(Math.sqrt(22), within(1e-9));
    assertThat(axes.share()).isCloseTo(1, within(1e-9));
  }

  private static double haversine(Place one, Place other) {
    double north = Math.sin(Math.toRadians(one.y() - other.y()) / 2);
    double east = Math.sin(Math.toRadians(one.x() - other.x()) / 2);
    double cosines = Math.cos(Math.toRadians(one.y())) * Math.cos(Math.toRadians(other.y()));
    return 2 * 6371.0088 * Math.asin(Math.sqrt(north * north + cosines * east * east));
  }

  private static double area(List<Place> ring) {
    double twice = 0;
    for (int i = 0; i < ring.size(); i++) {
      Place next = ring.get((i + 1) % ring.size());
      twice += ring.get(i).x() * next.y() - next.x() * ring.get(i).y();
    }
    return Math.abs(twice) / 2;
  }
}
