package dev.roundcut.kclustering;

import dev.roundcut.spi.Objective;
import dev.roundcut.spi.contract.ObjectiveContract;
import java.util.Random;
import org.junit.jupiter.api.Nested;

class KClusteringContractTest {
  abstract static class WithK extends ObjectiveContract {
    @Override
    protected double sample(String parameter, Random random) {
      return switch (parameter) {
        case "k" -> random.nextInt(1, 5);
        case "p" -> random.nextInt(2, 16) / 2.0;
        case "radius-scale" -> random.nextInt(1, 5) / 2.0;
        default -> random.nextInt(8);
      };
    }
  }

  @Nested
  class Median extends WithK {
    @Override
    protected Objective objective() {
      return new KMedian();
    }
  }

  @Nested
  class Means extends WithK {
    @Override
    protected Objective objective() {
      return new KMeans();
    }
  }

  @Nested
  class Powers extends WithK {
    @Override
    protected Objective objective() {
      return new KP();
    }
  }

  @Nested
  class Fair extends WithK {
    @Override
    protected Objective objective() {
      return new FairKMedian();
    }
  }
}
