package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.RandomProblem.FORBIDDEN;
import static dev.roundcut.engine.checker.RandomProblem.orForbidden;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.checker.PlanObjective.GoalShape;
import dev.roundcut.engine.model.ObjectiveCatalog;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.ServiceCost;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A seeded mix of a space, a goal and constraints, and its optimum by enumeration in exact
 * arithmetic. It speaks of rows, and merges none. A set of rows or of sites is a mask of bits.
 */
final class EnumeratedPlan {
  final SplittableRandom random;
  final boolean ordinary;
  final PlanSpace space;
  final PlanObjective objective;
  final int k;
  final double[] weights;
  final double[] radii;
  final Problem problem;

  private final double[] penalties;
  private final double[] maxDistances;
  private final double[] siteCosts;

  private EnumeratedPlan(int seed) {
    this.random = new SplittableRandom(seed);
    this.ordinary = seed % 3 > 0;
    List<GoalShape> shapes = List.of(GoalShape.values());
    // The first, a plain sum, is drawn three times as often as any other.
    GoalShape shape = shapes.get(Math.max(0, random.nextInt(-2, shapes.size())));
    int power = random.nextInt(1, 4);
    this.space = new PlanSpace(random, ordinary, power);
    double weight = ordinary ? 1 : Math.pow(10, random.nextDouble(-150, 90));
    this.weights = byRow(() -> weight * random.nextInt(4) * tiny());
    weights[0] = weight;
    ServiceCost curve =
        random.nextInt(8) == 0 ? ServiceCost.ofCurve(Math::sqrt) : ServiceCost.ofPower(power);
    double typical = curve.curve(space.length);
    double opening = Math.min(1e99, shape == GoalShape.SET_COVER ? 1 : weight * typical);
    boolean sum =
        List.of(GoalShape.PLAIN_SUM, GoalShape.SOFT_RADII, GoalShape.PENALTIES).contains(shape);
    boolean hasK = sum ? random.nextInt(3) > 0 : shape != GoalShape.SET_COVER;
    boolean trims =
        shape == GoalShape.PLAIN_SUM || shape == GoalShape.RADIUS || shape == GoalShape.SET_COVER;
    double outliers = trims && random.nextBoolean() ? weight * random.nextInt(1, 7) / 2 : 0;
    this.objective =
        new PlanObjective(shape, curve, hasK ? -1 : opening * random.nextInt(3) / 2, outliers);
    this.k = hasK ? random.nextInt(space.existing > 0 ? 0 : 1, 3) : space.sites;
    // Only a limit that forgives rounding error may tie with a distance.
    this.radii =
        byRow(() -> objective.isCover() ? limit() : space.length * random.nextDouble(0.2, 2));
    this.penalties = byRow(() -> typical * random.nextDouble(2));
    boolean forAll = random.nextBoolean();
    this.maxDistances = byRow(() -> random.nextBoolean() ? limit() : Double.POSITIVE_INFINITY);
    Arrays.fill(maxDistances, 0, forAll ? space.rows : 0, maxDistances[0]);
    boolean costed = (sum || !hasK) && random.nextBoolean();
    this.siteCosts =
        random.ints(costed ? space.sites : 0, 0, 5).mapToDouble(c -> c * opening / 2).toArray();
    Instance instance =
        space
            .instance
            .withWeights(weights)
            .withColumn("r", radii)
            .withColumn("p", penalties)
            .withSiteCosts(siteCosts)
            .withMaxDistance(Arrays.copyOf(maxDistances, forAll ? 1 : space.rows));
    Problem stated = Problem.of("plan", instance).with("radius", "r").with("penalty", "p");
    this.problem = hasK ? stated.with("k", k) : stated;
  }

  /** Runs a test on each seed's plan that is in the allowed range. Returns the share it counts. */
  static double shareOf(int seeds, Predicate<EnumeratedPlan> test) {
    int counted = 0;
    for (int seed = 0; seed < seeds * RandomProblem.EFFORT; seed++) {
      try {
        counted += test.test(new EnumeratedPlan(seed)) ? 1 : 0;
      } catch (InvalidInputException outOfRange) {
        assertThat(outOfRange).hasMessageContaining("rescale");
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
      }
    }
    return counted / (seeds * RandomProblem.EFFORT);
  }

  static boolean has(int mask, int member) {
    return (mask >> member & 1) == 1;
  }

  static boolean isFinite(BigDecimal value) {
    return value.compareTo(FORBIDDEN) < 0;
  }

  ValidatedProblem validated() {
    return new ObjectiveCatalog(List.of(objective)).validate(problem, StatedGoal.budget());
  }

  boolean is(GoalShape shape) {
    return objective.shape() == shape;
  }

  /** The weight that may go unserved, with the share that it forgives. */
  BigDecimal outliers() {
    return Exact.of(objective.outliers() * (1 + 1e-9));
  }

  /** Every set of new sites that the rules allow. */
  IntStream siteSets() {
    return IntStream.range(space.existing > 0 ? 0 : 1, 1 << space.sites)
        .filter(set -> Integer.bitCount(set) <= k)
        .filter(set -> Arrays.stream(space.taken).noneMatch(site -> has(set, site)));
  }

  /** Every set of rows that may go unserved. */
  int[] outlierSets() {
    return IntStream.range(0, 1 << space.rows)
        .filter(set -> weightOf(set).compareTo(outliers()) <= 0)
        .toArray();
  }

