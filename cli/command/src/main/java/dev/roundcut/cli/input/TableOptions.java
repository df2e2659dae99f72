package dev.roundcut.cli.input;

import dev.roundcut.formats.delimited.Delimiter;
import dev.roundcut.formats.delimited.LineSet;
import dev.roundcut.formats.delimited.TableSettings;
import dev.roundcut.formats.table.DecimalMark;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that settle what a text file leaves ambiguous. An error names the one that it needs.
 */
final class TableOptions {
  @Option(
      names = "--delimiter",
      paramLabel = "DELIMITER",
      converter = FlagValues.Delimiters.class,
      completionCandidates = FlagValues.Delimiters.class,
      description = "What separates fields: ${COMPLETION-CANDIDATES}. Default: detected.")
  private @Nullable Delimiter delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      converter = FlagValues.DecimalMarks.class,
      completionCandidates = FlagValues.DecimalMarks.class,
      description = "The decimal mark: point or comma. Default: detected.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = FlagValues.Charsets.class,
      description = "The code page of a file that is not Unicode, such as windows-1251.")
  private @Nullable Charset encoding;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row names the columns. Default: detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--skip",
      paramLabel = "LINES",
      converter = FlagValues.LineSets.class,
      description = "Lines of the table to leave out, such as 1-3,7.")
  private LineSet skip = LineSet.NONE;

  @Option(
      names = "--keep",
      paramLabel = "LINES",
      converter = FlagValues.LineSets.class,
      description = "Lines that are clients, though they look like totals or comments.")
  private LineSet keep = LineSet.NONE;

  @Option(
      names = "--skip-incomplete",
      description = "Leave out the rows with a missing coordinate or weight.")
  private boolean skipIncomplete;

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description =
          "A workbook's sheet, by name or by number from 1. Default: the one with a table.")
  private @Nullable String sheet;

  TableSettings settings() {
    return new TableSettings(delimiter, decimal, null, header, skip, keep, skipIncomplete);
  }

  @Nullable String sheet() {
    return sheet;
  }

  @Nullable Charset encoding() {
    return encoding;
  }
}
