package dev.roundcut.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.base.CharMatcher;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.NoSolution;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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
            .mapToObj(center -> asText(answer.siteId(center).orElse("")))
            .toList();
    int rows = answer.input().rows();
    Stream<String> ids = IntStream.range(0, rows).mapToObj(answer.input()::id);
    if (!Stream.concat(sites.stream(), ids).allMatch(CharMatcher.ascii()::matchesAllOf)) {
      out.write("\ufeff".getBytes(StandardCharsets.UTF_8)); // Or Excel assumes a legacy code page.
    }
    Map<String, IntFunction<String>> columns = columns(answer, sites);
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(OTHER_SEPARATORS)
            .build(out);
    try {
      csv.writeRecord(columns.keySet());
      for (int row = 0; row < rows; row++) {
        csv.writeRecord(cells(columns.values(), row));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  private static Map<String, IntFunction<String>> columns(Answer answer, List<String> sites) {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("id", row -> asText(answer.input().id(row)));
    columns.put("center", ofCenter(answer, Integer::toString));
    columns.put("distance", row -> answer.hasSolution() ? finite(answer.distance(row)) : "");
    if (!sites.stream().allMatch(String::isEmpty)) {
      columns.put("site", ofCenter(answer, sites::get));
    }
    if (answer.hasSolution() && answer.isExisting(0)) {
      columns.put("existing", ofCenter(answer, c -> Boolean.toString(answer.isExisting(c))));
    }
    if (answer.result().hasShortfall()) {
      Map<Integer, String> faults = new NoSolution(answer).faults();
      columns.put("fault", row -> faults.getOrDefault(row, ""));
    }
    return columns;
  }

  private static IntFunction<String> ofCenter(Answer answer, IntFunction<String> cell) {
    return row -> answer.centerOf(row) < 0 ? "" : cell.apply(answer.centerOf(row));
  }

  private static String finite(double distance) {
    return Double.isFinite(distance) ? NumberOutput.toString(distance, true) : "";
  }

  private static List<String> cells(Collection<IntFunction<String>> columns, int row) {
    List<String> cells = new ArrayList<>(columns.size());
    columns.forEach(column -> cells.add(column.apply(row)));
    return cells;
  }

  /** An apostrophe in front makes a spreadsheet take a cell as text. */
  private static String asText(String name) {
    String bare = name.trim();
    boolean formula = !bare.isEmpty() && FORMULA_SIGNS.indexOf(bare.charAt(0)) >= 0;
    return formula && !NUMBER.matcher(name).matches() ? "'" + name : name;
  }
}
