package dev.roundcut.server.calls;

import com.google.protobuf.ByteString;
import dev.roundcut.server.admission.Ticket;
import dev.roundcut.spi.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The bytes of one call's request, reserved as they arrive and held until parsed. Thread-safe. */
final class Upload {
  /** The objects that hold one HTTP/2 frame until its message is whole, however short it is. */
  private static final int BYTES_PER_FRAME = 512;

  /** Only a stop may follow the request. It reserves nothing, so that it cannot be refused. */
  private static final int MOST_BYTES_AFTER_THE_END = 1 << 12;

  private final Ticket ticket;
  private BlockBuffer chunks = new BlockBuffer();
  private long messageBytes;
  private boolean complete;
  private @Nullable ByteString request;

  Upload(Ticket ticket) {
    this.ticket = ticket;
  }

  /** Counts a piece of a message that the transport holds. */
  synchronized void arrived(long bytes) {
    holdMessage(messageBytes + bytes + BYTES_PER_FRAME);
  }

  /** Takes a message from the transport, which lets go of each byte as it is read. */
  synchronized ByteString read(InputStream message) throws IOException {
    BlockBuffer copy = new BlockBuffer();
    copy.append(message, inflated -> holdMessage(Math.max(messageBytes, inflated)));
    return copy.toByteString();
  }

  /** Gives back the memory of a message that is dealt with. */
  synchronized void forgetMessage() {
    holdMessage(0);
  }

  synchronized long chunkBytes() {
    return chunks.size();
  }

  synchronized void appendChunk(ByteString data) {
    try {
      chunks.append(data.newInput(), capacity -> ticket.reserve(capacity + messageBytes));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  synchronized ByteString joinChunks() {
    return chunks.toByteString();
  }

  synchronized boolean isComplete() {
    return complete;
  }

  /** Refuses a part of the request that comes after its end. */
  synchronized void requireOpen() {
    if (complete) {
      throw moreFollowed();
    }
  }

  /** Ends the upload. The request is kept here, so that a call that fails can drop it at once. */
  synchronized void complete(ByteString serialized) {
    requireOpen();
    discard();
    request = serialized;
  }

  /** The request, once. Only a call that has ended lacks it, so no client sees that error. */
  synchronized ByteString take() {
    ByteString serialized = request;
    request = null;
    if (serialized == null) {
      throw new CancellationException("the call has ended");
    }
    return serialized;
  }

  synchronized void discard() {
    complete = true;
    chunks = new BlockBuffer();
    request = null;
  }

  private void holdMessage(long bytes) {
    messageBytes = bytes;
    if (!complete) {
      ticket.reserve(chunks.capacity() + bytes);
    } else if (bytes > MOST_BYTES_AFTER_THE_END) {
      throw moreFollowed();
    }
  }

  private static InvalidInputException moreFollowed() {
    return new InvalidInputException(
        "call", "more followed its end; start a new stream for each call");
  }
}
