package dev.roundcut.kcenter;

import dev.roundcut.spi.Objective;
import dev.roundcut.spi.contract.ObjectiveContract;
import java.util.Random;

class KCenterContractTest extends ObjectiveContract {
  @Override
  protected Objective objective() {
    return new KCenter();
  }

  @Override
  protected double sample(String parameter, Random random) {
    return parameter.equals("k") ? random.nextInt(1, 4) : random.nextInt(12);
  }
}
