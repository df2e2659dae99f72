package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out what stands above the data: titles, a line "n d", a header and a row of units. Each row
 * that is left out gets a note, and a row that could be damaged data stays data, so that it ends in
 * an error.
 */
final class Preamble {
  private final Source source;
  private final RowSample sample;
  private final TableSettings settings;
  private final TableKind kind;
  private final HeaderDetector headers;
  private final List<Row> rows;

  /** The index of the first row with a number in every numeric column. */
  private final int body;

  Preamble(Source source, RowSample sample, TableSettings settings, TableKind kind) {
    this.source = source;
    this.sample = sample;
    this.settings = settings;
    this.kind = kind;
    this.headers = new HeaderDetector(source, sample, kind);
    this.rows = sample.rows();
    if (rows.isEmpty()) {
      throw source.fault("it has no rows of data; give at least one");
    }
    boolean sizeAboveNames =
        rows.size() > 2 && SizeLine.of(rows.get(0), sample) != null && headers.isNames(rows.get(1));
    this.body =
        rows.indexOf(
            rows.stream()
                .skip(sizeAboveNames ? 1 : 0)
                .filter(row -> isKept(row) || isComplete(row))
                .findFirst()
                .orElse(sample.typical().get(0)));
  }

  TableHead head() {
    int header = header();
    SizeLine size = null;
    int next = 0;
    for (; next < rows.size() - 1 && (header < 0 || next < header); next++) {
      Row row = rows.get(next);
      if (header < 0 && settings.header() == null && !isKept(row) && headers.mayLackCorner(row)) {
        throw source.fault(
            row.line(),
            MessageText.quoted(row.written().strip())
                + " may name the sites, if each row below begins with its id; add --header if so,"
                + " and else --skip "
                + row.line());
      }
      boolean mayBeSize = kind != TableKind.IDS && size == null && !isKept(row) && next <= body;
      SizeLine found = mayBeSize && kind != TableKind.CENTERS ? SizeLine.of(row, sample) : null;
      if (found != null) {
        size = found;
      } else if (header < 0 && (next >= body || !isTitle(next))) {
        break;
      } else if (row.numbers() == row.filled() && row.filled() > 1) {
        throw source.fault(
            row.line(), "numbers stand above the header; drop them with --skip " + row.line());
      } else {
        leaveOut(row, "a title");
      }
    }
    if (header < 0) {
      int above = next == 0 ? 0 : rows.get(next - 1).line();
      return new TableHead(padded(commentedNames(rows.get(next))), above, size);
    }
    Row names = rows.get(header);
    int above = names.line();
    for (next = header + 1; next < body && headers.isUnits(rows.get(next)); next++) {
      leaveOut(rows.get(next), "a row of units");
      above = rows.get(next).line();
    }
    boolean sites = headers.mayLackCorner(names);
    List<String> cells = new ArrayList<>((sites ? headers.siteNames(names) : names).cells());
    if (sites || headers.lacksCorner(names)) {
      cells.add(0, "");
    }
    return new TableHead(padded(cells), above, size);
  }

  /** The header's index among the rows, or -1. */
  private int header() {
    Boolean named = settings.header();
    if (named != null) {
      return named ? rows.indexOf(firstFitting()) : -1;
    }
    Row first = rows.get(body);
    if (sample.digits() == 0) {
      return kind != TableKind.EDGES || EndpointRole.areAmong(first.cells()) ? body : -1;
    }
    int header = body - 1;
    while (header >= 0 && !headers.isNames(rows.get(header))) {
      header--;
    }
    if (header < 0 && !isKept(first) && kind != TableKind.IDS) {
      return headers.headsStackedMatrix(first) ? body : numberedHeader();
    }
    boolean mayBeTitle = kind == TableKind.MATRIX && header >= 0 && isApart(header);
    if (mayBeTitle
        && !isKept(first)
        && Vocabulary.namesRows(first.cell(0))
        && headers.isNumberedHeader(first)) {
      return body;
    }
    while (header > 0 && isUnder(header)) {
      header--;
    }
    return header;
  }

  private int numberedHeader() {
    int index = rows.indexOf(sample.typical().get(0));
    for (; index <= body; index++) {
      Row row = rows.get(index);
      if (row.numbers() > 0 && row.numbers() >= row.filled() - 1 && headers.isNumberedHeader(row)) {
        if (!row.cell(0).isEmpty() || !row.cell(1).equals("0")) {
          source.note("line " + row.line() + " is read as the header; --no-header makes it data");
        }
        return index;
      }
    }
    return -1;
  }

