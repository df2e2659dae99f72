package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.TotalLabel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that are no clients: totals, averages and closing remarks. A label alone drops no
 * row of numbers, since "Total" is also a name: the figures must add up as well.
 */
final class TotalRows {
  private static final Pattern REMARK =
      Pattern.compile("(?s)\\p{L}[^:]{0,30}: .*|\\(\\d+ rows?.*|\\[\\d+ rows.*|[*©].*|EOF|END");
  private static final int MOST_SUSPECTS = 10_000;

  /** So many terms make an equal sum more than a coincidence. */
  private static final int TELLING_TERMS = 3;

  private record Suspect(int index, Row row, TotalLabel label) {}

  private record TextRow(int index, Row row, boolean apart) {}

  private final Source source;
  private final LineSet keep;
  private final TableKind kind;
  private final List<Suspect> suspects = new ArrayList<>();
  private final List<TextRow> closing = new ArrayList<>();
  private final BitSet notClients = new BitSet();
  private final BitSet dropped = new BitSet();
  private @Nullable Row last;
  private int lastIndex;
  private int previousLine;

  TotalRows(Source source, LineSet keep, TableKind kind) {
    this.kind = kind;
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
      closing.add(new TextRow(index, row, row.line() > previousLine + 1));
    }
    previousLine = row.line();
    if (firstText >= 0 && hasNumbers && !kept && suspects.size() < MOST_SUSPECTS) {
      TotalLabel label = TotalLabel.of(row.cell(firstText));
      // Among edges, a row that names two nodes is an edge, whatever the names.
      if (label != null && (kind != TableKind.EDGES || row.cells().contains(""))) {
        suspects.add(new Suspect(index, row, label));
      }
    }
  }

  /** The lines to leave out, each with a note. Refuses a last row that may or may not be totals. */
  BitSet lines(Table table) {
    List<Column> numeric = table.columns().stream().filter(Column::isNumeric).toList();
    suspects.forEach(suspect -> notClients.set(suspect.index));
    closing.forEach(wordy -> notClients.set(wordy.index));
    List<ColumnSum> whole = suspects.isEmpty() ? List.of() : sums(numeric, 0, table.rows());
    int groupStart = 0;
    for (Suspect suspect : suspects) {
      List<ColumnSum> group = sums(numeric, groupStart, suspect.index);
      judge(suspect, numeric, whole, group);
      groupStart = suspect.index + 1;
    }
    Row end = last;
    if (end != null
        && !notClients.get(lastIndex)
        && kind != TableKind.EDGES
        && kind != TableKind.IDS) {
      judgeUnlabelled(end, numeric, table);
    }
    boolean ended = end != null && dropped.get(end.line());
    for (TextRow wordy : closing) {
      boolean lone = wordy.row.size() < table.columns().size();
      ended |= (wordy.apart && lone) || REMARK.matcher(wordy.row.written().strip()).matches();
      if (ended && !numeric.isEmpty()) {
        drop(wordy.row, "a closing remark");
      }
    }
    return dropped;
  }

  private void judge(
      Suspect suspect, List<Column> numeric, List<ColumnSum> whole, List<ColumnSum> group) {
    int figures = 0;
    int matching = 0;
    for (int i = 0; i < numeric.size(); i++) {
      Column column = numeric.get(i);
      double value = column.value(suspect.index);
      if (!Double.isNaN(value) && value != 0) {
        String cell = suspect.row.cell(column.index());
        figures++;
        boolean matches =
            whole.get(i).gives(value, cell, suspect.label.mean())
                || group.get(i).gives(value, cell, suspect.label.mean());
        matching += matches ? 1 : 0;
      }
    }
    boolean closes = notClients.nextClearBit(suspect.index) > lastIndex;
    boolean gaps = numeric.stream().anyMatch(c -> Double.isNaN(c.value(suspect.index)));
    boolean adds = matching > 0 && (matching == figures || (closes && suspect.label.bare()));
    if (adds || (closes && gaps && (suspect.label.bare() || matching > 0))) {
      drop(suspect.row, suspect.label.mean() ? "a row of averages" : "a row of totals");
    } else if (closes && (suspect.label.bare() || matching > 0)) {
      throw doubt(suspect.row, "is labelled as totals, but its figures do not add up");
    }
  }

  private void judgeUnlabelled(Row row, List<Column> numeric, Table table) {
    List<ColumnSum> sums = sums(numeric, 0, lastIndex);
    Set<Double> telling = new HashSet<>();
    int matching = 0;
    int figures = 0;
    for (int i = 0; i < numeric.size(); i++) {
      double value = numeric.get(i).value(lastIndex);
      ColumnSum sum = sums.get(i);
      figures += Double.isNaN(value) ? 0 : 1;
      if (sum.equalsClosely(value)) {
        matching++;
        if (sum.nonzero() >= TELLING_TERMS && Math.abs(value) > sum.largest()) {
          telling.add(value);
        }
      }
    }
    boolean nameless =
        lastIndex > 1
            && table.columns().stream()
                .anyMatch(c -> c.isBlank(lastIndex) && !c.isNumeric() && isFilledAbove(c));
    if (matching == 0 || matching < figures) {
      return;
    }
    if (nameless || (!telling.isEmpty() && figures < numeric.size())) {
      drop(row, "a row of totals");
    } else if (telling.size() > 1) {
      throw doubt(row, "holds the sum of each column, and may be a row of totals");
    } else if (!telling.isEmpty()) {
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

  private List<ColumnSum> sums(List<Column> columns, int from, int to) {
    return columns.stream().map(column -> ColumnSum.of(column, from, to, notClients)).toList();
  }

  private void drop(Row row, String what) {
    dropped.set(row.line());
    source.note(
        "line %s is left out as %s: %s; --keep %s makes it a client"
            .formatted(row.line(), what, MessageText.quoted(row.written()), row.line()));
  }

  private RuntimeException doubt(Row row, String why) {
    return source.fault(
        row.line(),
        "%s %s; drop it with --skip %s, or make it a client with --keep %s"
            .formatted(MessageText.quoted(row.written()), why, row.line(), row.line()));
  }
}
