package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.delimited.TableSettings;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.InputFormat;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the input. Whatever is null is detected.
 *
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param directed whether the edges of a graph go one way only
 */
public record ReadOptions(
    @Nullable InputFormat format,
    ColumnChoices choices,
    SpaceOptions space,
    SitingOptions siting,
    TableSettings table,
    @Nullable Charset encoding,
    @Nullable String sheet,
    @Nullable Boolean directed) {
  /** Refuses options that contradict each other. */
  public ReadOptions {
    if (siting.siteId() != null && space.sites() == null) {
      throw new BadInputException("--site-id names a column of --sites; add that, or drop it");
    }
  }

  ReadOptions with(ColumnChoices newChoices) {
    return new ReadOptions(format, newChoices, space, siting, table, encoding, sheet, directed);
  }
}
