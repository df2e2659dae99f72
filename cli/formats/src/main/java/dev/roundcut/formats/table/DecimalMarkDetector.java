package dev.roundcut.formats.table;

import static dev.roundcut.formats.table.DecimalMark.COMMA;
import static dev.roundcut.formats.table.DecimalMark.POINT;

import dev.roundcut.formats.table.NumberSpellings.Example;
import dev.roundcut.formats.text.MessageText;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether 1.234 and 1,234 are decimals or thousands. The evidence, strongest first: the
 * user's flag, the column's other cells, the other columns, and the delimiter's custom. Where none
 * decides, the column gets a fault, which is raised only if the column is used.
 *
 * @param named the mark that the user named for this file
 * @param fallback the mark to take where the file leaves it open
 * @param delimiter the file's field separator
 */
public record DecimalMarkDetector(
    @Nullable DecimalMark named, @Nullable DecimalMark fallback, char delimiter) {
  /** For files in which only text cells could be in doubt. */
  public static final DecimalMarkDetector UNKNOWN = new DecimalMarkDetector(null, null, ' ');

  /** Gives the ambiguous cells of each column their values, or records why it cannot. */
  void settle(Table table) {
    List<Column> numeric = table.columns().stream().filter(Column::isNumeric).toList();
    Set<DecimalMark> inTable = EnumSet.noneOf(DecimalMark.class);
    numeric.forEach(column -> inTable.addAll(proved(column.spellings())));
    for (Column column : table.columns()) {
      NumberSpellings spellings = column.spellings();
      DecimalMark mark = markOf(spellings, inTable);
      if (mark == null) {
        recordDoubt(table, column, inTable);
        continue;
      }
      Example stray = spellings.first(mark.other().proof());
      if (stray != null) {
        table.reject(column, stray.row(), conflict(stray, mark));
      }
      column.regroup(spellings.rows(mark.other().doubt()));
      Example grouped = spellings.first(mark.other().doubt());
      // Spreadsheets save with tabs in every country, so there the custom proves little.
      Example open = delimiter == '\t' && inTable.isEmpty() ? spellings.first(mark.doubt()) : null;
      if (grouped != null && named == null) {
        String value = MessageText.number(column.value(grouped.row()));
        table.remark(column, MessageText.quoted(grouped.text()) + " is read as " + value);
      } else if (open != null && named == null && !spellings.hasUngroupedThousands()) {
        table.remark(column, MessageText.quoted(open.text()) + " is read as a decimal fraction");
      }
    }
  }

  private @Nullable DecimalMark markOf(NumberSpellings spellings, Set<DecimalMark> inTable) {
    if (named != null) {
      return named;
    }
    Example point = spellings.first(POINT.proof());
    Example comma = spellings.first(COMMA.proof());
    if (point != null || comma != null) {
      return comma == null || (point != null && point.row() < comma.row()) ? POINT : COMMA;
    }
    boolean points = spellings.first(POINT.doubt()) != null;
    boolean commas = spellings.first(COMMA.doubt()) != null;
    if (!points && !commas) {
      return POINT;
    }
    if (inTable.size() == 1) {
      // A sheet may show coordinates with a point, and counts with a point between thousands.
      DecimalMark elsewhere = inTable.iterator().next();
      boolean contrary =
          spellings.first(elsewhere.doubt()) != null && spellings.suggestsThousands();
      return contrary ? fallback : elsewhere;
    }
    if (points != commas && spellings.hasUngroupedThousands()) {
      return points ? POINT : COMMA;
    }
    boolean customary =
        commas
            ? delimiter == ',' && (points || spellings.hasSmallWholeNumbers())
            : delimiter != ';' && !spellings.suggestsThousands();
    return customary && inTable.isEmpty() ? POINT : fallback;
  }

  private static Set<DecimalMark> proved(NumberSpellings spellings) {
    Set<DecimalMark> marks = EnumSet.allOf(DecimalMark.class);
    marks.removeIf(mark -> spellings.first(mark.proof()) == null);
    return marks;
  }

  private static void recordDoubt(Table table, Column column, Set<DecimalMark> inTable) {
    for (DecimalMark mark : DecimalMark.values()) {
      Example cell = column.spellings().first(mark.doubt());
      if (cell != null) {
        double decimal = column.value(cell.row());
        table.reject(
            column,
            cell.row(),
            "%s is ambiguous: %s, or %s with a thousands separator; "
                    .formatted(
                        MessageText.quoted(cell.text()),
                        MessageText.number(decimal),
                        MessageText.number(Math.rint(decimal * 1000)))
                + advice(mark, inTable));
      }
    }
  }

  /** --decimal holds for every column, so it cannot name a mark that other columns contradict. */
  private static String advice(DecimalMark mark, Set<DecimalMark> inTable) {
    return inTable.equals(EnumSet.of(mark))
        ? "for the first add --decimal %s, and for the second write the column without separators"
            .formatted(word(mark))
        : "name the decimal mark with --decimal point or --decimal comma, or write the column"
            + " without separators";
  }

  private static String word(DecimalMark mark) {
    return mark == POINT ? "point" : "comma";
  }

  private String conflict(Example stray, DecimalMark mark) {

    return MessageText.quoted(stray.text())
        + " is no number with a decimal "
        + word(mark)
        + (named == null
            ? ", which the cells above it have; use one decimal mark in the column"
            : "; correct the cell, or change --decimal");
  }
}
