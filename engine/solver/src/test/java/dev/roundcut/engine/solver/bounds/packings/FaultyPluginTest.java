package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.PluginException;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A faulty plugin ends in a clear error: never in a false answer, and never in a hang. */
class FaultyPluginTest {
  private static final Problem PROBLEM =
      Problem.of("faulty", Instance.ofPoints(new double[] {0, 1, 10, 11, 20, 23}, 1));
  private static final double OPTIMUM = 14;
  private static final int[] ENDS = {0, 2, 4};

  /** A sound, weak relaxation of 2-median on those clients, for a test to spoil. */
  private static class Sound implements Relaxation {
    @Override
    public List<Packing> separate(FractionalSolution point) {
      Packing balls = Packing.of(ENDS, new double[] {5, 5, 5});
      return point.violates(balls) ? List.of(balls) : List.of();
    }

    @Override
    public int[] round(FractionalSolution point) {
      return new int[] {1, 4};
    }
  }

  private record FaultyObjective(Consumer<Clients> inGoal, Function<Clients, Relaxation> relaxation)
      implements Objective {
    FaultyObjective(Function<Clients, Relaxation> relaxation) {
      this(clients -> {}, relaxation);
    }

    @Override
    public int spiVersion() {
      return SPI_VERSION;
    }

    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String description() {
      return "2-median, with a factor that is not true.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Goal goal(Clients clients, Arguments arguments) {
      inGoal.accept(clients);
      return Goal.sumWithCenters(ServiceCost.ofPower(1), 2);
    }

    @Override
    public OptionalDouble factor(Goal goal) {
      return OptionalDouble.of(1.01);
    }

    @Override
    public Optional<Relaxation> relax(Clients clients, Goal goal) {
      return Optional.ofNullable(relaxation.apply(clients));
    }
  }

  private static Relaxation rounding(Supplier<int[]> centers) {
    return new Sound() {
      @Override
      public int[] round(FractionalSolution point) {
        return centers.get();
      }
    };
  }

  private static Relaxation separating(Function<FractionalSolution, List<Packing>> oracle) {
    return new Sound() {
      @Override
      public List<Packing> separate(FractionalSolution point) {
        return oracle.apply(point);
      }
    };
  }

  private static Relaxation cutting(int[] clients, double... radii) {
    return separating(point -> List.of(Packing.of(clients, radii)));
  }

  private static Result solve(Relaxation relaxation, Method method) {
    return Roundcut.of(List.of(new FaultyObjective(clients -> relaxation)))
        .solve(PROBLEM, Options.defaults().withMethod(method));
  }

  private static void assertFault(Relaxation relaxation, Method method, String words) {
    assertThatThrownBy(() -> solve(relaxation, method))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("the plugin for faulty", words);
  }

  @Test
  void aCancellationReachesAGoalThatAsksForDistances() {
    Control control = new Control();
    Consumer<Clients> inGoal =
        clients -> {
          control.cancel();
          throw new IllegalStateException("it was given the distance " + clients.distance(0, 1));
        };
    Roundcut roundcut = Roundcut.of(List.of(new FaultyObjective(inGoal, clients -> new Sound())));
    assertThatThrownBy(() -> roundcut.solve(PROBLEM, Options.defaults(), control))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @EnumSource
  void aBadRounding(Method method) {
    assertFault(rounding(() -> new int[] {0, 2, 4}), method, "opens 3 centres, but k is 2");
    assertFault(rounding(() -> new int[] {0, 6}), method, "client 6");
    assertFault(rounding(() -> new int[] {-1}), method, "client -1");
    assertFault(rounding(() -> new int[0]), method, "no centre");
    assertFault(rounding(() -> null), method, "round returned null");
  }

  @ParameterizedTest
  @EnumSource
  void aBadCut(Method method) {
    assertFault(cutting(ENDS, 50, 50, 50), method, "overlap");
    assertFault(cutting(new int[] {0, 0, 0}, 0, 0, 0), method, "overlap");
    assertFault(cutting(new int[] {9}, 1), method, "client 9");
    assertFault(cutting(ENDS, 5, Double.NaN, 5), method, "NaN");
    assertFault(cutting(ENDS, 5, 5, 5), method, "separates nothing");
    assertFault(cutting(new int[0]), method, "separates nothing");
    assertFault(separating(point -> null), method, "separate returned null");
    assertFault(separating(point -> Arrays.asList((Packing) null)), method, "null cut");
  }

  @ParameterizedTest
  @EnumSource
  void anException(Method method) {
    assertFault(
        separating(
            point -> {
              throw new IllegalStateException("out of ideas");
            }),
        method,
        "out of ideas");
  }

  @ParameterizedTest
  @EnumSource(names = {"ELLIPSOID", "SIMPLEX"})
  void badRingsAndEndlessRefinement(Method method) {
    assertFault(
        new Sound() {
          @Override
          public double[] ringBoundaries(int client) {
            return new double[] {2, 1};
          }
        },
        method,
        "increasing");
    assertFault(
        new Sound() {
          @Override
          public Optional<Relaxation> refined() {
            return Optional.of(this);
          }
        },
        method,
        "refined 20 times");
  }

  @ParameterizedTest
  @EnumSource(names = {"ELLIPSOID", "SIMPLEX"})
  void cutsThatBarelySeparateStillEnd(Method method) {
    Relaxation grudging =
        separating(
            point -> {
              double radius = (point.cost(0) + point.cost(2) + point.cost(4)) * (1 + 1e-6) + 1e-9;
              Packing balls = Packing.of(ENDS, new double[] {radius, radius, radius});
              return radius <= 5 && point.violates(balls) ? List.of(balls) : List.of();
            });
    Result result = solve(grudging, method);
    assertThat(result.termination()).isEqualTo(Termination.STALLED);
    assertThat(result.lowerBound()).isLessThanOrEqualTo(5);
  }

  @ParameterizedTest
  @EnumSource(names = {"ELLIPSOID", "SIMPLEX"})
  void aFalseFactorIsNotClaimed(Method method) {
    Result result = solve(new Sound(), method);
    assertThat(result.factor()).isEmpty();
    assertThat(result.cost()).isGreaterThanOrEqualTo(OPTIMUM);
    assertThat(result.lowerBound()).isCloseTo(5, within(1e-6));
  }

  /** Solves with an oracle that signals, and then asks for distances without end. */
  private static Result solveEndlessly(Method method, Consumer<Control> signal) {
    Control control = new Control();
    Function<Clients, Relaxation> endless =
        clients ->
            separating(
                point -> {
                  signal.accept(control);
                  while (true) {
                    clients.distance(0, 1);
                  }
                });
    return Roundcut.of(List.of(new FaultyObjective(endless)))
        .solve(PROBLEM, Options.defaults().withMethod(method), control);
  }

  @ParameterizedTest
  @EnumSource(names = {"ELLIPSOID", "SIMPLEX"})
  void aStopOrACancellationReachesAnEndlessOracle(Method method) {
    Result result = solveEndlessly(method, Control::stop);
    assertThat(result.termination()).isEqualTo(Termination.STOPPED);
    assertThat(result.cost()).isGreaterThanOrEqualTo(OPTIMUM);
    assertThatThrownBy(() -> solveEndlessly(method, Control::cancel))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void withoutARelaxationOnlyAutoSolves() {
    assertThat(solve(null, Method.AUTO).lowerBound()).isPositive();
    assertThatThrownBy(() -> solve(null, Method.SIMPLEX))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("options.method", "auto");
  }
}
