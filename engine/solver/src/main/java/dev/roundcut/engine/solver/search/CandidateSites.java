package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The sites that a search by swaps may open, numbered from 0, with no listed site twice. Those that
 * are open at its start come first. Immutable.
 */
final class CandidateSites {
  /** A search keeps columns up to so many entries (72 MB). Others are computed at each use. */
  private static final long MAX_CACHED_ENTRIES = 6_000_000;

  private final List<Site> sites = new ArrayList<>();
  private final int startCount;

  CandidateSites(List<Site> start, List<Site> others) {
    Set<Integer> seen = new HashSet<>();
    Predicate<Site> isNew = site -> site.index() < 0 || seen.add(site.index());
    start.stream().filter(isNew).forEach(sites::add);
    this.startCount = sites.size();
    others.stream().filter(isNew).forEach(sites::add);
  }

  int size() {
    return sites.size();
  }

  List<Site> all() {
    return Collections.unmodifiableList(sites);
  }

  List<Site> start() {
    return all().subList(0, startCount);
  }

  List<Site> pick(int[] candidates) {
    return Arrays.stream(candidates).mapToObj(sites::get).toList();
  }

  /** The columns by candidate, each computed when first asked for. For one thread. */
  IntFunction<SiteColumn> cachedColumns(Function<Site, SiteColumn> source) {
    return new IntFunction<>() {
      private final @Nullable SiteColumn[] cache = new SiteColumn[sites.size()];
      private long entries;

      @Override
      public SiteColumn apply(int candidate) {
        SiteColumn column = cache[candidate];
        if (column == null) {
          column = source.apply(sites.get(candidate));
          entries += column.clients().length;
          cache[candidate] = entries <= MAX_CACHED_ENTRIES ? column : null;
        }
        return column;
      }
    };
  }
}
