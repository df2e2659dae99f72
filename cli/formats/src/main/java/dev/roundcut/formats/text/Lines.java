package dev.roundcut.formats.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** A text's lines, under any line ends, with their numbers and a bound on their length. */
public final class Lines implements AutoCloseable {
  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final String DOS_END_OF_FILE = "\32";

  private final Source source;
  private final Reader reader;
  private final @Nullable Encoding encoding;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int end;
  private int number;
  private boolean afterReturn;

  /** With an encoding, the reader gives bytes, which are decoded line by line. */
  Lines(Source source, Reader reader, @Nullable Encoding encoding) {
    this.source = source;
    this.reader = reader;
    this.encoding = encoding;
  }

  /** The number of the line last returned, from 1. */
  public int number() {
    return number;
  }

  /** The next line without its line end, or null after the last. */
  public @Nullable String next() {
    if (afterReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    if (!fill()) {
      return null;
    }
    if (++number == Integer.MAX_VALUE) {
      SizeLimit.ROWS.check(number, source.name());
    }
    StringBuilder earlier = null;
    int bits = 0;
    while (true) {
      int start = position;
      int at = start;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        bits |= buffer[at++];
      }
      boolean ends = at < end;
      position = ends ? at + 1 : at;
      afterReturn = ends && buffer[at] == '\r';
      if (ends && earlier == null) {
        return finish(new String(buffer, start, at - start), bits);
      }
      earlier = earlier == null ? new StringBuilder() : earlier;
      earlier.append(buffer, start, at - start);
      SizeLimit.LINE.check(earlier.length(), source.name() + ", line " + number);
      if (ends || !fill()) {
        return finish(earlier.toString(), bits);
      }
    }
  }

  /** The next line that is neither blank nor a # comment, stripped, or null after the last. */
  public @Nullable String nextFilled() {
    for (String line = next(); line != null; line = next()) {
      String stripped = line.strip();
      if (!stripped.isEmpty() && !stripped.startsWith("#")) {
        return stripped;
      }
    }
    return null;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private String finish(String raw, int bits) {
    if (raw.indexOf(0) >= 0) {
      throw source.fault(number, "it holds binary data; check --format, or name the --encoding");
    }
    if (bits < 0x80) {
      return raw.equals(DOS_END_OF_FILE) ? "" : raw;
    }
    String line = encoding == null ? raw : encoding.decode(raw, source);
    return line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line;
  }

  private boolean fill() {
    if (position == end) {
      try {
        end = Math.max(0, reader.read(buffer));
        position = 0;
      } catch (IOException e) {
        throw source.unreadable(e);
      }
    }
    return position < end;
  }
}
