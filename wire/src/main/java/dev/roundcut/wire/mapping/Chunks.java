package dev.roundcut.wire.mapping;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import dev.roundcut.v1.Chunk;
import java.util.ArrayList;
import java.util.List;

/** Cuts a message into the pieces that Exchange carries. */
public final class Chunks {
  private static final int ADVISED_BYTES = 1 << 20;

  private Chunks() {}

  /** Chunks of the size that the service advises for a request. */
  public static List<Chunk> of(MessageLite message) {
    return of(message, ADVISED_BYTES);
  }

  /** At least one chunk, the last of them marked. They share one serialized copy. */
  public static List<Chunk> of(MessageLite message, int bytes) {
    List<Chunk> chunks = new ArrayList<>();
    ByteString rest = message.toByteString();
    while (rest.size() > bytes) {
      chunks.add(Chunk.newBuilder().setData(rest.substring(0, bytes)).build());
      rest = rest.substring(bytes);
    }
    chunks.add(Chunk.newBuilder().setData(rest).setLast(true).build());
    return chunks;
  }
}
