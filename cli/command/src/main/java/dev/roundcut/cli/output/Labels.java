package dev.roundcut.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.base.CharMatcher;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.roundcut.cli.answer.Answer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each row's id, centre and distance, as CSV in which a spreadsheet finds no formula. */
final class Labels {
  private static final String FORMULA_SIGNS = "=+-@\uff1d\uff0b\uff0d\uff20";
  private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  /** Some spreadsheets split at these too, which would start a cell in the middle of a name. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private Labels() {}

  static void write(Answer answer, OutputStream out) throws IOException {
    List<String> sites =
        IntStream.range(0, answer.centerCount())
            .mapToObj(answer::siteId)
            .flatMap(Optional::stream)
            .map(Labels::asText)
            .toList();
    int rows = answer.input().rows();
    Stream<String> ids = IntStream.range(0, rows).mapToObj(answer.input()::id);
    if (!Stream.concat(sites.stream(), ids).allMatch(CharMatcher.ascii()::matchesAllOf)) {
      out.write("\ufeff".getBytes(StandardCharsets.UTF_8)); // Or Excel assumes a legacy code page.
    }
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(OTHER_SEPARATORS)
            .build(out);
    try {
      csv.writeRecord(
          List.of("id", "center", "distance", "site").subList(0, sites.isEmpty() ? 3 : 4));
      for (int row = 0; row < rows; row++) {
        csv.writeRecord(cells(answer, row, sites));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  private static List<String> cells(Answer answer, int row, List<String> sites) {
    int center = answer.centerOf(row);
    List<String> cells = new ArrayList<>(4);
    cells.add(asText(answer.input().id(row)));
    cells.add(center < 0 ? "" : Integer.toString(center));
    cells.add(answer.isInfeasible() ? "" : NumberOutput.toString(answer.distance(row), true));
    if (!sites.isEmpty()) {
      cells.add(center < 0 ? "" : sites.get(center));
    }
    return cells;
  }

  /** An apostrophe in front makes a spreadsheet take a cell as text. */
  private static String asText(String name) {
    String bare = name.trim();
    boolean formula = !bare.isEmpty() && FORMULA_SIGNS.indexOf(bare.charAt(0)) >= 0;
    return formula && !NUMBER.matcher(name).matches() ? "'" + name : name;
  }
}
