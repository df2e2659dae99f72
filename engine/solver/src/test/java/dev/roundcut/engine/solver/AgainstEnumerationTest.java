package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Options;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The automatic method finds the optimum of small problems, and never bounds above it. */
class AgainstEnumerationTest {
  private static final int SEEDS = Integer.getInteger("roundcut.seeds", 6);

  private final Roundcut roundcut = Roundcut.create();

  @ParameterizedTest
  @EnumSource(Puzzle.PuzzleSpace.class)
  void theOptimumLiesBetweenBoundAndCost(Puzzle.PuzzleSpace space) {
    List<Double> gaps = new ArrayList<>();
    for (String objective : Puzzle.OBJECTIVES) {
      for (int seed = 0; seed < SEEDS; seed++) {
        gaps.add(
            check(new Puzzle(objective, space, seed), space != Puzzle.PuzzleSpace.BARE_METRIC));
      }
    }
    // The relaxation of a few clients can be loose, but most are tight.
    double typical = gaps.stream().sorted().toList().get(gaps.size() * 3 / 4);
    assertThat(typical).isLessThanOrEqualTo(space == Puzzle.PuzzleSpace.BARE_METRIC ? 0.8 : 0.002);
  }

  private double check(Puzzle puzzle, boolean reachable) {
    Result result =
        roundcut.solve(puzzle.problem(), Options.defaults().withGap(0.002).withThreads(1));
    double optimum = puzzle.optimum();
    String story = puzzle + ": " + result + " " + result.measures() + " against " + optimum;
    assertThat(roundcut.verify(puzzle.problem(), result).reason()).as(story).isEmpty();
    if (result.termination() == Termination.INFEASIBLE) {
      assertThat(optimum).as(story).isInfinite();
      return 0;
    }
    assertThat(result.termination()).as(story).isIn(Termination.GAP_REACHED, Termination.STALLED);
    assertThat(result.lowerBound()).as(story).isLessThanOrEqualTo(optimum * (1 + 1e-14));
    assertThat(result.centers()).as(story).hasSizeBetween(1, puzzle.k);
    if (reachable && Double.isFinite(optimum)) {
      assertThat(result.cost()).as(story).isLessThanOrEqualTo(optimum * 1.0021);
      assertThat(result.measures().getOrDefault("stretch", 1.0))
          .as(story)
          .isLessThanOrEqualTo(1 + 1e-9);
    }
    return result.gap();
  }
}
