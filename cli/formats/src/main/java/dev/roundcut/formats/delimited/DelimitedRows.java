package dev.roundcut.formats.delimited;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.roundcut.formats.text.Lines;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file's rows under one delimiter, without the empty, the ruled and the skipped ones. FastCSV
 * takes the lines with doubled, padded or open quotes, one record at a time: a quote in a comment
 * then opens nothing, and one that never closes is an error instead of a cell that swallows the
 * rows below it. Other lines are split here, which is four times as fast as a parser for each.
 */
final class DelimitedRows implements RowReader {
  private static final int MOST_LINES_IN_A_CELL = 200;
  private static final int MOST_FIELDS = 1 << 20;

  /** A line that database shells draw under a header, unlike any stand-in for a missing number. */
  private static final Pattern RULE = Pattern.compile("(?=.*(-\\+-|[-=]{8}))[-=+| ]++");

  private final Source source;
  private final Lines lines;
  private final Delimiter delimiter;
  private final LineSet skip;

  /** The size of the row before, which the next one most likely has too. */
  private int width;

  DelimitedRows(Source source, Delimiter delimiter, LineSet skip) {
    this.source = source;
    this.lines = source.lines();
    this.delimiter = delimiter;
    this.skip = skip;
  }

  @Override
  public @Nullable Row next() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      int line = lines.number();
      if (text.isBlank() || isRule(text) || skip.contains(line)) {
        continue;
      }
      boolean quoted = !delimiter.isBlank() && text.indexOf('"') >= 0;
      Row row = quoted ? unquote(line, text) : split(line, text, delimiter, width);
      width = row.size();
      if (row.filled() > 0) {
        SizeLimit.COLUMNS.check(row.size(), source.name());
        return row;
      }
    }
    return null;
  }

  @Override
  public void close() {
    lines.close();
  }

  /** Splits a line at every delimiter. Between blanks, quotes hold a name together. */
  static Row split(int line, String text, Delimiter delimiter) {
    return split(line, text, delimiter, 1);
  }

  private static Row split(int line, String text, Delimiter delimiter, int room) {
    Row row = new Row(line, text, text, room);
    if (delimiter.isBlank()) {
      splitAtBlanks(row, text, delimiter == Delimiter.ALIGNED);
      return delimiter == Delimiter.PHRASES && row.numbers() > 0 ? row.withWordsJoined() : row;
    }
    int from = 0;
    for (int to; (to = text.indexOf(delimiter.character(), from)) >= 0; from = to + 1) {
      row.addCell(from, to);
    }
    row.addCell(from, text.length());
    return row;
  }

  private static boolean isRule(String text) {
    return "-=+| ".indexOf(text.charAt(text.length() - 1)) >= 0 && RULE.matcher(text).matches();
  }

  /** The row, if each quoted cell is just two quotes with text between them; else null. */
  private @Nullable Row splitPlainlyQuoted(int line, String text) {
    Row row = new Row(line, text, text, width);
    int quote = text.indexOf('"');
    for (int from = 0, to; from <= text.length(); from = to + 1) {
      quote = quote < 0 || quote >= from ? quote : text.indexOf('"', from);
      if (quote == from) {
        to = text.indexOf('"', from + 1) + 1;
        if (to == 0 || (to < text.length() && text.charAt(to) != delimiter.character())) {
          return null;
        }
        row.addCell(from + 1, to - 1);
      } else {
        to = text.indexOf(delimiter.character(), from);
        to = to < 0 ? text.length() : to;
        if (quote >= 0 && quote < to) {
          return null;
        }
        row.addCell(from, to);
      }
    }
    return row;
  }

  private static void splitAtBlanks(Row row, String text, boolean aligned) {
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) <= ' ') {
        at++;
        continue;
      }
      if (row.size() > 0 && text.startsWith("# ", at) && !row.isComment()) {
        return;
      }
      int close = text.charAt(at) == '"' ? closingQuote(text, at) : -1;
      if (close >= 0) {
        row.addCell(at + 1, close);
        at = close + 1;
        continue;
      }
      int start = at;
      while (at < text.length() && (text.charAt(at) > ' ' || (aligned && isLoneSpace(text, at)))) {
        at++;
      }
      row.addCell(start, at);
    }
  }

  /** The next quote that ends a word, looked for within a name's length; else -1. */
  private static int closingQuote(String text, int open) {
    for (int at = open + 1; at < Math.min(text.length(), open + 1000); at++) {
      if (text.charAt(at) == '"' && (at + 1 == text.length() || text.charAt(at + 1) <= ' ')) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isLoneSpace(String text, int at) {
    return text.charAt(at) == ' ' && at + 1 < text.length() && text.charAt(at + 1) > ' ';
  }

  private Row unquote(int line, String first) {
    Row plain = splitPlainlyQuoted(line, first);
    if (plain != null) {
      return plain;
    }
    String text = first;
    for (int joined = 0; joined < MOST_LINES_IN_A_CELL; joined++) {
      List<String> cells = parse(text + "\n");
      if (cells != null && !cells.get(cells.size() - 1).endsWith("\n")) {
        return Row.of(line, first, cells);
      }
      if (joined == 0 && (cells == null || Row.opensComment(first.stripLeading(), 0))) {
        return split(line, first, delimiter);
      }
      String more = cells == null ? null : lines.next();
      if (more == null) {
        break;
      }
      text = text + "\n" + more;
      SizeLimit.LINE.check(text.length(), source.name() + ", line " + line);
    }
    throw source.fault(line, "a quote opens and is never closed; close it, or remove it");
  }

  /** The record's cells, or null if its quotes are plain text, as in {@code "Big" Joe}. */
  private @Nullable List<String> parse(String text) {
    try {
      return CsvReader.builder()
          .fieldSeparator(delimiter.character())
          .trimWhitespacesAroundQuotes(true)
          .skipEmptyLines(false)
          .ofSingleCsvRecord(CsvRecordHandler.of(limits -> limits.maxFields(MOST_FIELDS)), text)
          .getFields();
    } catch (CsvParseException notQuoting) {
      return null;
    }
  }
}
