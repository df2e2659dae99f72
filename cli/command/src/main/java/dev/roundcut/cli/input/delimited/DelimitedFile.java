package dev.roundcut.cli.input.delimited;

import dev.roundcut.cli.input.table.Column;
import dev.roundcut.cli.input.table.Table;
import dev.roundcut.cli.input.text.Numeral.Kind;
import dev.roundcut.cli.input.text.Show;
import dev.roundcut.cli.input.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A table in a text file. Its first rows decide the delimiter and the header; then the rows stream
 * into columns, a second time only if some of them turn out to be totals or remarks.
 */
public final class DelimitedFile {
  private final Source source;
  private final Settings settings;
  private final Content content;
  private final Sample sample;
  private final Layout layout;

  /** Looks at the file's first rows. */
  public DelimitedFile(Source source, Settings settings, Content content) {
    this.source = source;
    this.settings = settings;
    this.content = content;
    this.sample = Dialects.sample(source, settings);
    this.layout = new Preamble(source, sample, settings, content).layout();
  }

  /** Every row but the comments as text, with no search for a header. For small files. */
  public static List<List<String>> cells(Source source, Settings settings) {
    List<List<String>> cells = new ArrayList<>();
    Sample sample = Dialects.sample(source, settings);
    try (Rows rows = new Rows(source, sample.delimiter(), settings.skip())) {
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
    String shown = Show.quoted(size.row().written().strip());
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
                Show.count(table.rows(), "row"),
                Show.count(table.columns().size(), "field"),
                line,
                size.mayBeData()
                    ? ", or make it a client with --keep " + line
                    : ", or correct the file"));
  }

  private Table read(int lastLineAbove, IntPredicate texts) {
    Body body = new Body(source, sample, settings, content, layout.names(), texts);
    Table table = body.read(lastLineAbove, new BitSet());
    BitSet dropped = content == Content.CENTERS ? new BitSet() : body.summaries().lines(table);
    if (!dropped.isEmpty()) {
      body = new Body(source, sample, settings, content, layout.names(), texts);
      table = body.read(lastLineAbove, dropped);
    }
    body.requireEvenRows(content == Content.MATRIX);
    return table;
  }

  private boolean agrees(SizeLine size, Table table) {
    if (content == Content.EDGES) {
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
