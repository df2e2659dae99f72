package dev.roundcut.engine.model;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.InvalidInputException;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The clients as a plugin sees them while it states its goal. Every distance is counted, so that a
 * limit or a cancellation reaches a goal that compares all pairs. No answer exists without the
 * goal, so there the call fails.
 */
final class GoalClients implements Clients {
  /** About half a second of distances. Up to here an answer is worth more than a punctual error. */
  private static final long ALWAYS_ALLOWED = 50_000_000;

  private final String objective;
  private final Space space;
  private final Budget budget;
  private final AtomicLong distances = new AtomicLong();

  GoalClients(String objective, Space space, Budget budget) {
    this.objective = objective;
    this.space = space;
    this.budget = budget;
  }

  @Override
  public int size() {
    return space.size();
  }

  @Override
  public double weight(int client) {
    return space.weight(client);
  }

  @Override
  public double distance(int from, int to) {
    spend(1);
    return space.distance(from, to);
  }

  @Override
  public void distancesFrom(int from, double[] distances) {
    spend(size());
    space.distancesFrom(from, distances);
  }

  private void spend(int count) {
    budget.spend(count * space.effort());
    if (distances.addAndGet(count) <= Math.max(ALWAYS_ALLOWED, 2L * size())) {
      return;
    }
    if (budget.isStopped()) {
      throw new CancellationException("the call was stopped before it had any answer");
    }
    if (budget.secondsLeft() <= 0) {
      throw new InvalidInputException(
          "options.time_limit",
          String.format(
              Locale.ROOT,
              "it ran out after %.1f s, while %s was still measuring the distances between %,d"
                  + " clients to set the problem up; allow more time, or give what it derives from"
                  + " them, such as radii, as a column",
              budget.seconds(),
              objective,
              size()));
    }
  }
}
