package dev.roundcut.engine.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.solver.Solving;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterOrderTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-60, 1, 1e60})
  void ordersByCentreAndThenByDistance(double unit) {
    double[] places =
        Arrays.stream(new double[] {103, 0, 100, -2, 99, 1}).map(x -> x * unit).toArray();
    Problem problem = Problem.of("k-median", Instance.ofPoints(places, 1)).with("k", 2);
    Incumbent incumbent = Solving.from(problem, 0, 1, 2).incumbent();
    assertThat(ClusterOrder.of(incumbent.best(), incumbent.budget()))
        .containsExactly(1, 5, 3, 2, 4, 0);
  }
}
