package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.bounds.Fallback;
import dev.roundcut.engine.solver.search.Search;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The order of the steps, with workers that only count work and claim a share of the cost. */
class ScheduleTest {
  private static final long STEP = 1_000_000;

  private final Problem problem = Problem.of("k-median", Clouds.line(0, 100, 300)).with("k", 1);
  private final Solving solving = Solving.from(problem, 0.1, 0);
  private final Incumbent incumbent = solving.incumbent();
  private final StringBuilder steps = new StringBuilder();

  @Test
  void theCheapestBounderStartsAndNoStepFollowsTheGap() {
    run(0, new Claiming('d', 50, 0.99), new Claiming('c', 2, 0.5, 0.95));
    assertThat(steps).hasToString("cc");
  }

  @Test
  void aHopelessBounderDoesNotKeepAnotherFromItsBound() {
    run(0, new Claiming('h', 1, new double[1000]), new Claiming('b', 3, 0, 0, 0, 0, 0.95));
    assertThat(incumbent.bound()).isEqualTo(0.95 * 400);
    assertThat(count('h')).isLessThanOrEqualTo(5);
  }

  @Test
  void tinyGainsDoNotKeepTheTurnEither() {
    double[] crawl = IntStream.range(0, 1000).mapToDouble(step -> 0.5 + 1e-6 * step).toArray();
    run(0, new Claiming('t', 1, crawl), new Claiming('b', 10, 0.95));
    assertThat(count('b')).isEqualTo(1);
    assertThat(count('t')).isBetween(10L, 20L);
  }

  @Test
  void aBounderThatClosesTheGapKeepsTheTurn() {
    run(0, new Claiming('g', 1, 0.3, 0.5, 0.7, 0.8, 0.85, 0.95), new Claiming('w', 2, 0.1));
    assertThat(steps).hasToString("gggggg");
  }

  @Test
  void aFailingSearchGetsEverLessOfTheWork() {
    run(1000, new Claiming('b', 1, new double[200]));
    String whileBounding = steps.substring(0, steps.lastIndexOf("b"));
    assertThat(whileBounding.chars().filter(step -> step == 's').count()).isBetween(20L, 30L);
    assertThat(count('s')).isEqualTo(1000);
  }

  @Test
  void aSpentBounderTriesAgainOnceTheCostHasMoved() {
    Claiming bounder = new Claiming('b', 1, 0.6);
    new Schedule(incumbent, new Failing(3, () -> solving.open(1)), List.of(bounder)).run();
    assertThat(steps).hasToString("bsssb");
  }

  @Test
  void aFallbackWaitsForThePreferredBounder() {
    Claiming preferred = new Claiming('p', 9, 0, 0.1, 0.2);
    run(0, new Fallback(new Claiming('f', 1, 0.3), preferred), preferred);
    assertThat(steps).hasToString("pppf");
  }

  private void run(int searchSteps, Bounder... bounders) {
    new Schedule(incumbent, new Failing(searchSteps, () -> {}), List.of(bounders)).run();
  }

  private long count(char worker) {
    return steps.chars().filter(step -> step == worker).count();
  }

  /** Claims the next of some shares of the cost in each step. */
  private final class Claiming implements Bounder {
    private final char name;
    private final int expectedSteps;
    private final double[] shares;
    private int taken;

    Claiming(char name, int expectedSteps, double... shares) {
      this.name = name;
      this.expectedSteps = expectedSteps;
      this.shares = shares;
    }

    @Override
    public boolean applies() {
      return true;
    }

    @Override
    public long expectedWork() {
      return expectedSteps * STEP;
    }

    @Override
    public void step() {
      steps.append(name);
      incumbent.budget().spend(STEP);
      double share = shares[Math.min(taken++, shares.length - 1)];
      incumbent.submitDeferred(CertificateData.NONE, share * incumbent.best().cost());
    }

    @Override
    public boolean isSpent() {
      return taken >= shares.length;
    }
  }

  /** Finds nothing, but for what it does in its last step. */
  private final class Failing implements Search {
    private final int patience;
    private final Runnable last;
    private int taken;

    Failing(int patience, Runnable last) {
      this.patience = patience;
      this.last = last;
    }

    @Override
    public void step() {
      steps.append('s');
      incumbent.budget().spend(STEP);
      if (++taken == patience) {
        last.run();
      }
    }

    @Override
    public boolean isSpent() {
      return taken >= patience;
    }

    @Override
    public int idleSteps() {
      return taken;
    }

    @Override
    public boolean isReducingStretch() {
      return false;
    }

    @Override
    public List<Site> latest() {
      return List.of();
    }
  }
}
