package dev.roundcut.formats.delimited;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.table.DecimalMark;
import dev.roundcut.formats.text.Lines;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the delimiter: the one under which the most digits end up in numbers, in rows of one width.
 * Blanks also occur inside names and addresses, so they have more to prove than the others.
 */
final class DelimiterDetector {
  private DelimiterDetector() {}

  /** The file's first rows under its delimiter. */
  static RowSample sample(Source source, TableSettings settings) {
    Delimiter known = settings.delimiter() == null ? hinted(source) : settings.delimiter();
    if (known != null) {
      return RowSample.take(source, known, settings);
    }
    List<RowSample> samples = new ArrayList<>();
    BadInputException fault = null;
    for (Delimiter delimiter : Delimiter.values()) {
      try {
        samples.add(RowSample.take(source, delimiter, settings));
      } catch (BadInputException e) {
        fault = e;
      }
    }
    if (fault != null && samples.stream().allMatch(sample -> sample.digits() == 0)) {
      throw fault;
    }
    RowSample marked = best(samples.stream().filter(DelimiterDetector::isMarked).toList());
    RowSample blank = best(samples.stream().filter(DelimiterDetector::isBlank).toList());
    if (marked != null && (blank == null || !blanksWin(blank, marked, settings))) {
      return marked;
    }
    return blank == null ? samples.get(0) : blank;
  }

  /** Whether a first line is Excel's "sep=;". */
  static boolean isHint(String line) {
    return line.matches("(?i)\"?sep=.\"? *");
  }

  private static @Nullable Delimiter hinted(Source source) {
    try (Lines lines = source.lines()) {
      String first = lines.next();
      for (Delimiter delimiter : Delimiter.values()) {
        if (first != null && isHint(first) && first.contains("=" + delimiter.character())) {
          return delimiter;
        }
      }
      return null;
    }
  }

  private static boolean isMarked(RowSample sample) {
    return !sample.delimiter().isBlank() && sample.width() > 1;
  }

  /** A first line such as "Survey of 2024" is no sign that names hold blanks. */
  private static boolean isBlank(RowSample sample) {
    if (sample.delimiter() != Delimiter.PHRASES) {
      return sample.delimiter().isBlank();
    }
    return sample.typical().stream()
        .skip(sample.hasFittingHeader() ? 0 : 1)
        .anyMatch(row -> row.cells().stream().anyMatch(cell -> cell.contains(" ")));
  }

  private static @Nullable RowSample best(List<RowSample> samples) {
    return samples.stream()
        .max(
            Comparator.comparingLong(RowSample::digits)
                .thenComparing(sample -> sample.delimiter() != Delimiter.PHRASES)
                .thenComparing(RowSample::hasFittingHeader)
                .thenComparingInt(sample -> sample.typical().size()))
        .orElse(null);
  }

  private static boolean blanksWin(RowSample blank, RowSample marked, TableSettings settings) {
    if (marked.digits() == 0 && !marked.hasFittingHeader()) {
      return blank.digits() > 0;
    }
    if (blank.digits() == 0 || leavesInText(blank, marked.delimiter())) {
      return false;
    }
    if (blank.hasFittingHeader() != marked.hasFittingHeader()) {
      // A title with a comma in it can pass for a header.
      boolean commas = marked.delimiter() == Delimiter.COMMA;
      return blank.hasFittingHeader() || (commas && blank.digits() > 2 * marked.digits());
    }
    if (marked.delimiter() == Delimiter.TAB && marked.typical().size() >= blank.typical().size()) {
      return !marked.hasFittingHeader()
          && blank.typical().stream().allMatch(DelimiterDetector::allNumbers)
          && blank.digits() > marked.digits();
    }
    if (blank.digits() == marked.digits() && marked.delimiter() == Delimiter.COMMA) {
      return settings.decimal() == DecimalMark.COMMA && !marked.hasFittingHeader();
    }
    return blank.digits() > marked.digits();
  }

  private static boolean allNumbers(Row row) {
    return row.numbers() == row.size();
  }

  /** Whether splitting at blanks leaves the other delimiter in a text cell of most rows. */
  private static boolean leavesInText(RowSample blank, Delimiter other) {
    long rows =
        blank.typical().stream()
            .filter(
                row ->
                    IntStream.range(0, row.size())
                        .anyMatch(
                            i -> !row.isNumber(i) && row.cell(i).indexOf(other.character()) >= 0))
            .count();
    return 2 * rows >= blank.typical().size();
  }
}