  /** Whether this row of words stands under the true header. Refuses it if that is in doubt. */
  private boolean isUnder(int index) {
    Row lower = rows.get(index);
    Row upper = rows.get(index - 1);
    boolean complete = sample.numeric().allMatch(i -> i == 0 || !upper.cell(i).isEmpty());
    if (!headers.isNames(upper) || !complete) {
      return false;
    }
    if (headers.isUnits(lower)) {
      // Under a row of group names, "from,to,km" is the header.
      return upper.cells().stream().anyMatch(Vocabulary::isColumnName)
          || lower.cells().stream().noneMatch(Vocabulary::isColumnName);
    }
    boolean familiar = sample.numeric().mapToObj(lower::cell).anyMatch(Vocabulary::isColumnName);
    boolean upperFamiliar =
        sample.numeric().mapToObj(upper::cell).allMatch(Vocabulary::isColumnName);
    boolean alike = upper.line() + 1 == lower.line() && upper.size() == lower.size();
    if (familiar || !(alike || upperFamiliar)) {
      return false;
    }
    throw source.fault(
        lower.line(),
        "%s holds no numbers, and either it or line %s may be the header; drop the other with"
                .formatted(MessageText.quoted(lower.written()), upper.line())
            + " --skip %s or --skip %s".formatted(upper.line(), lower.line()));
  }

  /** Whether a row above a table without a header is a title, and no damaged row or header. */
  private boolean isTitle(int index) {
    Row row = rows.get(index);
    if (settings.header() != null || !HeaderDetector.isWord(row.cell(0))) {
      return false;
    }
    boolean apart = isApart(index);
    if (isAlone(index) && (row.numbers() == 0 || row.size() != sample.width())) {
      return true;
    }
    long numeric = sample.numeric().count();
    if (sample.delimiter().isBlank()) {
      boolean wordy = row.size() - row.numbers() > sample.width() - numeric;
      return row.numbers() == 0
          ? wordy || row.size() != sample.width()
          : wordy && row.numbers() < numeric && row.size() != sample.width();
    }
    if (row.filled() > 1) {
      if (!apart && row.numbers() == 0 && !headers.fits(row)) {
        throw source.fault(
            row.line(),
            "it has %s and the rows below have %s; if it is a title add --skip %s, and if commas"
                    .formatted(MessageText.count(row.size(), "field"), sample.width(), row.line())
                + " stand inside numbers, quote those or name the --delimiter");
      }
      return row.numbers() == 0 && !headers.fits(row);
    }
    boolean oneWord = !row.cell(0).contains(" ");
    if (!apart && row.size() == 1 && index + 1 == body && mayBeDecimalCommas()) {
      throw source.fault(
          row.line(),
          "it may name one column with decimal commas, or be a title above two; say which with"
              + " --decimal comma or --skip "
              + row.line());
    }
    return apart || row.size() == 1 || (sample.isNumeric(0) && !oneWord);
  }

  /** Whether the row is set off from rows that follow each other closely. */
  private boolean isAlone(int index) {
    return index + 2 < rows.size() && isApart(index) && !isApart(index + 1);
  }

  /** Whether an empty line or a comment follows the row. */
  private boolean isApart(int index) {
    return rows.get(index + 1).line() > rows.get(index).line() + 1;
  }

  private boolean mayBeDecimalCommas() {
    return sample.delimiter() == Delimiter.COMMA
        && settings.delimiter() == null
        && sample.typical().stream().allMatch(row -> row.written().matches("-?\\d+,\\d+\\s*"));
  }

  /** The names in a comment above the data, as numpy.savetxt writes them; else none. */
  private List<String> commentedNames(Row first) {
    Row comment = settings.header() == null ? sample.commentAbove(first.line()) : null;
    if (comment == null || comment.numbers() > 0) {
      return List.of();
    }
    String text = comment.written().replaceFirst("^\\s*[#%/]+ *", "");
    for (Row names :
        List.of(
            DelimitedRows.split(0, text, sample.delimiter()),
            DelimitedRows.split(0, text, Delimiter.BLANKS))) {
      if (names.size() == sample.width() && names.numbers() == 0 && !text.contains(":")) {
        return (names.cell(0).isEmpty() ? comment : names).cells();
      }
    }
    return comment.size() == sample.width() && comment.cell(0).equals("#")
        ? comment.cells()
        : List.of();
  }

  private Row firstFitting() {
    Row fitting =
        rows.stream()
            .filter(row -> headers.fits(row) || headers.lacksCorner(row))
            .findFirst()
            .orElse(rows.get(0));
    for (int index = body - 1; index >= 0 && fitting == rows.get(body); index--) {
      if (headers.mayLackCorner(rows.get(index))) {
        return rows.get(index);
      }
    }
    return fitting;
  }

  private boolean isComplete(Row row) {
    return row.size() == sample.width() && sample.numeric().allMatch(row::isNumber);
  }

  private boolean isKept(Row row) {
    return settings.keep().contains(row.line());
  }

  private List<String> padded(List<String> names) {
    List<String> padded = new ArrayList<>(names);
    while (padded.size() < sample.width()) {
      padded.add("");
    }
    return padded;
  }

  private void leaveOut(Row row, String what) {
    source.note(
        "line "
            + row.line()
            + " is left out as "
            + what
            + ": "
            + MessageText.quoted(row.written()));
  }
}