  BigDecimal weightOf(int rows) {
    return Exact.sum(space.rows, row -> has(rows, row) ? Exact.of(weights[row]) : ZERO);
  }

  BigDecimal siteCost(int site) {
    double opening = is(GoalShape.SET_COVER) ? (siteCosts.length > 0 ? 0 : 1) : objective.opening();
    return Exact.plus(
        Exact.of(Math.max(0, opening)), Exact.of(siteCosts.length > 0 ? siteCosts[site] : 0));
  }

  /** A row's distance to the nearest of the existing centres and some sites. */
  BigDecimal nearest(int row, int sites) {
    return IntStream.range(0, space.sites + space.existing)
        .filter(j -> j >= space.sites || has(sites, j))
        .mapToObj(j -> space.distances[row][j])
        .reduce(FORBIDDEN, BigDecimal::min);
  }

  /**
   * Whether a distance keeps a row's hard limits. Without weight, a cover's least radius is its
   * own.
   */
  boolean reaches(int row, BigDecimal distance) {
    double limit = maxDistances[row] * (1 + 1e-12);
    if (objective.isCover()) {
      IntStream stated =
          IntStream.range(0, space.rows).filter(r -> weights[row] > 0 ? r == row : weights[r] > 0);
      limit = stated.mapToDouble(r -> radii[r] * (1 + 1e-12)).reduce(limit, Math::min);
    } else if (is(GoalShape.PENALTIES) && weights[row] > 0) {
      limit = Math.min(limit, radii[row]);
    }
    return isFinite(distance) && distance.compareTo(orForbidden(limit)) <= 0;
  }

  /** What a unit of a row's weight pays at a distance, with any soft radius kept if asked. */
  BigDecimal pays(int row, BigDecimal distance, boolean keepSoft) {
    BigDecimal penalty =
        is(GoalShape.MAX_COVER)
            ? BigDecimal.ONE
            : is(GoalShape.PENALTIES) ? Exact.of(penalties[row]) : FORBIDDEN;
    boolean stretched = is(GoalShape.SOFT_RADII) && distance.compareTo(Exact.of(radii[row])) > 0;
    if (!reaches(row, distance) || (stretched && keepSoft)) {
      return penalty;
    }
    double power = is(GoalShape.RADIUS) ? 1 : objective.curve().power().orElse(0.5);
    return objective.isCover() ? ZERO : Exact.power(distance, power).min(penalty);
  }

  /** What each row adds to the cost of some new sites, unless it is an outlier. */
  BigDecimal[] terms(int sites, boolean keepSoft) {
    BigDecimal[] terms = new BigDecimal[space.rows];
    for (int row = 0; row < space.rows; row++) {
      BigDecimal unit = weights[row] == 0 ? ZERO : pays(row, nearest(row, sites), keepSoft);
      terms[row] = is(GoalShape.RADIUS) || !isFinite(unit) ? unit : Exact.times(weights[row], unit);
    }
    return terms;
  }

  BigDecimal cost(int sites, BigDecimal[] terms, int outliers) {
    if (is(GoalShape.RADIUS)) {
      return Exact.largest(space.rows, row -> has(outliers, row) ? ZERO : terms[row]);
    }
    return Exact.plus(
            Exact.sum(space.sites, site -> has(sites, site) ? siteCost(site) : ZERO),
            Exact.sum(space.rows, row -> has(outliers, row) ? ZERO : terms[row]))
        .min(FORBIDDEN);
  }

  int bestOutliers(int sites, BigDecimal[] terms) {
    return Arrays.stream(outlierSets())
        .boxed()
        .min(Comparator.comparing(set -> cost(sites, terms, set)))
        .orElseThrow();
  }

  /** The least cost of the solutions that keep the soft radii; FORBIDDEN if there is none. */
  BigDecimal optimum() {
    int[] outlierSets = outlierSets();
    BigDecimal least = FORBIDDEN;
    for (int sites : siteSets().toArray()) {
      BigDecimal[] terms = terms(sites, /* keepSoft= */ true);
      for (int outliers : outlierSets) {
        least = least.min(cost(sites, terms, outliers));
      }
    }
    return least;
  }

  /** The least weight of some rows that must be served, and that any centres leave out of reach. */
  BigDecimal leastUnreached(int rows) {
    BigDecimal least = FORBIDDEN;
    for (int sites : siteSets().toArray()) {
      BigDecimal[] terms = terms(sites, /* keepSoft= */ false);
      int missed = IntStream.range(0, space.rows).map(r -> isFinite(terms[r]) ? 0 : 1 << r).sum();
      least = least.min(weightOf(missed & rows));
    }
    return least;
  }

  /** Near the distance from some row to some site, and often just that. */
  double limit() {
    BigDecimal[] row = space.distances[random.nextInt(space.rows)];
    BigDecimal distance = row[random.nextInt(row.length)];
    return isFinite(distance) && random.nextBoolean()
        ? distance.doubleValue()
        : space.length * random.nextDouble(0.2, 1.5);
  }

  private double tiny() {
    return ordinary || random.nextInt(4) > 0 ? 1 : Math.pow(10, -random.nextDouble(330));
  }

  /** The last row mostly repeats the first, so that the two can be one client. */
  private double[] byRow(DoubleSupplier value) {
    double[] values = new double[space.rows];
    Arrays.setAll(values, row -> value.getAsDouble());
    values[space.rows - 1] = values[random.nextInt(6) > 0 ? 0 : space.rows - 1];
    return values;
  }
}
