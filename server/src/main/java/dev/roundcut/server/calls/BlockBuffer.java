package dev.roundcut.server.calls;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Gathers bytes in blocks, so that the heap they take is their length, whatever pieces they came
 * in. A tiny array is mostly its header, and G1 rounds one of half a region or more up to whole
 * regions: an array of 1 MiB takes two.
 */
final class BlockBuffer {
  private static final int SMALLEST_BLOCK = 1 << 8;

  /** Well under half of G1's smallest region, which is 1 MiB, and small enough to fill one. */
  private static final int LARGEST_BLOCK = 1 << 15;

  private final List<ByteString> full = new ArrayList<>();
  private byte[] block = new byte[0];
  private int used;
  private long capacity;

  /**
   * Appends all of a stream.
   *
   * @param beforeGrowing hears of the new capacity before it is allocated, and may throw
   */
  void append(InputStream bytes, LongConsumer beforeGrowing) throws IOException {
    for (int next = bytes.read(); next >= 0; next = bytes.read()) {
      if (used == block.length) {
        int length = (int) Math.max(SMALLEST_BLOCK, Math.min(capacity, LARGEST_BLOCK));
        beforeGrowing.accept(capacity + length);
        full.add(UnsafeByteOperations.unsafeWrap(block));
        capacity += length;
        block = new byte[length];
        used = 0;
      }
      block[used++] = (byte) next;
      used += bytes.readNBytes(block, used, block.length - used);
    }
  }

  long size() {
    return capacity - (block.length - used);
  }

  long capacity() {
    return capacity;
  }

  /** The bytes so far, without a copy. */
  ByteString toByteString() {
    return ByteString.copyFrom(full).concat(UnsafeByteOperations.unsafeWrap(block, 0, used));
  }
}
