package com.example.penalty;

import dev.roundcut.spi.Objective;
import dev.roundcut.spi.contract.ObjectiveContract;
import java.util.Random;

class PenaltyMedianTest extends ObjectiveContract {
  @Override
  protected Objective objective() {
    return new PenaltyMedian();
  }

  @Override
  protected double sample(String parameter, Random random) {
    return parameter.equals("k") ? random.nextInt(1, 4) : random.nextInt(12);
  }
}
