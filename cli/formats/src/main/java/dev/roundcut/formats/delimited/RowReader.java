package dev.roundcut.formats.delimited;

import org.jspecify.annotations.Nullable;

/** The rows of a text or a sheet, from the first. */
interface RowReader extends AutoCloseable {
  /** The next row, which may be a comment, or null after the last. */
  @Nullable Row next();

  @Override
  default void close() {}
}
