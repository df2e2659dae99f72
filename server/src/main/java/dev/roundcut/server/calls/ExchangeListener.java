package dev.roundcut.server.calls;

import com.google.protobuf.ByteString;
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
import io.grpc.ServerCall;
import java.util.List;

/** Gathers the call of an Exchange, holding each chunk to the limits before it is kept. */
final class ExchangeListener extends RequestListener<ExchangeRequest, ExchangeResponse> {
  private static final int BYTES_PER_CHUNK = 64;

  private final RequestLimits sizes;
  private ByteString gathered = ByteString.EMPTY;
  private boolean chunked;

  ExchangeListener(ServerCall<ExchangeRequest, ExchangeResponse> call, EngineCalls operations) {
    super(call, new ActiveCall<>(call, operations, ExchangeListener::event));
    this.sizes = operations.sizes();
  }

  @Override
  void receive(ExchangeRequest request) {
    switch (request.getStepCase()) {
      case CHUNK -> gather(request.getChunk());
      case CALL -> takeWhole(request.getCall());
      case STOP -> session.stop();
      case STEP_NOT_SET ->
          throw new InvalidInputException("step", "it is empty; set chunk, call or stop");
    }
  }

  private void takeWhole(Call call) {
    acceptPart(true);
    if (chunked) {
      throw new InvalidInputException("call", "chunks came before it; send one or the other");
    }
    session.begin(call, reply -> List.of(ExchangeResponse.newBuilder().setReply(reply).build()));
  }

  private void gather(Chunk chunk) {
    acceptPart(chunk.getLast());
    chunked = true;
    long total = (long) gathered.size() + chunk.getData().size();
    sizes.require(Limit.REQUEST_MIB, (total + (1 << 20) - 1) >> 20, "chunk.data", "MiB");
    if (total > Integer.MAX_VALUE) {
      throw new ServiceException(
          ErrorReason.LIMIT_EXCEEDED, "chunk.data", "a message holds at most 2 GiB; send less");
    }
    session.received((long) chunk.getData().size() + BYTES_PER_CHUNK);
    gathered = gathered.concat(chunk.getData());
    if (chunk.getLast()) {
      session.begin(gathered, ExchangeListener::inChunks);
      gathered = ByteString.EMPTY;
    }
  }

  private static List<ExchangeResponse> inChunks(Reply reply) {
    return Chunks.of(reply).stream()
        .map(chunk -> ExchangeResponse.newBuilder().setChunk(chunk).build())
        .toList();
  }

  private static ExchangeResponse event(Progress progress) {
    return ExchangeResponse.newBuilder().setProgress(progress).build();
  }
}
