package dev.roundcut.cli.connect;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.ExchangeRequest;
import dev.roundcut.v1.ExchangeResponse;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Reply;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.Stop;
import dev.roundcut.wire.mapping.Chunks;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.Status;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The client's side of one Exchange. Other threads only post events, and the thread in {@link #run}
 * handles them all, so nothing else needs a lock. Interrupting that thread acts as {@link #stop}.
 */
final class ExchangeCall {
  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  private final Queue<ExchangeRequest> unsent = new ArrayDeque<>();
  private final ClientCall<ExchangeRequest, ExchangeResponse> call;
  private final String server;
  private ByteString gathered = ByteString.EMPTY;
  private @Nullable Reply reply;
  private boolean closed;

  ExchangeCall(Channel channel, String server) {
    this.call = channel.newCall(RoundcutServiceGrpc.getExchangeMethod(), CallOptions.DEFAULT);
    this.server = server;
  }

  /** The call as one request, which an in-process channel passes on without a copy. */
  static List<ExchangeRequest> whole(Call request) {
    return List.of(ExchangeRequest.newBuilder().setCall(request).build());
  }

  /** The call as requests that each fit gRPC's default limit. */
  static List<ExchangeRequest> inChunks(Call request) {
    if (request.getSerializedSize() < 0) {
      throw CallFailure.badInput(
          "the instance is over 2 GiB, more than a message holds; solve it without --server", null);
    }
    return Chunks.of(request).stream()
        .map(chunk -> ExchangeRequest.newBuilder().setChunk(chunk).build())
        .toList();
  }

  void stop() {
    events.add(
        () -> unsent.add(ExchangeRequest.newBuilder().setStop(Stop.getDefaultInstance()).build()));
  }

  Reply run(List<ExchangeRequest> requests, Consumer<Progress> progress) {
    unsent.addAll(requests);
    call.start(new Poster(progress), new Metadata());
    call.request(1);
    boolean interrupted = false;
    try {
      while (!closed) {
        try {
          events.take().run();
        } catch (InterruptedException stop) {
          interrupted = true;
          stop();
        }
        while (!closed && !unsent.isEmpty() && call.isReady()) {
          call.sendMessage(unsent.remove());
        }
      }
    } finally {
      if (!closed) {
        call.cancel("the client gave up", null);
      }
      unsent.clear();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    if (reply == null) {
      throw CallFailure.broken(server + " ended the call without a reply", null);
    }
    return reply;
  }

  private void receive(ExchangeResponse response, Consumer<Progress> progress) {
    if (response.hasProgress()) {
      progress.accept(response.getProgress());
    } else if (response.hasReply()) {
      reply = response.getReply();
    } else if (response.hasChunk()) {
      gathered = gathered.concat(response.getChunk().getData());
      if (response.getChunk().getLast()) {
        reply = parseGathered();
      }
    }
    call.request(1);
  }

  private Reply parseGathered() {
    try {
      return Reply.parseFrom(gathered);
    } catch (InvalidProtocolBufferException malformed) {
      throw CallFailure.broken(server + " sent chunks that are no reply", malformed);
    } finally {
      gathered = ByteString.EMPTY;
    }
  }

  private final class Poster extends ClientCall.Listener<ExchangeResponse> {
    private final Consumer<Progress> progress;

    Poster(Consumer<Progress> progress) {
      this.progress = progress;
    }

    @Override
    public void onReady() {
      events.add(() -> {});
    }

    @Override
    public void onMessage(ExchangeResponse response) {
      events.add(() -> receive(response, progress));
    }

    @Override
    public void onClose(Status status, Metadata trailers) {
      events.add(
          () -> {
            closed = true;
            if (!status.isOk()) {
              throw CallFailure.of(status, trailers, server);
            }
          });
    }
  }
}
