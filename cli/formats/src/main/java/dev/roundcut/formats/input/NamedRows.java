package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.table.ColumnIds;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The clients, the sites or the existing centres, as the user knows them. Rows count from 0. */
public final class NamedRows {
  static final NamedRows NONE = new NamedRows("", 0, List.of(), row -> "");

  private final String file;
  private final int size;
  private final List<String> ids;
  private final IntFunction<String> places;
  private final IntFunction<Optional<double[]>> positions;
  private @Nullable Map<String, Integer> rowOfId;

  /**
   * Rows without positions.
   *
   * @param ids their names; empty if they go by their numbers from 1
   * @param places each one's file and line
   */
  NamedRows(String file, int size, List<String> ids, IntFunction<String> places) {
    this(file, size, ids, places, row -> Optional.empty());
  }

  private NamedRows(
      String file,
      int size,
      List<String> ids,
      IntFunction<String> places,
      IntFunction<Optional<double[]>> positions) {
    this.file = file;
    this.size = size;
    this.ids = ids;
    this.places = places;
    this.positions = positions;
  }

  static NamedRows of(Table table, List<String> ids) {
    return new NamedRows(table.source().name(), table.rows(), ids, table.places());
  }

  NamedRows at(IntFunction<Optional<double[]>> newPositions) {
    return new NamedRows(file, size, ids, places, newPositions);
  }

  /** These rows, as a message names them all. */
  NamedRows in(String newFile) {
    return new NamedRows(newFile, size, ids, places, positions);
  }

  public int size() {
    return size;
  }

  /** Whether the rows have ids, and not merely numbers. */
  public boolean isNamed() {
    return !ids.isEmpty();
  }

  /** The row's id, else its number from 1. */
  public String id(int row) {
    return ids.isEmpty() ? Integer.toString(row + 1) : ids.get(row);
  }

  /** The row's coordinates in the user's units, as {@link Input#positionNames} orders them. */
  public Optional<double[]> position(int row) {
    return positions.apply(row);
  }

  /** Whether some row has a position. */
  public boolean hasPositions() {
    return IntStream.range(0, size).anyMatch(row -> position(row).isPresent());
  }

  String file() {
    return file;
  }

  /** The first row with this id, or -1. Rows that go by their numbers have no ids. */
  int indexOf(String id) {
    if (rowOfId == null) {
      rowOfId = new HashMap<>();
      for (int row = 0; row < ids.size(); row++) {
        rowOfId.putIfAbsent(ColumnIds.normal(ids.get(row)), row);
      }
    }
    return rowOfId.getOrDefault(ColumnIds.normal(id), -1);
  }

  /** The row's file and line, or the file alone for a row that it does not have. */
  String place(int row) {
    return row >= 0 && row < size ? places.apply(row) : file;
  }

  /** These rows, with their numbers as ids if they have none. */
  NamedRows withIds() {
    return isNamed() ? this : select(IntStream.range(0, size).toArray());
  }

  /** These rows, and then the others. */
  NamedRows followedBy(NamedRows others) {
    int all = size + others.size;
    return new NamedRows(
        file,
        all,
        IntStream.range(0, all).mapToObj(i -> i < size ? id(i) : others.id(i - size)).toList(),
        row -> row < size ? place(row) : others.place(row - size),
        row -> row < size ? position(row) : others.position(row - size));
  }

  /** Refuses an id that two rows have. The noun is such as "site". */
  void requireDistinct(String noun) {
    for (int row = 0; row < ids.size(); row++) {
      int first = indexOf(ids.get(row));
      if (first != row) {
        throw new BadInputException(
            "%s: %s %s is listed twice, first at %s; give it once, or give each its own id"
                .formatted(place(row), noun, MessageText.quoted(id(row)), place(first)));
      }
    }
  }

  /** Just these rows, which keep their ids or numbers. */
  NamedRows select(int[] rows) {
    return new NamedRows(
        file,
        rows.length,
        Arrays.stream(rows).mapToObj(this::id).toList(),
        row -> place(rows[row]),
        row -> position(rows[row]));
  }
}
