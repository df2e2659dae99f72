package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Clients;

/**
 * Clients that charge their distances to a budget, so that a limit or a cancellation reaches every
 * loop that asks for them, a plugin's too. The count is exact when one thread asks at a time.
 */
final class MeteredClients implements Clients {
  /** Distances are charged in batches, as a look at the clock takes longer than one of them. */
  private static final int BATCH = 4096;

  private final Clients clients;
  private final Budget budget;
  private int unpaid;

  MeteredClients(Clients clients, Budget budget) {
    this.clients = clients;
    this.budget = budget;
  }

  /** Some of the clients, with a count of their own. */
  MeteredClients restrictedTo(BlockPartition.ClientBlock part) {
    return new MeteredClients(new BlockClients(clients, part), budget);
  }

  @Override
  public int size() {
    return clients.size();
  }

  @Override
  public double weight(int client) {
    return clients.weight(client);
  }

  @Override
  public double distance(int from, int to) {
    if (++unpaid >= BATCH) {
      unpaid = 0;
      budget.spend(BATCH);
    }
    return clients.distance(from, to);
  }
}
