package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Candidate sites, with some of them chosen. The chosen ones come first. */
final class Menu {
  private static final long MOST_CACHED = 6_000_000;

  final List<Site> sites = new ArrayList<>();
  final int chosen;

  Menu(List<Site> open, List<Site> others) {
    Set<Integer> seen = new HashSet<>();
    Predicate<Site> isNew = site -> site.index() < 0 || seen.add(site.index());
    open.stream().filter(isNew).forEach(sites::add);
    this.chosen = sites.size();
    others.stream().filter(isNew).forEach(sites::add);
  }

  /** Opens the chosen sites. Columns are kept while they fit in memory. */
  Swaps open(
      Function<Site, SiteColumn> source, double[] weights, double[] ceilings, Budget budget) {
    SiteColumn[] cache = new SiteColumn[sites.size()];
    long[] cached = {0};
    IntFunction<SiteColumn> columns =
        candidate -> {
          SiteColumn column = cache[candidate];
          if (column == null) {
            column = source.apply(sites.get(candidate));
            cached[0] += column.clients().length;
            cache[candidate] = cached[0] <= MOST_CACHED ? column : null;
          }
          return column;
        };
    Swaps swaps = new Swaps(columns, sites.size(), weights, ceilings, budget);
    for (int candidate = 0; candidate < chosen; candidate++) {
      swaps.open(candidate);
    }
    return swaps;
  }

  List<Site> pick(int[] candidates) {
    return Arrays.stream(candidates).mapToObj(sites::get).toList();
  }
}
