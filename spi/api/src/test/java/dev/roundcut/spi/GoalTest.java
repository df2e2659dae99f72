package dev.roundcut.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class GoalTest {
  private static final ServiceCost DISTANCE = ServiceCost.ofPower(1);

  private final double[] radii = {2, 5};

  @Test
  void aMaximumCoverChargesOneBeyondEachRadius() {
    Goal goal = Goal.maxCover(radii, 3);
    radii[0] = 9;
    assertThat(goal.service().at(0, 2)).isZero();
    assertThat(goal.service().at(0, Math.nextUp(2.0))).isEqualTo(1);
    assertThat(goal.service().at(1, 5)).isZero();
    assertThat(goal.maxCenters()).hasValue(3);
    assertThat(goal.openingCost()).isZero();
    assertThat(goal.isCover() && !goal.isRadius()).isTrue();
  }

  @Test
  void aSetCoverCountsCentresAndServesNobodyBeyondARadius() {
    Goal goal = Goal.setCover(radii);
    assertThat(goal.service().at(1, 5)).isZero();
    assertThat(goal.service().at(0, 3)).isInfinite();
    assertThat(goal.maxCenters()).isEmpty();
    assertThat(goal.openingCost()).isEqualTo(1);
  }

  @Test
  void outliersChangeNothingElse() {
    Goal plain = Goal.sumWithOpeningCost(DISTANCE, 7);
    Goal trimmed = plain.withOutliers(2);
    assertThat(plain.outliers()).isZero();
    assertThat(trimmed.outliers()).isEqualTo(2);
    assertThat(trimmed.openingCost()).isEqualTo(7);
    assertThat(trimmed.isRadius() || trimmed.isCover()).isFalse();
    assertThat(Goal.radius(4, 1).withOutliers(0).isRadius()).isTrue();
    assertThat(Goal.radius(4, 1).withOutliers(2).maxCenters()).hasValue(4);
    assertThat(Goal.setCover(radii).withOutliers(2).isCover()).isTrue();
  }

  @Test
  void refusesWhatNoBoundCovers() {
    for (Goal goal :
        new Goal[] {
          Goal.maxCover(radii, 1),
          Goal.sumWithCenters(DISTANCE.withRadii(radii), 1),
          Goal.sumWithCenters(DISTANCE.withPenalties(radii), 1)
        }) {
      assertThat(goal.withOutliers(0).outliers()).isZero();
      assertThatIllegalArgumentException().isThrownBy(() -> goal.withOutliers(1));
    }
    for (double weight : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Goal.setCover(radii).withOutliers(weight));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Goal.maxCover(radii, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Goal.setCover(new double[] {-1}));
  }
}
