package dev.roundcut.spi.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** The contract notices each kind of fault. */
class ObjectiveContractTest {
  /** 1-median, with a factor but no cut: it opens client 0. Tests add other faults. */
  private static class Careless implements Objective, Relaxation {
    @Override
    public int spiVersion() {
      return SPI_VERSION;
    }

    @Override
    public String name() {
      return "Careless Median";
    }

    @Override
    public String description() {
      return "The weighted sum of distances to one centre.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Goal goal(Clients clients, Arguments arguments) {
      return Goal.sumWithCenters(ServiceCost.ofPower(1), 1);
    }

    @Override
    public OptionalDouble factor(Goal goal) {
      return OptionalDouble.of(2);
    }

    @Override
    public Optional<Relaxation> relax(Clients clients, Goal goal) {
      return Optional.of(this);
    }

    @Override
    public List<Packing> separate(FractionalSolution point) {
      return List.of();
    }

    @Override
    public int[] round(FractionalSolution point) {
      return new int[] {0};
    }
  }

  private static ObjectiveContract contractOf(Objective objective) {
    return new ObjectiveContract() {
      @Override
      protected Objective objective() {
        return objective;
      }

      @Override
      protected double sample(String parameter, Random random) {
        return 1;
      }
    };
  }

  private static void assertCaught(
      Objective faulty, Consumer<ObjectiveContract> test, String words) {
    assertThatThrownBy(() -> test.accept(contractOf(faulty)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(words);
  }

  private static Objective cutting(int... clients) {
    return new Careless() {
      @Override
      public List<Packing> separate(FractionalSolution point) {
        double[] radii = IntStream.of(clients).mapToDouble(v -> 1000).toArray();
        return List.of(Packing.of(clients, radii));
      }
    };
  }

  @Test
  void aBadNameOrAMissingServiceFile() {
    assertCaught(new Careless(), ObjectiveContract::describesItself, "lower-case");
    assertCaught(new Careless(), ObjectiveContract::isFoundByTheServiceLoader, "META-INF");
  }

  @Test
  void aFallingCurve() {
    Objective falling =
        new Careless() {
          @Override
          public Goal goal(Clients clients, Arguments arguments) {
            return Goal.sumWithCenters(ServiceCost.ofCurve(r -> Math.abs(r - 5)), 1);
          }
        };
    assertCaught(falling, ObjectiveContract::hasAServiceCostThatNeverFalls, "the curve at");
  }

  @Test
  void aBadCutOrNone() {
    Consumer<ObjectiveContract> test = ObjectiveContract::cutsWithDisjointBallsThatThePointViolates;
    assertCaught(new Careless(), test, "never cuts");
    assertCaught(cutting(0), test, "separates nothing");
    assertCaught(cutting(0, 0), test, "overlap");
  }

  @Test
  void onlyGoalsThatTheHostRelaxesAreRelaxed() {
    Objective trimmed =
        new Careless() {
          @Override
          public List<Parameter> parameters() {
            return List.of(Parameter.number("outliers", "The weight left out.").withDefault(0));
          }

          @Override
          public Goal goal(Clients clients, Arguments arguments) {
            return super.goal(clients, arguments).withOutliers(arguments.number("outliers"));
          }

          @Override
          public Optional<Relaxation> relax(Clients clients, Goal goal) {
            assertThat(goal.outliers()).isZero();
            return Optional.of(this);
          }
        };
    Objective cover =
        new Careless() {
          @Override
          public Goal goal(Clients clients, Arguments arguments) {
            return Goal.setCover(new double[clients.size()]);
          }
        };
    Consumer<ObjectiveContract> test = ObjectiveContract::roundsAcceptedPointsWithinItsGuarantees;
    assertCaught(trimmed, test, "the factor is exceeded");
    contractOf(trimmed).answersAlikeOnAnyThreadAndWhenAskedAgain();
    assertThatThrownBy(() -> test.accept(contractOf(cover)))
        .isInstanceOf(TestAbortedException.class);
  }

  @Test
  void aFalseFactorOrTooManyCentres() {
    Consumer<ObjectiveContract> test = ObjectiveContract::roundsAcceptedPointsWithinItsGuarantees;
    Objective lavish =
        new Careless() {
          @Override
          public int[] round(FractionalSolution point) {
            return new int[] {0, 1};
          }
        };
    assertCaught(new Careless(), test, "the factor is exceeded");
    assertCaught(lavish, test, "opens 2 centres");
  }
}
