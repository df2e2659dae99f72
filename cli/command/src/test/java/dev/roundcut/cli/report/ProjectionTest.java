package dev.roundcut.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ProjectionTest {
  @Test
  void neighboursAcrossTheDateLineStayNeighbours() {
    Globe globe = new Globe(new double[] {0, 0}, new double[] {179, -179});

    assertThat(globe.project(0, -179)[0] - globe.project(0, 179)[0])
        .isCloseTo(Math.toRadians(2), within(1e-5));
    assertThat(globe.project(1, 180)[1]).isCloseTo(Math.toRadians(1), within(1e-5));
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
}
