package dev.roundcut.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A pipe that can be read more than once. It takes from the pipe only what a reader asks for. */
final class ReplayablePipe {
  private static final int CHUNK = 1 << 16;

  private final InputStream pipe;
  private final String name;
  private final List<byte[]> chunks = new ArrayList<>();
  private boolean ended;

  ReplayablePipe(InputStream pipe, String name) {
    this.pipe = pipe;
    this.name = name;
  }

  /** A stream of the pipe's bytes from the first. */
  InputStream replay() {
    return new BlockStream() {
      private ByteArrayInputStream chunk = new ByteArrayInputStream(new byte[0]);
      private int next;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return available() == 0 ? -1 : chunk.read(into, offset, length);
      }

      // Exact, since GZIPInputStream asks it whether another member follows.
      @Override
      public int available() throws IOException {
        while (chunk.available() == 0 && holds(next)) {
          chunk = new ByteArrayInputStream(chunks.get(next++));
        }
        return chunk.available();
      }
    };
  }

  private boolean holds(int index) throws IOException {
    if (index == chunks.size() && !ended) {
      SizeLimit.BYTES_IN_MEMORY.check((long) index * CHUNK, name);
      byte[] chunk = new byte[CHUNK];
      int length = pipe.readNBytes(chunk, 0, CHUNK);
      ended = length < CHUNK;
      chunks.add(ended ? Arrays.copyOf(chunk, length) : chunk);
    }
    return index < chunks.size();
  }

  /** About how many bytes have come through so far. */
  long size() {
    return (long) chunks.size() * CHUNK;
  }
}
