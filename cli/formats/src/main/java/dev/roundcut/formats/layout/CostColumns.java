package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.Vocabulary;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The columns that may hold the cost of a pair or the length of an edge. */
final class CostColumns {
  private static final Pattern COST =
      Pattern.compile(
          "(.* )?(costs?|length|len|dist|distance|(travel|drive|walk)?time|duration|impedance"
              + "|min|mins|minutes|seconds|hours|km|(kilo)?met(er|re)s|miles)( .*)?");

  /** A routing tool writes the parts of a cost beside their total. */
  private static final Pattern TOTAL = Pattern.compile("(total|agg) .*");

  private static final Pattern NO_COST = Pattern.compile("(.* )?(rank|seq|reverse|rcost)( .*)?");

  private CostColumns() {}

  /** Whether the name speaks of a cost. */
  static boolean isNamed(Column column) {
    String words = Vocabulary.words(column.name());
    return COST.matcher(words).matches() && !NO_COST.matcher(words).matches();
  }

  /** The best candidates: totals, else those named as costs, else the numbers that are no ids. */
  static List<Column> among(Table table, List<Column> columns) {
    List<Column> axes = PointTable.axesIn(table);
    List<Column> others =
        columns.stream()
            .filter(column -> !axes.contains(column) && !Vocabulary.isIdentifier(column.name()))
            .filter(column -> !NO_COST.matcher(Vocabulary.words(column.name())).matches())
            .toList();
    List<Predicate<Column>> tiers =
        List.of(
            c -> c.isNumeric() && isNamed(c) && TOTAL.matcher(Vocabulary.words(c.name())).matches(),
            c -> c.isNumeric() && isNamed(c),
            CostColumns::isNamed,
            Column::isNumeric);
    return tiers.stream()
        .map(tier -> others.stream().filter(tier).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
