package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EllipsoidTest {
  private static Halfspace atLeast(double least, double... normal) {
    return new Halfspace(IntStream.range(0, normal.length).toArray(), normal, least);
  }

  /** The last centre that kept every constraint, while the objective slides down. */
  private static Optional<double[]> minimise(
      double[] objective, Function<double[], Optional<Halfspace>> oracle) {
    Ellipsoid ellipsoid = new Ellipsoid(new double[objective.length], 100);
    double[] downhill = Arrays.stream(objective).map(c -> -c).toArray();
    Halfspace cheaper = atLeast(Double.NEGATIVE_INFINITY, downhill);
    Optional<double[]> best = Optional.empty();
    while (ellipsoid.meanRadius() > 1e-11) {
      double[] point = ellipsoid.center();
      Optional<Halfspace> cut = oracle.apply(point);
      if (cut.isEmpty() && cheaper.at(point) > cheaper.least()) {
        best = Optional.of(point);
        cheaper = atLeast(cheaper.at(point), downhill);
      }
      if (!ellipsoid.cut(cut.orElse(cheaper))) {
        break;
      }
    }
    return best;
  }

  private static Function<double[], Optional<Halfspace>> polytope(Halfspace... sides) {
    return point -> Arrays.stream(sides).filter(side -> side.at(point) < side.least()).findFirst();
  }

  @Test
  void findsAVertex() {
    double[] best =
        minimise(
                new double[] {2, 3},
                polytope(atLeast(4, 1, 1), atLeast(6, 1, 3), atLeast(0, 1, 0), atLeast(0, 0, 1)))
            .orElseThrow();
    assertThat(best).containsExactly(new double[] {3, 1}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 20})
  void findsTheLowestPointOfABall(int dimension) {
    double[] ones = new double[dimension];
    Arrays.fill(ones, 1);
    Function<double[], Optional<Halfspace>> unitBall =
        point -> {
          double norm = Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
          double[] inwards = Arrays.stream(point).map(x -> -x / norm).toArray();
          return norm > 1 ? Optional.of(atLeast(-1, inwards)) : Optional.empty();
        };
    assertThat(Arrays.stream(minimise(ones, unitBall).orElseThrow()).sum())
        .isCloseTo(-Math.sqrt(dimension), within(1e-7));
  }

  @Test
  void findsNothingInAnEmptySet() {
    assertThat(
            minimise(
                new double[] {1, 1, 1},
                polytope(atLeast(1, 1, 1, 0), atLeast(1, 0, -1, 1), atLeast(-1.999, -1, 0, -1))))
        .isEmpty();
  }

  @Test
  void closesInOnAFlatSet() {
    Function<double[], Optional<Halfspace>> line =
        polytope(atLeast(1.3, 1, 2), atLeast(-1.3, -1, -2));
    Ellipsoid ellipsoid = new Ellipsoid(new double[2], 100);
    int steps = 0;
    while (steps < 200 && line.apply(ellipsoid.center()).map(ellipsoid::cut).orElse(false)) {
      steps++;
    }
    assertThat(steps).isLessThan(200);
    assertThat(atLeast(0, 1, 2).at(ellipsoid.center())).isCloseTo(1.3, within(1e-9));
  }

  @Test
  void solvesAThinSlab() {
    double[] best =
        minimise(
                new double[] {1, 0},
                polytope(atLeast(1, 1, 1), atLeast(-1 - 1e-8, -1, -1), atLeast(-5, 0, -1)))
            .orElseThrow();
    assertThat(best).containsExactly(new double[] {-4, 5}, within(1e-4));
  }

  @Test
  void shrinksMoreForADeepCutAndRefusesOneThatMisses() {
    Ellipsoid central = new Ellipsoid(new double[2], 1);
    Ellipsoid deep = new Ellipsoid(new double[2], 1);
    assertThat(central.cut(atLeast(0, 1, 0))).isTrue();
    assertThat(deep.cut(atLeast(0.5, 1, 0))).isTrue();
    assertThat(central.center()).containsExactly(new double[] {1.0 / 3, 0}, within(1e-15));
    assertThat(deep.center()).containsExactly(new double[] {2.0 / 3, 0}, within(1e-15));
    assertThat(deep.meanRadius()).isCloseTo(Math.sqrt(1.0 / 3), within(1e-15));
    assertThat(deep.cut(atLeast(1.01, 1, 0))).isFalse();
  }
}
