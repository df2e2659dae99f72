package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. Whatever is null is detected.
 *
 * @param fallbackDecimal the decimal mark where the file itself leaves it open
 * @param skip lines that are not read
 * @param keep lines that are data, whatever they look like
 * @param skipIncomplete whether rows with a missing coordinate or weight are left out
 */
public record TableSettings(
    @Nullable Delimiter delimiter,
    @Nullable DecimalMark decimal,
    @Nullable DecimalMark fallbackDecimal,
    @Nullable Boolean header,
    LineSet skip,
    LineSet keep,
    boolean skipIncomplete) {

  /** The settings for a second file, which may have been saved in another way. */
  public TableSettings forOtherFile() {
    return new TableSettings(null, null, decimal, null, LineSet.NONE, LineSet.NONE, skipIncomplete);
  }

  /** These settings, with the separator and the header as given. */
  public TableSettings with(@Nullable Delimiter newDelimiter, @Nullable Boolean hasHeader) {
    return new TableSettings(
        newDelimiter, decimal, fallbackDecimal, hasHeader, skip, keep, skipIncomplete);
  }
}
