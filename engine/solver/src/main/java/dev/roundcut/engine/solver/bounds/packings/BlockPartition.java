package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.spi.Clients;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits clients round-robin into blocks. A heavy client goes to several blocks, in equal shares of
 * its weight: whole, it would get a centre of its own in one block, and be missing from all the
 * others.
 */
final class BlockPartition {
  /** A block: its clients' numbers among all clients, and the weight that it holds of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never written or compared.
  record ClientBlock(int[] members, double[] weights) {}

  private final Clients clients;
  private final int[] shares;

  /** Splits no client into more than so many shares. */
  BlockPartition(Clients clients, int mostShares) {
    this.clients = clients;
    this.shares = new int[clients.size()];
    double mean =
        IntStream.range(0, shares.length).mapToDouble(clients::weight).average().orElseThrow();
    Arrays.setAll(shares, v -> (int) Math.max(1, Math.min(mostShares, clients.weight(v) / mean)));
  }

  /** The number of shares, which is less than twice the number of clients. */
  int size() {
    return Arrays.stream(shares).sum();
  }

  /** Splits in the given order, into at least as many blocks as a client has shares. */
  List<ClientBlock> into(int count, int[] order) {
    int[] sequence =
        Arrays.stream(order).flatMap(v -> IntStream.range(0, shares[v]).map(i -> v)).toArray();
    return IntStream.range(0, count).mapToObj(first -> part(sequence, first, count)).toList();
  }

  private ClientBlock part(int[] sequence, int first, int step) {
    int[] members =
        IntStream.iterate(first, i -> i < sequence.length, i -> i + step)
            .map(i -> sequence[i])
            .toArray();
    return new ClientBlock(
        members, Arrays.stream(members).mapToDouble(v -> clients.weight(v) / shares[v]).toArray());
  }
}
