package dev.roundcut.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.engine.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances against closed forms and the JDK's own functions. */
class GeometryTest {
  private static final Geometry SPHERE = new Geometry(Metric.GREAT_CIRCLE, 2);

  @ParameterizedTest
  @ValueSource(ints = {-1074, -1000, -540, -510, -501, 0, 300})
  void aBoxOfTwoByThreeBySixHasItsDiagonalAtEveryScale(int exponent) {
    double unit = Math.scalb(1.0, exponent);
    double[] points = {unit, 0, -unit, 3 * unit, -3 * unit, 5 * unit};
    assertThat(new Geometry(Metric.EUCLIDEAN, 3).between(points, 0, points, 1)).isEqualTo(7 * unit);
    assertThat(new Geometry(Metric.MANHATTAN, 3).between(points, 0, points, 1))
        .isEqualTo(11 * unit);
    assertThat(new Geometry(Metric.CHEBYSHEV, 3).between(points, 1, points, 0)).isEqualTo(6 * unit);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 90, 77, 90",
    "45, 0, 45, 90, 60",
    "90, 0, 90, 120, 0",
    "0, 180, 0, -180, 0",
    "0, 350, 0, -9, 1",
    "0, 40, 0, -110, 150",
    "30, 70, 10, -110, 140",
    "10, 0, -9.999999, 180, 179.999999"
  })
  void arcsHaveTheirKnownLengths(
      double lat1, double lon1, double lat2, double lon2, double degrees) {
    double[] points = SPHERE.embed(new double[] {lat1, lon1, lat2, lon2});
    assertThat(SPHERE.between(points, 0, points, 1))
        .isCloseTo(6371.0088 * Math.toRadians(degrees), within(1e-11));
  }

  @Test
  void distancesAreLoweredAndLengthsRaisedByTheirError() {
    Geometry plane = new Geometry(Metric.EUCLIDEAN, 2);
    assertThat(plane.lower(4)).isEqualTo(4 * (1 - 66 * 0x1p-52));
    assertThat(plane.lower(0x1p-499)).isCloseTo(0x1p-500, withinPercentage(1e-9));
    assertThat(SPHERE.lower(1e-9)).isCloseTo(1e-9 - 4e-14 * 6371.0088, withinPercentage(1e-9));
    assertThat(plane.lengthBeyond(4, 0)).isEqualTo(4 * (1 + 132 * 0x1p-52));
    assertThat(plane.lengthBeyond(0, plane.lengthError())).isEqualTo(0x1p-499);
    assertThat(SPHERE.lengthBeyond(0, SPHERE.lengthError())).isEqualTo(2e-14);
    assertThat(SPHERE.lengthBeyond(30_000, 0)).isGreaterThan(2);
  }

  @Test
  void keysAndProjectionsInvertDistancesAndEmbeddings() {
    assertThat(SPHERE.keyOf(6371.0088 * Math.PI / 2)).isCloseTo(2, within(1e-15));
    double[] point = {2, -3, 6};
    SPHERE.project(point);
    assertThat(SPHERE.embed(SPHERE.release(point)))
        .containsExactly(new double[] {2 / 7.0, -3 / 7.0, 6 / 7.0}, within(1e-15));
    assertThat(point[2]).isEqualTo(6 / 7.0);
  }

  @Test
  void theArcsSeriesAgreesWithTheArcsine() {
    for (int step = 1; step <= 2000; step++) {
      double chord = step / 1000.0;
      double arc = 2 * 6371.0088 * StrictMath.asin(chord / 2);
      assertThat(Geometry.arc(chord)).isCloseTo(arc, withinPercentage(2e-13));
      assertThat(Geometry.chord(arc * (1 - 1e-15))).isCloseTo(chord, withinPercentage(1e-12));
    }
  }
}
