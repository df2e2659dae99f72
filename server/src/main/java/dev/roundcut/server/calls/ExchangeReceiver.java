package dev.roundcut.server.calls;

import dev.roundcut.server.Limit;
import dev.roundcut.server.admission.RequestLimits;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Chunk;
import dev.roundcut.v1.ExchangeRequest;
import dev.roundcut.v1.ExchangeResponse;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Reply;
import dev.roundcut.wire.mapping.Chunks;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;

/** Gathers the call of an Exchange, holding each chunk to the limits before it is kept. */
final class ExchangeReceiver {
  /** Small, so that little of a reply lies in the transport, in the way of an error. */
  private static final int REPLY_CHUNK_BYTES = 1 << 16;

  private static final RequestType<Call> WHOLE =
      new RequestType<>(Call.getDefaultInstance(), Function.identity());
  private static final RequestType<Call> CHUNKED =
      new RequestType<>(
          Call.getDefaultInstance(),
          Function.identity(),
          () ->
              ServiceException.of(
                  new InvalidInputException(
                      "chunk.data",
                      "the chunks do not join into a Call; send one serialized Call, in order")));

  private final ActiveCall<ExchangeResponse> call;
  private final RequestLimits limits;
  private boolean chunked;

  ExchangeReceiver(ActiveCall<ExchangeResponse> call, RequestLimits limits) {
    this.call = call;
    this.limits = limits;
  }

  static ExchangeResponse event(Progress progress) {
    return ExchangeResponse.newBuilder().setProgress(progress).build();
  }

  void receive(ExchangeRequest request) {
    switch (request.getStepCase()) {
      case CHUNK -> gather(request.getChunk());
      case CALL -> {
        requireNoChunks();
        call.begin(request.getCall(), ExchangeReceiver::whole);
      }
      case STOP -> call.stop();
      case STEP_NOT_SET ->
          throw new InvalidInputException("step", "it is empty; set chunk, call or stop");
    }
  }

  void receiveUnparsed(InputStream message) {
    ExchangeRequest type = ExchangeRequest.getDefaultInstance();
    ExchangeStep step;
    try {
      step = ExchangeStep.of(RequestListener.read(call, message, type));
    } catch (IOException malformed) {
      throw ServiceException.unparsable(type);
    }
    if (step.request().hasCall()) {
      requireNoChunks();
      call.begin(step.serializedCall(), WHOLE, ExchangeReceiver::whole);
    } else {
      receive(step.request());
    }
  }

  private void requireNoChunks() {
    call.upload.requireOpen();
    if (chunked) {
      throw new InvalidInputException("call", "chunks came before it; send one or the other");
    }
  }

  private void gather(Chunk chunk) {
    call.upload.requireOpen();
    chunked = true;
    long total = call.upload.chunkBytes() + chunk.getData().size();
    limits.require(Limit.REQUEST_MIB, (total + (1 << 20) - 1) >> 20, "chunk.data", "MiB");
    if (total > Integer.MAX_VALUE) {
      throw new ServiceException(
          ErrorReason.LIMIT_EXCEEDED, "chunk.data", "a message holds at most 2 GiB; send less");
    }
    call.upload.appendChunk(chunk.getData());
    if (chunk.getLast()) {
      call.begin(call.upload.joinChunks(), CHUNKED, ExchangeReceiver::inChunks);
    }
  }

  private static List<ExchangeResponse> whole(Reply reply) {
    return List.of(ExchangeResponse.newBuilder().setReply(reply).build());
  }

  private static List<ExchangeResponse> inChunks(Reply reply) {
    return Chunks.of(reply, REPLY_CHUNK_BYTES).stream()
        .map(chunk -> ExchangeResponse.newBuilder().setChunk(chunk).build())
        .toList();
  }
}
