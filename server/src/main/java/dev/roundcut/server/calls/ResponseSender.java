package dev.roundcut.server.calls;

import com.google.protobuf.MessageLite;
import dev.roundcut.server.admission.Ticket;
import dev.roundcut.server.errors.ServiceException;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Sends a call's progress and its reply, as fast as the client reads, or else its error. Unsent
 * progress is replaced by newer, so a slow reader never slows the solve. Thread-safe.
 *
 * @param <O> the type of the call's responses
 */
final class ResponseSender<O extends MessageLite> {
  private static final int SMALL_MESSAGE_BYTES = 1 << 16;

  private final ServerCall<?, O> call;
  private final Ticket ticket;
  private final IdleTimer idle;
  private final Optional<StreamMonitor> monitor = StreamMonitor.current();
  private final Queue<O> unsentReply = new ArrayDeque<>();
  private @Nullable O unsentProgress;
  private boolean headersSent;
  private boolean closed;
  private boolean replied;
  private boolean finished;
  private @Nullable Ticket unread;

  /** Make it in the call's context. */
  ResponseSender(ServerCall<?, O> call, Ticket ticket, IdleTimer idle) {
    this.call = call;
    this.ticket = ticket;
    this.idle = idle;
  }

  synchronized void offerProgress(O progress) {
    unsentProgress = progress;
    flush();
  }

  synchronized void reply(List<O> responses) {
    if (!closed) {
      unsentReply.addAll(responses);
      monitor.ifPresent(stream -> stream.watchReplyWith(idle::touch));
      idle.start();
      flush();
    }
  }

  /** Sends what the client has room for. The last message does not wait, as it is counted alike. */
  synchronized void flush() {
    while (!closed
        && (unsentProgress != null || !unsentReply.isEmpty())
        && (unsentReply.size() == 1 || call.isReady())) {
      O progress = unsentProgress;
      unsentProgress = null;
      if (progress != null) {
        send(progress);
      } else if (unsentReply.size() > 1) {
        idle.touch();
        send(unsentReply.remove());
      } else {
        sendLast(unsentReply.remove());
      }
    }
  }

  /** Ends the call with an error, unless its end has been sent. Returns whether it did. */
  synchronized boolean fail(ServiceException error) {
    if (closed) {
      return false;
    }
    discard();
    ticket.leave();
    // The error may have to wait behind progress that the client does not read.
    idle.start();
    error.close(call);
    monitor.ifPresent(stream -> stream.end(error.status()));
    return true;
  }

  /**
   * As {@link #fail}, but takes back an end that the client has not read. An embedder's transport
   * cannot, so there the call gives up its place and its reply stays counted.
   */
  synchronized void abort(ServiceException error) {
    if (fail(error) || finished) {
      return;
    }
    monitor.ifPresent(stream -> stream.reset(error.status()));
    Ticket stranded = monitor.isEmpty() && replied ? ticket.detach() : null;
    finish();
    unread = stranded;
  }

  /**
   * The transport has written the call's end. Where it can tell, the call lasts until it is read.
   */
  synchronized void written() {
    if (monitor.isEmpty() || !replied) {
      finish();
    } else {
      ticket.endWork(0);
    }
  }

  /** Lets go of everything, once the client has the end or is gone. */
  synchronized void finish() {
    discard();
    finished = true;
    idle.close();
    ticket.leave();
    if (unread != null) {
      unread.leave();
    }
  }

  private void discard() {
    closed = true;
    unsentProgress = null;
    unsentReply.clear();
  }

  private void sendLast(O last) {
    closed = true;
    replied = true;
    int bytes = ticket.isMetered() ? last.getSerializedSize() : 0;
    // A client that calls again at once must find its place free.
    if (bytes <= SMALL_MESSAGE_BYTES) {
      ticket.vacate();
    }
    idle.touch();
    send(last);
    call.close(Status.OK, new Metadata());
  }

  // Headers wait for the first message, so that a client's retry policy still covers a refusal.
  private void send(O response) {
    if (!headersSent) {
      headersSent = true;
      call.sendHeaders(new Metadata());
    }
    call.sendMessage(response);
  }
}
