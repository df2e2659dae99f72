package dev.roundcut.covering;

import dev.roundcut.spi.Objective;
import dev.roundcut.spi.contract.ObjectiveContract;
import java.util.Random;
import org.junit.jupiter.api.Nested;

class CoveringContractTest {
  abstract static class WithRadii extends ObjectiveContract {
    @Override
    protected double sample(String parameter, Random random) {
      return parameter.equals("k") ? random.nextInt(1, 4) : random.nextInt(8);
    }
  }

  @Nested
  class MostWeight extends WithRadii {
    @Override
    protected Objective objective() {
      return new MaxCover();
    }
  }

  @Nested
  class FewestCenters extends WithRadii {
    @Override
    protected Objective objective() {
      return new SetCover();
    }
  }
}
