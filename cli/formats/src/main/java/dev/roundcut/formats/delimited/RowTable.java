package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableFile;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * A table in a text file or a sheet. Its first rows decide the delimiter and the header; then the
 * rows stream into columns, a second time only if some of them turn out to be totals or remarks.
 */
public final class RowTable implements TableFile {
  private final Source source;
  private final TableSettings settings;
  private final RowSample sample;
  private final Supplier<RowReader> rows;

  RowTable(Source source, TableSettings settings, RowSample sample, Supplier<RowReader> rows) {
    this.source = source;
    this.settings = settings;
    this.sample = sample;
    this.rows = rows;
  }

  /** Looks at the first rows of a text file. */
  public static RowTable ofText(Source source, TableSettings settings) {
    RowSample sample = DelimiterDetector.sample(source, settings);
    return new RowTable(
        source,
        settings,
        sample,
        () -> new DelimitedRows(source, sample.delimiter(), settings.skip()));
  }

  /** Every row but the comments as text, with no search for a header. For small files. */
  public List<List<String>> cells() {
    List<List<String>> cells = new ArrayList<>();
    try (RowReader reader = rows.get()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        if (!row.isComment()) {
          cells.add(row.cells().subList(0, row.filled()));
        }
      }
    }
    return cells;
  }

  @Override
  public boolean suggestsEdges() {
    return (sample.width() == 3 && sample.numeric().allMatch(i -> i == 2) && sample.digits() > 0)
        || sample.rows().stream()
            .takeWhile(row -> row.numbers() == 0)
            .anyMatch(row -> EndpointRole.areAmong(row.cells()));
  }

  @Override
  public Table read(TableKind kind) {
    TableHead head = new Preamble(source, sample, settings, kind).head();
    Table table = read(kind, head.names(), head.lastLineAbove());
    SizeLine size = head.size();
    if (size == null) {
      return table;
    }
    int line = size.row().line();
    String shown = MessageText.quoted(size.row().written().strip());
    boolean agrees = agrees(size, table, kind);
    boolean standsOut = !size.mayBeData() || hasOnlyFractions(head);
    if (agrees && (standsOut || sample.delimiter().character() <= ' ')) {
      source.note("line " + line + ", " + shown + ", is read as the table's size, not as a row");
      return table;
    }
    if (!agrees && size.mayBeData() && !(standsOut && isNear(size, table))) {
      return read(kind, head.names(), line - 1);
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

  private Table read(TableKind kind, List<String> names, int lastLineAbove) {
    TableBody body =
        new TableBody(
            new DataRows(source, sample, settings, rows, lastLineAbove, new BitSet()), kind);
    Table table = body.read(names);
    BitSet dropped = kind == TableKind.CENTERS ? new BitSet() : body.totals().lines(table);
    if (!dropped.isEmpty()) {
      body =
          new TableBody(new DataRows(source, sample, settings, rows, lastLineAbove, dropped), kind);
      table = body.read(names);
    }
    body.requireEvenRows();
    return table;
  }

  private static boolean agrees(SizeLine size, Table table, TableKind kind) {
    if (kind == TableKind.EDGES) {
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
  private boolean hasOnlyFractions(TableHead head) {
    return sample.typical().stream()
        .filter(row -> row.line() > head.lastLineAbove())
        .noneMatch(
            row ->
                sample
                    .numeric()
                    .allMatch(i -> row.numeral(i).notation() == Numeral.Notation.PLAIN));
  }
}
