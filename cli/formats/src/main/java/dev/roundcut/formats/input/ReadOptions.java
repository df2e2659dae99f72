package dev.roundcut.formats.input;

import dev.roundcut.formats.delimited.TableSettings;
import dev.roundcut.formats.layout.ColumnChoices;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the input. Whatever is null is detected.
 *
 * @param directed whether the edges of a graph go one way only
 */
public record ReadOptions(
    @Nullable InputFormat format,
    ColumnChoices choices,
    SpaceOptions space,
    TableSettings table,
    @Nullable Charset encoding,
    @Nullable Boolean directed) {}
