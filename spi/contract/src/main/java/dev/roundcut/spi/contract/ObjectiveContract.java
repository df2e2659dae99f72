package dev.roundcut.spi.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What the host expects of an objective, tried on seeded small instances. Extend this class in a
 * plugin's tests. The instances have up to eight clients, distances up to 18 and weights up to 8.
 */
public abstract class ObjectiveContract {
  private static final int INSTANCES = 150;
  private static final int POINTS = 4;
  private static final int MOST_REFINEMENTS = 20;
  private static final double ROUND_OFF = 1 + 1e-9;
  private static final String NO_RELAXATION = "the objective has no relaxation that the host runs";

  /** The instances on which answers must repeat. */
  private static final int REPEATED = 25;

  /** An optional parameter is left out half the time, so few instances need more draws. */
  private static final int MOST_DRAWS = 8;

  /** For subclasses. */
  protected ObjectiveContract() {}

  /** The objective under test. */
  protected abstract Objective objective();

  /** A random value for a parameter, or for one entry of a column, that suits the instances. */
  protected abstract double sample(String parameter, Random random);

  @Test
  final void describesItself() {
    Objective objective = objective();
    assertEquals(Objective.SPI_VERSION, objective.spiVersion());
    assertTrue(
        objective.name().matches("[a-z0-9][a-z0-9-]*"),
        "a name has lower-case letters, digits and hyphens");
    assertFalse(objective.description().isBlank(), "the description is blank");
    Set<String> names = new HashSet<>();
    for (Parameter parameter : objective.parameters()) {
      String name = parameter.name();
      assertTrue(names.add(name), "two parameters are named " + name);
      assertFalse(parameter.description().isBlank(), name + " has no description");
      for (double value : parameter.defaultValue().stream().toArray()) {
        assertTrue(
            value >= parameter.minimum().orElse(value)
                && value <= parameter.maximum().orElse(value),
            "the default of " + name + " is out of its range");
      }
    }
  }

  @Test
  final void isFoundByTheServiceLoader() {
    Class<?> type = objective().getClass();
    assertTrue(
        ServiceLoader.load(Objective.class).stream().anyMatch(found -> found.type() == type),
        "list " + type.getName() + " in META-INF/services/" + Objective.class.getName());
  }

  @Test
  final void hasAServiceCostThatNeverFalls() {
    for (int seed = 0; seed < INSTANCES; seed++) {
      Random random = new Random(seed);
      Clients clients = new GridClients(random);
      Goal goal = objective().goal(clients, arguments(clients, random));
      assertTrue(objective().factor(goal).orElse(1) >= 1, "the factor is below 1");
      assertTrue(objective().stretch(goal) >= 1, "the stretch is below 1");
      double nearer = 0;
      for (int step = 0; step <= 80; step++) {
        double cost = goal.service().curve(step / 4.0);
        assertTrue(
            cost >= nearer && Double.isFinite(cost), "the curve at " + step / 4.0 + " is " + cost);
        nearer = cost;
      }
    }
  }

  @Test
  final void cutsWithDisjointBallsThatThePointViolates() {
    int cuts = 0;
    for (Query query : queries()) {
      for (Packing cut : query.cuts()) {
        cuts++;
        assertTrue(query.point().violates(cut), () -> "a cut separates nothing: " + query);
        for (int a = 0; a < cut.size(); a++) {
          for (int b = 0; b < a; b++) {
            double distance = query.clients().distance(cut.client(a), cut.client(b));
            assertTrue(
                cut.client(a) != cut.client(b)
                    && cut.radius(a) + cut.radius(b) <= distance * (1 + 1e-12),
                () -> "a cut's balls overlap: " + query);
          }
        }
      }
    }
    assertTrue(cuts > 0, "the oracle never cuts; let sample give a smaller k");
  }

