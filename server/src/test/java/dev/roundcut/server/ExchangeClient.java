package dev.roundcut.server;

import com.google.protobuf.ByteString;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Chunk;
import dev.roundcut.v1.ExchangeRequest;
import dev.roundcut.v1.ExchangeResponse;
import dev.roundcut.v1.Reply;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.Stop;
import dev.roundcut.wire.mapping.Chunks;
import io.grpc.Channel;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import java.io.IOException;
import java.util.List;

/** An Exchange, one step at a time. */
public final class ExchangeClient {
  final BlockingClientCall<ExchangeRequest, ExchangeResponse> stream;

  public ExchangeClient(Channel channel) {
    stream = RoundcutServiceGrpc.newBlockingV2Stub(channel).exchange();
  }

  ExchangeClient send(Call call) throws InterruptedException, StatusException {
    return send(Chunks.of(call));
  }

  public ExchangeClient send(List<Chunk> chunks) throws InterruptedException, StatusException {
    for (Chunk chunk : chunks) {
      send(chunk.getData(), chunk.getLast());
    }
    return this;
  }

  ExchangeClient send(ByteString data, boolean last) throws InterruptedException, StatusException {
    Chunk chunk = Chunk.newBuilder().setData(data).setLast(last).build();
    stream.write(ExchangeRequest.newBuilder().setChunk(chunk).build());
    return this;
  }

  ExchangeClient stop() throws InterruptedException, StatusException {
    stream.write(ExchangeRequest.newBuilder().setStop(Stop.getDefaultInstance()).build());
    return this;
  }

  public Reply reply() throws InterruptedException, StatusException, IOException {
    ByteString bytes = ByteString.EMPTY;
    for (ExchangeResponse event = stream.read(); event != null; event = stream.read()) {
      bytes = bytes.concat(event.getChunk().getData());
    }
    return Reply.parseFrom(bytes);
  }
}
