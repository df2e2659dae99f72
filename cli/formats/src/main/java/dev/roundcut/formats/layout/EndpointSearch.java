package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the two columns of ids in a table that may hold pairs or edges. Where the header names
 * none, they are two that form a product. What the table holds is for the formats to say, from
 * their counts.
 */
final class EndpointSearch {
  /** In a wider table, only columns that the header names as ends are tried. */
  private static final int MOST_COLUMNS = 32;

  /** Each try takes a pass over the table. */
  private static final int MOST_TRIES = 6;

  /** A start, an end, a length, and up to two more, such as a name and a type of road. */
  static final int NARROW = 5;

  private final Table table;
  private final List<Column> free;
  private final List<Column> axes;

  /** The search among the columns that have no other use. */
  EndpointSearch(Table table, List<Column> free) {
    this.table = table;
    this.free = free;
    this.axes = PointTable.axesIn(table);
  }

  /** The ends of a table that nobody has called pairs or edges, or null if it shows none. */
  @Nullable Endpoints detect() {
    Endpoints named = named();
    if (named != null) {
      return named;
    }
    boolean measured = free.stream().anyMatch(CostColumns::isNamed);
    if (free.size() < 3 || free.size() > MOST_COLUMNS || (!axes.isEmpty() && !measured)) {
      return null;
    }
    List<Column> ids = free.stream().filter(this::mayHoldIds).toList();
    Endpoints product = product(ids);
    if (product != null) {
      return product;
    }
    List<Column> telling = ids.stream().filter(c -> !c.isNumeric() || isNamedId(c)).toList();
    boolean narrow = free.size() <= (measured ? NARROW : 3);
    return narrow && telling.size() == 2 ? Endpoints.of(telling.get(0), telling.get(1)) : null;
  }

  /** The ends of a table that is known to have them: where nothing shows them, the first two. */
  @Nullable Endpoints require() {
    boolean plain = free.size() == 2 || free.size() == 3;
    Endpoints found = named();
    if (found == null && !(plain && mayHoldIds(free.get(0)) && mayHoldIds(free.get(1)))) {
      found = detect();
    }
    return found == null && plain ? Endpoints.of(free.get(0), free.get(1)) : found;
  }

  /** Of the pairs that the header names, a product if there is one; from-to before from-site. */
  private @Nullable Endpoints named() {
    Map<Column, EndpointRole> roles = new LinkedHashMap<>();
    for (Column column : free) {
      EndpointRole role = EndpointRole.of(column.name());
      if (role != null && roles.size() < MOST_TRIES && mayHoldIds(column)) {
        roles.put(column, role);
      }
    }
    List<List<Column>> pairs = new ArrayList<>();
    List<List<Column>> mixed = new ArrayList<>();
    roles.forEach(
        (start, first) ->
            roles.forEach(
                (end, second) -> {
                  boolean usual =
                      (first == EndpointRole.CLIENT) == (second == EndpointRole.SITE)
                          && (second == EndpointRole.SITE || second == EndpointRole.TO);
                  if (first.compareTo(second) < 0) {
                    (usual ? pairs : mixed).add(List.of(start, end));
                  }
                }));
    List<Endpoints> tried =
        (pairs.isEmpty() ? mixed : pairs)
            .stream()
                .limit(MOST_TRIES)
                .map(pair -> Endpoints.of(pair.get(0), pair.get(1)))
                .toList();
    return tried.stream()
        .filter(ends -> ends.counts().isProduct())
        .findFirst()
        .orElse(tried.isEmpty() ? null : tried.get(0));
  }

  /**
   * Two columns that list all or most of their pairs, once each. In a product, the numbers of rows
   * with the first row's two ids multiply to the number of all rows, which is quick to test.
   */
  private @Nullable Endpoints product(List<Column> ids) {
    List<Column> ranked =
        ids.stream().sorted(Comparator.comparing(c -> c.isNumeric() && !isNamedId(c))).toList();
    long[] repeats = ranked.stream().mapToLong(EndpointSearch::repeatsOfFirst).toArray();
    Endpoints nearly = null;
    int tries = 0;
    for (int j = 1; j < ranked.size(); j++) {
      for (int i = 0; i < j && tries < MOST_TRIES; i++) {
        long estimate = repeats[i] * repeats[j];
        if (Math.min(repeats[i], repeats[j]) > 1
            && 3 * estimate >= table.rows()
            && estimate <= 2L * table.rows()) {
          tries++;
          Column one = ranked.get(i);
          Column other = ranked.get(j);
          Endpoints ends =
              one.index() < other.index() ? Endpoints.of(one, other) : Endpoints.of(other, one);
          PairCounts counts = ends.counts();
          if (!counts.hasRepeatedPairs() && counts.isProduct()) {
            return ends;
          }
          if (!counts.hasRepeatedPairs() && counts.isNearlyProduct() && nearly == null) {
            nearly = ends;
          }
        }
      }
    }
    return nearly;
  }

  private boolean mayHoldIds(Column column) {
    if (axes.contains(column) || Vocabulary.WEIGHT.matches(column.name())) {
      return false;
    }
    return isNamedId(column)
        || (!CostColumns.isNamed(column) && (!column.isNumeric() || column.isWhole()));
  }

  /** Whether the name alone shows ids, which may then have a point, as census tracts do. */
  static boolean isNamedId(Column column) {
    return Vocabulary.namesRows(column.name())
        || (EndpointRole.of(column.name()) != null
            && Vocabulary.words(column.name()).contains(" "));
  }

  private static long repeatsOfFirst(Column column) {
    IntStream rows = IntStream.range(0, column.size());
    double value = column.value(0);
    String text = column.excerpt(0);
    return Double.isNaN(value)
        ? rows.filter(row -> column.excerpt(row).equals(text)).count()
        : rows.filter(row -> column.value(row) == value).count();
  }
}
