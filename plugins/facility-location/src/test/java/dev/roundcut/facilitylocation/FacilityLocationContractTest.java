package dev.roundcut.facilitylocation;

import dev.roundcut.spi.Objective;
import dev.roundcut.spi.contract.ObjectiveContract;
import java.util.Random;

class FacilityLocationContractTest extends ObjectiveContract {
  @Override
  protected Objective objective() {
    return new FacilityLocation();
  }

  @Override
  protected double sample(String parameter, Random random) {
    return random.nextInt(10) * random.nextInt(1, 10);
  }
}