  @Test
  final void roundsAcceptedPointsWithinItsGuarantees() {
    List<Query> accepted = queries().stream().filter(query -> query.cuts().isEmpty()).toList();
    assertFalse(accepted.isEmpty(), "the oracle accepts no point");
    for (Query query : accepted) {
      int[] centers = query.relaxation().round(query.point());
      long count = Arrays.stream(centers).distinct().count();
      assertTrue(
          count >= 1 && count <= query.goal().maxCenters().orElse(Integer.MAX_VALUE),
          () -> "the rounding opens " + count + " centres: " + query);
      assertTrue(
          Arrays.stream(centers).allMatch(c -> c >= 0 && c < query.clients().size()),
          () -> "a centre is no client: " + query);
      assertStretch(query, centers);
      if (query.isFinest()) {
        objective().factor(query.goal()).ifPresent(factor -> assertFactor(query, centers, factor));
      }
    }
  }

  @Test
  final void answersAlikeOnAnyThreadAndWhenAskedAgain() {
    List<Query> queries =
        IntStream.range(0, REPEATED).mapToObj(this::queries).flatMap(List::stream).toList();
    assumeFalse(queries.isEmpty(), NO_RELAXATION);
    List<List<Number>> first = queries.stream().map(Query::answer).toList();
    assertEquals(first, queries.stream().map(Query::answer).toList());
    List<List<Number>> inParallel =
        IntStream.range(0, REPEATED)
            .parallel()
            .mapToObj(seed -> queries(seed).stream().map(Query::answer).toList())
            .flatMap(List::stream)
            .toList();
    assertEquals(first, inParallel);
  }

  private void assertStretch(Query query, int[] centers) {
    ServiceCost service = query.goal().service();
    double stretch = objective().stretch(query.goal()) * ROUND_OFF;
    double[] distances = query.clients().distancesTo(centers);
    for (int v = 0; v < distances.length && !service.hasPenalties(); v++) {
      assertTrue(
          distances[v] <= stretch * service.radius(v), () -> "the stretch is exceeded: " + query);
    }
  }

  private static void assertFactor(Query query, int[] centers, double factor) {
    SampledPoint point = query.point();
    Goal goal = query.goal();
    boolean holds =
        goal.isRadius()
            ? point.value() * ROUND_OFF > goal.outliers()
                || query.weightBeyond(centers, factor * point.guess()) <= goal.outliers()
            : query.cost(centers) <= factor * point.value() * ROUND_OFF;
    assertTrue(holds, () -> "the factor is exceeded: " + query);
  }

  private List<Query> queries() {
    List<Query> queries =
        IntStream.range(0, INSTANCES).mapToObj(this::queries).flatMap(List::stream).toList();
    assumeFalse(queries.isEmpty(), NO_RELAXATION);
    return queries;
  }

  /** Points of one instance. Every fifth instance uses the finest relaxation; others stop early. */
  private List<Query> queries(int seed) {
    Random random = new Random(seed);
    GridClients clients = new GridClients(random);
    Arguments arguments = arguments(clients, random);
    Goal goal = objective().goal(clients, arguments);
    for (int draws = 1; !isRelaxed(goal); draws++) {
      if (draws == MOST_DRAWS) {
        return List.of();
      }
      arguments = arguments(clients, random);
      goal = objective().goal(clients, arguments);
    }
    List<Relaxation> chain = new ArrayList<>();
    for (Optional<Relaxation> next = objective().relax(clients, goal);
        next.isPresent();
        next = next.get().refined()) {
      assertTrue(chain.size() <= MOST_REFINEMENTS, "the relaxation is refined without end");
      chain.add(next.get());
    }
    List<Query> queries = new ArrayList<>();
    int finest = chain.size() - 1;
    int depth = seed % 5 == 4 ? finest : Math.min(finest, seed % 5);
    for (int i = 0; i < POINTS && depth >= 0; i++) {
      Relaxation relaxation = chain.get(depth);
      SampledPoint point = new SampledPoint(clients, goal, relaxation, random);
      queries.add(new Query(clients, arguments, goal, relaxation, depth == finest, point));
    }
    return queries;
  }

  /** The host runs round-or-cut neither on a cover nor on a sum with outliers. */
  private static boolean isRelaxed(Goal goal) {
    return goal.isRadius() || (!goal.isCover() && goal.outliers() == 0);
  }

  private Arguments arguments(Clients clients, Random random) {
    return new SampledArguments(
        objective().parameters(), clients.size(), random, name -> sample(name, random));
  }
}
