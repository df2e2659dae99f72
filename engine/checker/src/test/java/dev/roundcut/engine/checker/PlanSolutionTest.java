package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.EnumeratedPlan.has;
import static dev.roundcut.engine.checker.EnumeratedPlan.isFinite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Verdict;
import dev.roundcut.engine.checker.PlanObjective.GoalShape;
import dev.roundcut.engine.model.ValidatedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Answers under any mix of rules, worked out in exact arithmetic, and then altered. */
class PlanSolutionTest {
  @Test
  void aTrueAnswerIsAcceptedAndNoAlteredOne() {
    assertThat(EnumeratedPlan.shareOf(1800, plan -> plan.ordinary && check(plan)))
        .isGreaterThan(0.4);
  }

  private static boolean check(EnumeratedPlan plan) {
    int[] sets = plan.siteSets().toArray();
    int sites = sets[plan.random.nextInt(sets.length)];
    BigDecimal[] terms = plan.terms(sites, /* keepSoft= */ false);
    int outliers = plan.bestOutliers(sites, terms);
    BigDecimal cost = plan.cost(sites, terms, outliers);
    Claims claims = answer(plan, sites, outliers, cost);
    if (!isFinite(cost)) {
      assertThat(verdict(plan, claims).reason()).containsAnyOf("out of reach", "than the outliers");
      return false;
    }
    if (plan.is(GoalShape.RADIUS) && outliers != 0 && roundsAtATie(terms, cost)) {
      return false;
    }
    Verdict verdict = verdict(plan, claims);
    assertThat(verdict.reason()).isEmpty();
    assertThat(verdict.cost()).isCloseTo(cost.doubleValue(), withinPercentage(1e-9));

    claims.cost = claims.cost * (1 + 1e-8) + 1e-100;
    assertThat(verdict(plan, claims).reason()).contains("the cost is");
    claims = answer(plan, sites, outliers, cost);
    claims.loads[plan.random.nextInt(claims.loads.length)] += 1e-6;
    assertThat(verdict(plan, claims).reason()).contains("the load of");
    checkReassigned(plan, sites, answer(plan, sites, outliers, cost));
    return true;
  }

  /** Whether rounding error decides which rows are beyond a radius. */
  private static boolean roundsAtATie(BigDecimal[] distances, BigDecimal radius) {
    double near = radius.doubleValue();
    return near != Math.rint(near)
        && Arrays.stream(distances)
                .filter(d -> Math.abs(d.doubleValue() / near - 1) < 1e-12)
                .count()
            > 1;
  }

  /** A row may move only to a centre as near, or in or out of the outliers at no cost. */
  private static void checkReassigned(EnumeratedPlan plan, int sites, Claims claims) {
    int[] columns = columns(plan, sites);
    int row = plan.random.nextInt(plan.space.rows);
    int before = claims.assignments[row];
    int after = plan.random.nextInt(-1, columns.length);
    claims.assignments[row] = after;
    claims.loads = new double[0];
    boolean trims = plan.objective.outliers() > 0 && !plan.is(GoalShape.RADIUS);
    if (before >= 0 && after >= 0) {
      BigDecimal[] distances = plan.space.distances[row];
      boolean tie =
          distances[columns[after]].doubleValue()
              <= distances[columns[before]].doubleValue() * (1 + 1e-9);
      assertThat(verdict(plan, claims).valid()).isEqualTo(tie);
    } else if (before != after && !(trims && plan.weights[row] > 0)) {
      assertThat(verdict(plan, claims).reason()).contains("row " + row + " is assigned");
    }
  }

  private static Claims answer(EnumeratedPlan plan, int sites, int outliers, BigDecimal cost) {
    int[] columns = columns(plan, sites);
    ValidatedProblem problem = plan.validated();
    List<Center> centers = new ArrayList<>(problem.constraints().existing());
    assertThat(centers).hasSize(plan.space.existing);
    Arrays.stream(columns).skip(centers.size()).forEach(site -> centers.add(Center.atSite(site)));
    Claims claims =
        new Claims(
            problem.goal(),
            plan.problem.instance(),
            centers,
            cost.doubleValue(),
            new int[plan.space.rows]);
    claims.loads = new double[columns.length];
    double stretch = 0;
    for (int row = 0; row < plan.space.rows; row++) {
      BigDecimal[] distances = plan.space.distances[row];
      int center =
          IntStream.range(0, columns.length)
              .boxed()
              .min(Comparator.comparing(c -> distances[columns[c]]))
              .orElseThrow();
      BigDecimal distance = distances[columns[center]];
      boolean served = isServed(plan, row, distance, has(outliers, row), cost);
      claims.assignments[row] = served ? center : -1;
      claims.loads[center] += served ? plan.weights[row] : 0;
      stretch =
          Math.max(stretch, plan.weights[row] > 0 ? distance.doubleValue() / plan.radii[row] : 0);
    }
    claims.measures = plan.is(GoalShape.SOFT_RADII) ? Map.of("stretch", stretch) : Map.of();
    if (plan.is(GoalShape.MAX_COVER)) {
      double covered = Arrays.stream(claims.loads).sum();
      claims.measures = Map.of("covered", covered, "unserved", cost.doubleValue());
    }
    return claims;
  }

  private static boolean isServed(
      EnumeratedPlan plan, int row, BigDecimal distance, boolean outlier, BigDecimal cost) {
    if (plan.weights[row] == 0 || !plan.reaches(row, distance)) {
      return plan.reaches(row, distance);
    }
    if (plan.is(GoalShape.PENALTIES)) {
      BigDecimal penalty = plan.pays(row, RandomProblem.FORBIDDEN, /* keepSoft= */ false);
      return plan.pays(row, distance, /* keepSoft= */ false).compareTo(penalty) < 0;
    }
    return plan.is(GoalShape.RADIUS) ? distance.compareTo(cost) <= 0 : !outlier;
  }

  private static Verdict verdict(EnumeratedPlan plan, Claims claims) {
    return claims.verify(plan.objective, plan.problem);
  }

  /** Each centre's column among the exact distances, the existing ones first. */
  private static int[] columns(EnumeratedPlan plan, int sites) {
    int count = plan.space.sites;
    return IntStream.concat(
            IntStream.range(count, count + plan.space.existing),
            IntStream.range(0, count).filter(site -> has(sites, site)))
        .toArray();
  }
}
