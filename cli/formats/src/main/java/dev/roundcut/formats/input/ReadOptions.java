package dev.roundcut.formats.input;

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
    TableSettings table,
    @Nullable Charset encoding,
    @Nullable String sheet,
    @Nullable Boolean directed) {}
