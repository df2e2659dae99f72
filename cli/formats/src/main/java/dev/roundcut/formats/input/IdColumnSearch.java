package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.PointTable;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the column of a table that holds known ids. Where the ids are small numbers, row numbers
 * and amounts match them by chance, so the columns' names must settle what the counts cannot.
 *
 * @param named the column that a flag names, if it does
 * @param hints the names that such a column has in other files
 * @param reserved gives the columns that have another use
 */
record IdColumnSearch(
    NamedRows known,
    @Nullable String named,
    String flag,
    List<String> hints,
    Function<Table, List<Column>> reserved) {
  /** The column. The advice says how the user can settle a doubt. */
  Column in(Table table, String advice) {
    if (named != null) {
      return table.find(named, flag);
    }
    List<Column> free = new ArrayList<>(table.columns());
    free.removeAll(reserved.apply(table));
    free.removeAll(PointTable.axesIn(table));
    free.removeIf(Column::isEmpty);
    if (free.size() == 1) {
      return free.get(0);
    }
    Map<Column, Long> counts = new LinkedHashMap<>();
    free.forEach(column -> counts.put(column, knownIn(column)));
    long most = counts.values().stream().max(Long::compare).orElse(0L);
    if (most == 0) {
      return free.stream()
          .filter(column -> expects(column.name()))
          .findFirst()
          .orElseThrow(
              () ->
                  table
                      .source()
                      .fault(
                          "no column holds the ids of %s, which are such as %s; add one that does"
                              .formatted(known.file(), MessageText.quoted(known.id(0)))));
    }
    List<Column> likely = new ArrayList<>(free);
    likely.removeIf(column -> 2 * counts.getOrDefault(column, 0L) < most);
    // pandas and R number the rows even where another column has their ids.
    if (likely.size() > 1) {
      likely.removeIf(column -> column == table.rowNames() && column.countsUp());
    }
    List<Column> hinted = likely.stream().filter(column -> isHinted(column.name())).toList();
    List<Column> expected = likely.stream().filter(column -> expects(column.name())).toList();
    List<Column> best =
        !hinted.isEmpty()
            ? hinted
            : expected.stream().anyMatch(column -> counts.getOrDefault(column, 0L) == most)
                ? expected
                : likely;
    Column first = best.get(0);
    if (!best.stream()
        .allMatch(column -> column == first || column.texts().equals(first.texts()))) {
      throw table
          .source()
          .fault(
              "the ids of %s may be in any of the columns %s; %s"
                  .formatted(known.file(), MessageText.list(best, Column::label), advice));
    }
    if (hinted.isEmpty()) {
      likely.stream()
          .filter(
              column ->
                  counts.getOrDefault(column, 0L) == most && !column.texts().equals(first.texts()))
          .forEach(
              other ->
                  table
                      .source()
                      .note(
                          "warning: the ids are taken from column %s, but column %s would fit too; if it holds them, %s"
                              .formatted(first.label(), other.label(), advice)));
    }
    return first;
  }

  /** Whether a column of this name may well hold ids. */
  boolean expects(String name) {
    return (named != null && !Numeral.of(named).isNumber() && !named.startsWith("#"))
        || isHinted(name)
        || Vocabulary.namesRows(name)
        || EndpointRole.of(name) != null;
  }

  /** Whether the name is a hint, perhaps with a word more, as "node_id" is for "node". */
  private boolean isHinted(String name) {
    String words = " " + Vocabulary.words(name) + " ";
    return hints.stream()
        .map(Vocabulary::words)
        .anyMatch(
            hint ->
                !hint.isEmpty()
                    && (Vocabulary.IDENTIFIER.matches(hint)
                        ? words.strip().equals(hint)
                        : words.contains(" " + hint + " ")));
  }

  /** How many of the known ids the column has. */
  private long knownIn(Column column) {
    return column.ids().names().stream().filter(id -> known.indexOf(id) >= 0).count();
  }
}
