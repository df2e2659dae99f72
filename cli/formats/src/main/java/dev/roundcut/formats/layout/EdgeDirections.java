package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The length of each edge in each direction, infinite where it is closed. A column of reverse costs
 * says so as pgRouting has it, or a column "oneway" as OpenStreetMap does.
 */
final class EdgeDirections {
  private static final double CLOSED = Double.POSITIVE_INFINITY;
  private static final Pattern REVERSE = Pattern.compile("reverse .+|.+ reverse|rcost");
  private static final Pattern ONE_WAY = Pattern.compile("(is )?one ?way");

  private enum Way {
    BOTH,
    FORWARD,
    BACKWARD
  }

  private final Table table;
  private final @Nullable Column lengths;
  private final @Nullable Column reverse;
  private final @Nullable Column oneWay;

  /** Takes the columns that give directions. {@code directed} is null if the user has not said. */
  EdgeDirections(LinkColumns columns, @Nullable Boolean directed) {
    table = columns.table();
    List<Column> reverses = named(columns, REVERSE);
    lengths = columns.isChosen() ? columns.cost() : withReverse(columns, reverses);
    Column forward = lengths;
    reverse =
        reverses.stream()
            .filter(c -> forward != null && isReverseOf(c, forward))
            .findFirst()
            .orElse(null);
    boolean settled = reverse != null || Boolean.FALSE.equals(directed);
    oneWay = settled ? null : named(columns, ONE_WAY).stream().findFirst().orElse(null);
    if (!reverses.isEmpty() && !isGiven() && directed == null) {
      throw table
          .source()
          .fault(
              "column %s gives the way back for other lengths than these; pick its own with --columns, or leave it out with --directed or --no-directed"
                  .formatted(reverses.get(0).label()));
    }
    for (Column column : Stream.of(lengths, reverse).filter(Objects::nonNull).toList()) {
      table.require(column, reverse == null ? ValueRange.DISTANCE : ValueRange.SIGNED_LENGTH);
    }
  }

  /** Whether some column gives directions, as only a graph's does. */
  static boolean areIn(LinkColumns columns) {
    return !named(columns, REVERSE).isEmpty() || !named(columns, ONE_WAY).isEmpty();
  }

  /** Whether a column says which way each edge goes. */
  boolean isGiven() {
    return reverse != null || oneWay != null;
  }

  /** Whether the way back is as the row itself gives it, and not merely implied. */
  boolean listsWayBack(int row) {
    return reverse != null || way(row) == Way.BACKWARD;
  }

  double forward(int row) {
    return way(row) == Way.BACKWARD ? CLOSED : length(lengths, row);
  }

  double backward(int row) {
    if (reverse != null) {
      return length(reverse, row);
    }
    return way(row) == Way.FORWARD ? CLOSED : length(lengths, row);
  }

  List<Column> columns() {
    return Stream.of(lengths, reverse, oneWay).filter(Objects::nonNull).toList();
  }

  /** Where lengths and directions come from, as the summary says it. */
  String origin() {
    return (lengths == null ? "each of length 1" : "lengths in " + lengths.label())
        + (reverse == null ? "" : " and " + reverse.label())
        + (oneWay == null ? "" : ", directions in " + oneWay.label());
  }

  private Way way(int row) {
    if (oneWay == null) {
      return reverse == null ? Way.FORWARD : Way.BOTH;
    }
    String cell = oneWay.excerpt(row);
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1", "ft" -> Way.FORWARD;
      case "false", "no", "0", "b", "" -> Way.BOTH;
      case "-1", "reverse", "tf" -> Way.BACKWARD;
      // T and F are true and false to PostgreSQL, and to and from in shapefiles of OpenStreetMap.
      default ->
          throw table.fault(
              oneWay,
              row,
              MessageText.quoted(cell)
                  + " is no clear direction; write yes, no or -1, or leave the column out with"
                  + " --no-directed");
    };
  }

  private static double length(@Nullable Column column, int row) {
    double length = column == null ? 1 : column.value(row);
    return length < 0 ? CLOSED : length;
  }

  /** Of several columns of lengths, the first that has its reverse beside it. */
  private static @Nullable Column withReverse(LinkColumns columns, List<Column> reverses) {
    for (Column cost : columns.costs()) {
      if (reverses.stream().anyMatch(column -> isReverseOf(column, cost))) {
        return cost;
      }
    }
    return columns.cost();
  }

  private static boolean isReverseOf(Column reverse, Column forward) {
    String name =
        Vocabulary.words(reverse.name()).replaceAll("^reverse | reverse$|^r(?=cost$)", "");
    return name.equals(Vocabulary.words(forward.name()));
  }

  private static List<Column> named(LinkColumns columns, Pattern name) {
    return columns.rest().stream()
        .filter(column -> name.matcher(Vocabulary.words(column.name())).matches())
        .toList();
  }
}
