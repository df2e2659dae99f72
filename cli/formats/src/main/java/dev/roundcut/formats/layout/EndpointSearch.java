package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Three ids without their pairs with themselves give an estimate of 4 for 6 rows. */
  private static final long LEEWAY = 3;

  /**
   * In units of the root of all rows. Random pairs repeat some ten times or more within so many.
   */
  private static final int EARLY_ROWS = 8;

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
    // Beside a named cost, even numbers with a point may be ids, as census tracts are.
    Endpoints product =
        product(measured ? free.stream().filter(this::hasNoOtherUse).toList() : ids);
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
   * Two columns that list all or most of their pairs, once each. In a product, the rows with the
   * first row's one id and those with its other meet in that row alone, and their numbers multiply
   * to the number of all rows. That is quick to test.
   */
  private @Nullable Endpoints product(List<Column> ids) {
    List<Column> ranked =
        ids.stream().sorted(Comparator.comparing(c -> c.isNumeric() && !isNamedId(c))).toList();
    List<BitSet> repeats = ranked.stream().map(this::repeatsOfFirst).toList();
    Endpoints nearly = null;
    int tries = 0;
    for (int j = 1; j < ranked.size(); j++) {
      for (int i = 0; i < j && tries < MOST_TRIES; i++) {
        Column one = ranked.get(i);
        Column other = ranked.get(j);
        if (mayFormProduct(repeats.get(i), repeats.get(j)) && !repeatsPairEarly(one, other)) {
          tries++;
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

  /** The estimate may be off by a factor, as pairs may be missing. */
  private boolean mayFormProduct(BitSet one, BitSet other) {
    long estimate = (one.cardinality() + 1L) * (other.cardinality() + 1);
    return !one.isEmpty()
        && !other.isEmpty()
        && !one.intersects(other)
        && LEEWAY * estimate >= table.rows()
        && estimate <= LEEWAY * table.rows();
  }

  /** Spares a pass over the table: unrelated columns soon repeat a pair, as birthdays coincide. */
  private boolean repeatsPairEarly(Column one, Column other) {
    Map<List<String>, Integer> seen = new HashMap<>();
    double early = Math.min(table.rows(), EARLY_ROWS * Math.sqrt(table.rows()));
    for (int row = 0; row < early; row++) {
      Integer earlier = seen.put(List.of(one.excerpt(row), other.excerpt(row)), row);
      if (earlier != null && one.isSame(row, earlier) && other.isSame(row, earlier)) {
        return true;
      }
    }
    return false;
  }

  private boolean mayHoldIds(Column column) {
    return hasNoOtherUse(column) && looksLikeIds(column);
  }

  private boolean hasNoOtherUse(Column column) {
    return !axes.contains(column)
        && !Vocabulary.WEIGHT.matches(column.name())
        && (isNamedId(column) || !CostColumns.isNamed(column));
  }

  static boolean looksLikeIds(Column column) {
    return isNamedId(column) || !column.isNumeric() || column.isWhole();
  }

  /** Whether the name alone shows ids, which may then have a point, as census tracts do. */
  static boolean isNamedId(Column column) {
    return Vocabulary.namesRows(column.name()) || EndpointRole.namesIds(column.name());
  }

  /** The later rows that have the first row's id. */
  private BitSet repeatsOfFirst(Column column) {
    BitSet rows = new BitSet();
    for (int row = 1; row < table.rows(); row++) {
      if (column.isSame(row, 0)) {
        rows.set(row);
      }
    }
    return rows;
  }
}
