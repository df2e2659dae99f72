package dev.roundcut.server.calls;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.DynamicMessage;
import dev.roundcut.server.Requests;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Chunk;
import dev.roundcut.v1.ExchangeRequest;
import dev.roundcut.v1.Stop;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExchangeStepTest {
  private static final List<ByteString> PIECES =
      List.of(
          bytes(
              ExchangeRequest.newBuilder()
                  .setChunk(Chunk.newBuilder().setData(ByteString.copyFromUtf8("one")))),
          bytes(
              ExchangeRequest.newBuilder()
                  .setChunk(Chunk.newBuilder().setData(ByteString.copyFrom(new byte[70_000])))),
          bytes(ExchangeRequest.newBuilder().setChunk(Chunk.newBuilder().setLast(true))),
          bytes(ExchangeRequest.newBuilder().setStop(Stop.getDefaultInstance())),
          bytes(ExchangeRequest.newBuilder().setCall(Requests.call(Requests.pairs()))),
          ByteString.fromHex("7801"),
          ByteString.fromHex("0801"));

  @Test
  void readsWhatProtocolBuffersReads() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      BlockBuffer message = new BlockBuffer();
      for (int pieces = random.nextInt(4); pieces > 0; pieces--) {
        message.append(PIECES.get(random.nextInt(PIECES.size())).newInput(), capacity -> {});
      }
      // The generated parser alone keeps a step's content after another step has replaced it.
      var read = DynamicMessage.parseFrom(ExchangeRequest.getDescriptor(), message.toByteString());
      ExchangeRequest expected = ExchangeRequest.parseFrom(read.toByteString());

      ExchangeStep step = ExchangeStep.of(message.toByteString());

      assertThat(step.request().getStepCase()).isEqualTo(expected.getStepCase());
      assertThat(step.request().getChunk()).isEqualTo(expected.getChunk());
      if (expected.hasCall()) {
        assertThat(Call.parseFrom(step.serializedCall())).isEqualTo(expected.getCall());
      }
    }
  }

  private static ByteString bytes(ExchangeRequest.Builder request) {
    return request.build().toByteString();
  }
}
