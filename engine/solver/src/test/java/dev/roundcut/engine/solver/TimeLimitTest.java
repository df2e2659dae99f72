package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The steps before and after the search heed the limit too. Each limit here is over at once. */
class TimeLimitTest {
  private static final Options NO_TIME = Options.defaults().withTimeLimit(Duration.ofNanos(1));

  private final Roundcut roundcut = Roundcut.create();
  private final AtomicLong rowsAskedFor = new AtomicLong();

  @Test
  void aGoalThatComparesAllPairsEndsAtTheLimit() {
    assertThatThrownBy(() -> allPairs().solve(manyClients(), NO_TIME))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("options.time_limit", "40,000 clients", "as a column");
    assertThat(rowsAskedFor.get()).isLessThan(2000);
  }

  @Test
  void aStopEndsItToo() {
    Control control = new Control();
    control.stop();
    assertThatThrownBy(() -> allPairs().solve(manyClients(), Options.defaults(), control))
        .isInstanceOf(CancellationException.class);
    assertThat(rowsAskedFor.get()).isLessThan(2000);
  }

  @Test
  void defaultRadiiOfFewClientsAreStillWorthAnAnswer() {
    Problem problem = Problem.of("fair-k-median", Clouds.blobs(300, 2, 3)).with("k", 3);
    Result result = roundcut.solve(problem, NO_TIME);
    assertThat(result.termination()).isEqualTo(Termination.TIME_LIMIT);
    assertThat(roundcut.verify(problem, result).reason()).isEmpty();
  }

  @Test
  void theTrianglesOfAMatrixAreLeftUntestedAndNothingIsClaimed() {
    Instance line = Instance.ofDistances(300, (a, b) -> Math.abs(a - b));
    Problem problem = Problem.of("k-median", line.withPlacement(Placement.ANYWHERE)).with("k", 2);
    Result result = roundcut.solve(problem, NO_TIME);
    assertThat(result.stats().work()).isLessThan(300 * 300);
    assertThat(result.lowerBound()).isZero();
    assertThat(result.factor()).isEmpty();
    assertThat(roundcut.verify(problem, result).reason()).isEmpty();
  }

  @Test
  void aCertificateThatThereIsNoTimeToCheckIsNotReturned() {
    Instance two = Clouds.line(0, 1).withPlacement(Placement.CLIENTS);
    Solving solving = Solving.of(Problem.of("k-median", two).with("k", 1), NO_TIME);
    Incumbent incumbent = solving.incumbent();
    solving.open(0);
    incumbent.budget().regardless(() -> incumbent.submit(prices(0.5)));
    incumbent.submitDeferred(prices(1), 1);
    assertThat(incumbent.finalCertificate().finding().bound()).isBetween(0.499, 0.5);
  }

  private static CertificateData prices(double each) {
    return new CertificateData(
        0, new CertificateData.Prices(new double[] {each, each}, new CertificateData.SiteCover()));
  }

  private static Problem manyClients() {
    return Problem.of("all-pairs", Clouds.blobs(40_000, 1, 1));
  }

  private Roundcut allPairs() {
    return Roundcut.of(
        List.of(
            new Objective() {
              @Override
              public int spiVersion() {
                return SPI_VERSION;
              }

              @Override
              public String name() {
                return "all-pairs";
              }

              @Override
              public String description() {
                return "Asks for every distance.";
              }

              @Override
              public List<Parameter> parameters() {
                return List.of();
              }

              @Override
              public Goal goal(Clients clients, Arguments arguments) {
                double[] distances = new double[clients.size()];
                for (int v = 0; v < clients.size(); v++, rowsAskedFor.incrementAndGet()) {
                  clients.distancesFrom(v, distances);
                }
                return Goal.sumWithCenters(ServiceCost.ofPower(1), 1);
              }
            }));
  }
}
