package dev.roundcut.engine.solve;

import dev.roundcut.engine.cutting.Ledger;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.spi.ServiceCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Looks for more than k clients whose radii have no point in common. */
final class Conflict {
  private Conflict() {}

  /** Takes the balls greedily, smallest first, and certifies them if there are enough. */
  static void seek(Statement statement, Ledger ledger, Budget budget) {
    ClientSet clients = statement.clients();
    ServiceCost service = statement.goal().service();
    int most = statement.goal().maxCenters().orElse(Integer.MAX_VALUE);
    List<Integer> taken = new ArrayList<>();
    double room = Double.POSITIVE_INFINITY;
    List<Integer> order =
        IntStream.range(0, clients.size())
            .boxed()
            .sorted(Comparator.comparingDouble(service::radius))
            .toList();
    for (int v : order) {
      budget.spend(taken.size() * clients.effort());
      double least = Double.POSITIVE_INFINITY;
      for (int other : taken) {
        least =
            Math.min(
                least,
                clients.distance(v, other) * (1 - 1e-9)
                    - service.radius(v)
                    - service.radius(other));
      }
      if (least > 0 && Double.isFinite(service.radius(v))) {
        taken.add(v);
        room = Math.min(room, least);
      }
      if (taken.size() > most) {
        double spare = room / 2;
        int[] middles = taken.stream().mapToInt(client -> client).toArray();
        double[] radii =
            Arrays.stream(middles)
                .mapToDouble(u -> service.radius(u) * (1 + 5e-10) + spare)
                .toArray();
        ledger.certify(List.of(new Evidence.WeightedPacking(1, middles, radii)), 0);
        return;
      }
    }
  }
}
