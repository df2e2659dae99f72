package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral.Kind;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A table in a text file. Its first rows decide the delimiter and the header; then the rows stream
 * into columns, a second time only if some of them turn out to be totals or remarks.
 */
public final class RowTable {
  private final Source source;
  private final TableSettings settings;
  private final TableKind content;
  private final RowSample sample;
  private final TableHead layout;

  /** Looks at the file's first rows. */
  public RowTable(Source source, TableSettings settings, TableKind content) {
    this.source = source;
    this.settings = settings;
    this.content = content;
    this.sample = DelimiterDetector.sample(source, settings);
    this.layout = new Preamble(source, sample, settings, content).layout();
  }

  /** Every row but the comments as text, with no search for a header. For small files. */
  public static List<List<String>> cells(Source source, TableSettings settings) {
    List<List<String>> cells = new ArrayList<>();
    RowSample sample = DelimiterDetector.sample(source, settings);
    try (DelimitedRows rows = new DelimitedRows(source, sample.delimiter(), settings.skip())) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (!row.isComment()) {
          cells.add(row.cells().subList(0, row.filled()));
        }
      }
    }
    return cells;
  }

  /** A name for each column, empty where the file gives none. */
  public List<String> names() {
    return layout.names();
  }

  /** Whether the column's first cells are mostly numbers. */
  public boolean startsNumeric(int column) {
    return sample.isNumeric(column);
  }

  /** The column's first cells. */
  public List<String> firstCells(int column) {
    return sample.typical().stream()
        .filter(row -> row.line() > layout.lastLineAbove())
        .map(row -> row.cell(column))
        .toList();
  }

  /** Reads the table, and keeps the texts of the chosen columns. */
  public Table read(IntPredicate texts) {
    Table table = read(layout.lastLineAbove(), texts);
    SizeLine size = layout.size();
    if (size == null) {
      return table;
    }
    int line = size.row().line();
    String shown = MessageText.quoted(size.row().written().strip());
    boolean agrees = agrees(size, table);
    boolean standsOut = !size.mayBeData() || hasOnlyFractions();
    if (agrees && (standsOut || sample.delimiter().character() <= ' ')) {
      source.note("line " + line + ", " + shown + ", is read as the table's size, not as a row");
      return table;
    }
    if (!agrees && size.mayBeData() && !(standsOut && isNear(size, table))) {
      return read(line - 1, texts);
    }
    throw source.fault(
        line,
        "%s may give the table's size, and %s of %s follow; drop the line with --skip %s%s"
            .formatted(
                shown,
                MessageText.count(table.rows(), "row"),
                MessageText.count(table.columns().size(), "field"),
                line,
                size.mayBeData()
                    ? ", or make it a client with --keep " + line
                    : ", or correct the file"));
  }

  private Table read(int lastLineAbove, IntPredicate texts) {
    TableBody body = new TableBody(source, sample, settings, content, layout.names(), texts);
    Table table = body.read(lastLineAbove, new BitSet());
    BitSet dropped = content == TableKind.CENTERS ? new BitSet() : body.summaries().lines(table);
    if (!dropped.isEmpty()) {
      body = new TableBody(source, sample, settings, content, layout.names(), texts);
      table = body.read(lastLineAbove, dropped);
    }
    body.requireEvenRows(content == TableKind.MATRIX);
    return table;
  }

  private boolean agrees(SizeLine size, Table table) {
    if (content == TableKind.EDGES) {
      return table.rows() == (size.columns() == 0 ? size.rows() : size.columns())
          && !size.mayBeData();
    }
    long numeric = table.columns().stream().filter(Column::isNumeric).count();
    boolean wide = size.columns() >= numeric - 1 && size.columns() <= table.columns().size();
    return size.rows() == table.rows() && (size.columns() == 0 || wide);
  }

  /** Whether a file that was cut short or added to would explain the difference. */
  private static boolean isNear(SizeLine size, Table table) {
    return table.rows() > 2 && size.rows() > table.rows() / 2;
  }

  /** Whether no row of data is all whole numbers, as a size line is. */
  private boolean hasOnlyFractions() {
    return sample.typical().stream()
        .filter(row -> row.line() > layout.lastLineAbove())
        .noneMatch(row -> sample.numeric().allMatch(i -> row.numeral(i).kind() == Kind.PLAIN));
  }
}
