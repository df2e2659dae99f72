package dev.roundcut.cli.input.delimited;

import dev.roundcut.cli.input.table.Column;
import dev.roundcut.cli.input.table.Table;
import dev.roundcut.cli.input.text.Show;
import dev.roundcut.cli.input.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that are no clients: totals, averages and closing remarks. A label alone drops no
 * row of numbers, since "Total" is also a name: the figures must add up as well.
 */
final class Summaries {
  private static final String TOTAL =
      "(?:grand |sub-? ?)?totals?|totaal|totale|totalt|totaux|sum|summe|summa|suma|soma|somme"
          + "|gesamt(?:summe|ergebnis)?|insgesamt|zwischensumme|razem|celkem|toplam|yhteensä"
          + "|итого|всего|合計|合计|总计|総計|합계|σ|∑|all|overall";
  private static final String MEAN = "average|avg|mean|mittelwert|durchschnitt|moyenne|promedio";
  private static final Pattern LABEL =
      Pattern.compile("(?iu)(?:(" + TOTAL + ")|(" + MEAN + "))[:.]?( .*)?|.+ (?:sub)?(total)");
  private static final Pattern REMARK =
      Pattern.compile("(?s)\\p{L}[^:]{0,30}: .*|\\(\\d+ rows?.*|\\[\\d+ rows.*|[*©].*|EOF|END");
  private static final int MOST_SUSPECTS = 10_000;

  /** So many terms make an equal sum more than a coincidence. */
  private static final int TELLING_TERMS = 4;

  private record Suspect(int index, Row row, boolean mean, boolean bare) {}

  private record Wordy(int index, Row row, boolean apart) {}

  private final Source source;
  private final LineSet keep;
  private final Matcher label = LABEL.matcher("");
  private final List<Suspect> suspects = new ArrayList<>();
  private final List<Wordy> closing = new ArrayList<>();
  private final BitSet notClients = new BitSet();
  private final BitSet dropped = new BitSet();
  private @Nullable Row last;
  private int lastIndex;
  private int previousLine;

  Summaries(Source source, LineSet keep) {
    this.source = source;
    this.keep = keep;
  }

  /** Takes note of a row, with its first cell that is text, or -1 if it has none. */
  void see(int index, Row row, int firstText, boolean hasNumbers) {
    boolean kept = keep.contains(row.line());
    if (hasNumbers || kept) {
      closing.clear();
      last = kept ? null : row;
      lastIndex = index;
    } else if (closing.size() < MOST_SUSPECTS) {
      closing.add(new Wordy(index, row, row.line() > previousLine + 1));
    }
    previousLine = row.line();
    if (firstText >= 0 && hasNumbers && !kept && suspects.size() < MOST_SUSPECTS) {
      String text = row.cell(firstText);
      if (text.length() < 60 && label.reset(text).matches()) {
        boolean bare = label.group(3) == null && label.group(4) == null;
        suspects.add(new Suspect(index, row, label.group(2) != null, bare));
      }
    }
  }

  /** The lines to leave out, each with a note. Refuses a last row that may or may not be totals. */
  BitSet lines(Table table) {
    List<Column> numeric = table.columns().stream().filter(Column::isNumeric).toList();
    suspects.forEach(suspect -> notClients.set(suspect.index));
    closing.forEach(wordy -> notClients.set(wordy.index));
    List<Sum> whole = suspects.isEmpty() ? List.of() : sums(numeric, 0, table.rows());
    int groupStart = 0;
    for (Suspect suspect : suspects) {
      List<Sum> group = sums(numeric, groupStart, suspect.index);
      judge(suspect, numeric, whole, group);
      groupStart = suspect.index + 1;
    }
    Row end = last;
    if (end != null && !notClients.get(lastIndex)) {
      judgeUnlabelled(end, numeric, table);
    }
    boolean ended = end != null && dropped.get(end.line());
    for (Wordy wordy : closing) {
      boolean lone = wordy.row.size() < table.columns().size();
      ended |= (wordy.apart && lone) || REMARK.matcher(wordy.row.written().strip()).matches();
      if (ended && !numeric.isEmpty()) {
        drop(wordy.row, "a closing remark");
      }
    }
    return dropped;
  }

  private void judge(Suspect suspect, List<Column> numeric, List<Sum> whole, List<Sum> group) {
    int figures = 0;
    int matching = 0;
    for (int i = 0; i < numeric.size(); i++) {
      Column column = numeric.get(i);
      double value = column.value(suspect.index);
      if (!Double.isNaN(value) && value != 0) {
        String cell = suspect.row.cell(column.index());
        figures++;
        boolean matches =
            whole.get(i).gives(value, cell, suspect.mean)
                || group.get(i).gives(value, cell, suspect.mean);
        matching += matches ? 1 : 0;
      }
    }
    boolean closes = notClients.nextClearBit(suspect.index) > lastIndex;
    boolean gaps = numeric.stream().anyMatch(c -> Double.isNaN(c.value(suspect.index)));
    boolean adds = matching > 0 && (matching == figures || (closes && suspect.bare));
    if (adds || (closes && gaps && (suspect.bare || matching > 0))) {
      drop(suspect.row, suspect.mean ? "a row of averages" : "a row of totals");
    } else if (closes && (suspect.bare || matching > 0)) {
      throw doubt(suspect.row, "is labelled as totals, but its figures do not add up");
    }
  }

  private void judgeUnlabelled(Row row, List<Column> numeric, Table table) {
    List<Sum> sums = sums(numeric, 0, lastIndex);
    int telling = 0;
    int matching = 0;
    int figures = 0;
    for (int i = 0; i < numeric.size(); i++) {
      double value = numeric.get(i).value(lastIndex);
      Sum sum = sums.get(i);
      figures += Double.isNaN(value) ? 0 : 1;
      if (sum.equalsClosely(value)) {
        matching++;
        telling += sum.nonzero() >= TELLING_TERMS && Math.abs(value) > sum.largest() ? 1 : 0;
      }
    }
    boolean nameless =
        lastIndex > 1
            && table.columns().stream()
                .anyMatch(c -> c.isBlank(lastIndex) && !c.isNumeric() && isFilledAbove(c));
    if (matching == 0 || matching < figures) {
      return;
    }
    if (nameless || (telling > 0 && figures < numeric.size())) {
      drop(row, "a row of totals");
    } else if (telling > 1) {
      throw doubt(row, "holds the sum of each column, and may be a row of totals");
    } else if (telling == 1) {
      source.note(
          "line %s is the sum of the rows above; if it is a row of totals, add --skip %s"
              .formatted(row.line(), row.line()));
    }
  }

  private boolean isFilledAbove(Column column) {
    for (int index = 0; index < lastIndex; index++) {
      if (column.isBlank(index)) {
        return false;
      }
    }
    return true;
  }

  private List<Sum> sums(List<Column> columns, int from, int to) {
    return columns.stream().map(column -> Sum.of(column, from, to, notClients)).toList();
  }

  private void drop(Row row, String what) {
    dropped.set(row.line());
    source.note(
        "line %s is left out as %s: %s; --keep %s makes it a client"
            .formatted(row.line(), what, Show.quoted(row.written()), row.line()));
  }

  private RuntimeException doubt(Row row, String why) {
    return source.fault(
        row.line(),
        "%s %s; drop it with --skip %s, or make it a client with --keep %s"
            .formatted(Show.quoted(row.written()), why, row.line(), row.line()));
  }
}
