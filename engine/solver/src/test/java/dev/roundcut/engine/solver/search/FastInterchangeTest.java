package dev.roundcut.engine.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SeededInstances;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The cached values of swaps, against costs summed anew from a dense table. */
class FastInterchangeTest {
  private static final int CLIENTS = 40;
  private static final int SITES = 14;
  private static final int NONE = FastInterchange.NONE;

  private final Random random = new Random(11);
  private final double[] weights = random.doubles(CLIENTS, 1, 3).toArray();
  private final double[] ceilings = random.doubles(CLIENTS, 6, 12).toArray();

  /** By site and client: whole numbers, which tie often, or infinity where a column has a gap. */
  private final double[][] table =
      Stream.generate(
              () ->
                  random
                      .ints(CLIENTS, 0, 20)
                      .mapToDouble(value -> value < 9 ? value : Double.POSITIVE_INFINITY)
                      .toArray())
          .limit(SITES)
          .toArray(double[][]::new);

  @Test
  void theBestMoveIsTheBestOfAllSwapsAfterAnyHistory() {
    List<Site> sites = IntStream.range(0, SITES).mapToObj(i -> new Site(new double[0], i)).toList();
    BitSet all = new BitSet();
    all.set(0, CLIENTS);
    FastInterchange swaps =
        new FastInterchange(
            new CandidateSites(sites.subList(0, 4), sites),
            this::column,
            site -> 0,
            new FastInterchange.Rows(weights.clone(), ceilings, all),
            SeededInstances.budget());
    for (int round = 0; round < 200; round++) {
      int client = random.nextInt(CLIENTS);
      swaps.addWeight(client, 0.5);
      weights[client] += 0.5;
      int[] open = swaps.openCandidates();
      assertThat(swaps.cost()).isCloseTo(cost(open, NONE, NONE), within(1e-8));
      assertThat(swaps.uncovered()).isEqualTo(uncovered(open));
      int position = random.nextInt(open.length);
      assertThat(swaps.closingLoss(position))
          .isCloseTo(cost(open, NONE, open[position]) - swaps.cost(), within(1e-8));
      int candidate = random.nextInt(SITES);
      if (!swaps.isOpen(candidate)) {
        swaps.apply(checkedBestMove(swaps, candidate, open[position]));
      } else if (open.length > 2) {
        swaps.close(position);
      }
    }
  }

  private FastInterchange.Move checkedBestMove(FastInterchange swaps, int candidate, int tabu) {
    int[] open = swaps.openCandidates();
    double opening = random.nextBoolean() ? 0 : Double.POSITIVE_INFINITY;
    IntToDoubleFunction costAfter =
        closed -> cost(open, candidate, closed) + (closed == NONE ? opening : 0);
    double least =
        IntStream.concat(Arrays.stream(open), IntStream.of(NONE))
            .filter(closed -> closed != tabu)
            .mapToDouble(costAfter)
            .min()
            .orElseThrow();
    FastInterchange.Move move = swaps.bestMove(candidate, opening == 0, tabu);
    int closed = move.position() == NONE ? NONE : swaps.candidateAt(move.position());
    assertThat(closed).isNotEqualTo(tabu);
    assertThat(costAfter.applyAsDouble(closed)).isCloseTo(least, within(1e-8));
    assertThat(swaps.cost() + move.change()).isCloseTo(least, within(1e-8));
    return move;
  }

  private double cost(int[] open, int opened, int closed) {
    double cost = 0;
    for (int v = 0; v < CLIENTS; v++) {
      double least = Math.min(ceilings[v], opened == NONE ? ceilings[v] : table[opened][v]);
      for (int site : open) {
        least = site == closed ? least : Math.min(least, table[site][v]);
      }
      cost += weights[v] * least;
    }
    return cost;
  }

  private int[] uncovered(int[] open) {
    return IntStream.range(0, CLIENTS)
        .filter(v -> Arrays.stream(open).allMatch(site -> Double.isInfinite(table[site][v])))
        .toArray();
  }

  private SiteColumn column(Site site) {
    double[] values = table[site.index()];
    int[] listed = IntStream.range(0, CLIENTS).filter(v -> Double.isFinite(values[v])).toArray();
    return new SiteColumn(
        site, listed, Arrays.stream(listed).mapToDouble(v -> values[v]).toArray());
  }
}
