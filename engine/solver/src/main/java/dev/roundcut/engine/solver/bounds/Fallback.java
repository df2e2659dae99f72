package dev.roundcut.engine.solver.bounds;

import java.util.List;

/** A bounder that waits until each of some others is spent, or does not apply. */
public final class Fallback implements Bounder {
  private final Bounder bounder;
  private final List<Bounder> preferred;

  public Fallback(Bounder bounder, Bounder... preferred) {
    this.bounder = bounder;
    this.preferred = List.of(preferred);
  }

  @Override
  public boolean applies() {
    return preferred.stream().allMatch(other -> other.isSpent() || !other.applies())
        && bounder.applies();
  }

  @Override
  public long expectedWork() {
    return bounder.expectedWork();
  }

  @Override
  public void step() {
    bounder.step();
  }

  @Override
  public boolean isSpent() {
    return bounder.isSpent();
  }

  @Override
  public void close() {
    bounder.close();
  }
}
