package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.wire.mapping.Chunks;
import io.grpc.CallOptions;
import io.grpc.Status;
import io.grpc.health.v1.HealthGrpc;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests of any size, in pieces of any size. */
@Timeout(120)
class UploadsTest {
  private static final CallOptions GZIP = CallOptions.DEFAULT.withCompression("gzip");
  private static final Limits ROOMY = Limits.defaults().with(Limit.MEMORY_MIB, 1024);

  @ParameterizedTest
  @CsvSource({"1, 20", "255, 500", "32768, 5000", "1048576, 50000", "100000000, 100000"})
  void theSizeOfTheChunksChangesNothing(int bytes, int rows) throws Exception {
    Call call = Requests.call(Requests.twoPlaces(rows, 8));
    try (LoopbackServer server = new LoopbackServer(ROOMY)) {
      var result =
          new ExchangeClient(server.channel)
              .send(Chunks.of(call, bytes))
              .reply()
              .getSolve()
              .getResult();

      assertThat(result.getAssignmentsCount()).isEqualTo(rows);
      assertThat(result.getCost()).isZero();
      server.awaitNothingHeld();
    }
  }

  @Test
  void aMessageAboveFourMebibytesPassesUnlessTheLimitIsLower() {
    SolveRequest request = Requests.twoPlaces(200_000, 8).build();
    try (LoopbackServer usual = new LoopbackServer(ROOMY);
        LoopbackServer strict = new LoopbackServer(ROOMY, 12, Duration.ZERO)) {
      assertThat(usual.stub().solve(request).getResult().getAssignmentsCount()).isEqualTo(200_000);
      assertThat(Status.fromThrowable(catchThrowable(() -> strict.stub().solve(request))).getCode())
          .isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
      strict.awaitNothingHeld();
    }
  }

  @Test
  void aMessageIsHeldToTheLimitsAsItArrivesAndAsItInflates() {
    byte[] request = padding(8 << 20);
    var solve = RoundcutServiceGrpc.getSolveMethod();
    try (LoopbackServer small = new LoopbackServer(ROOMY.with(Limit.MEMORY_MIB, 4));
        LoopbackServer strict = new LoopbackServer(ROOMY, 4, Duration.ZERO)) {
      for (CallOptions options : List.of(CallOptions.DEFAULT, GZIP)) {
        assertThat(
                FailedCall.ofLimit(() -> RawCalls.call(small.channel, solve, options, request))
                    .get("fault"))
            .contains("at least 5 MiB", "--max-memory-mib");
      }
      assertThat(
              FailedCall.ofLimit(() -> RawCalls.call(strict.channel, solve, GZIP, request))
                  .get("fault"))
          .contains("--max-message-mib");
      small.awaitNothingHeld();
    }
  }

  @Test
  void methodsThatReserveNoMemoryTakeNoLargeMessage() {
    try (LoopbackServer server = new LoopbackServer(ROOMY)) {
      for (var method :
          List.of(RoundcutServiceGrpc.getListObjectivesMethod(), HealthGrpc.getCheckMethod())) {
        Throwable plain =
            catchThrowable(() -> RawCalls.call(server.channel, method, padding(1 << 20)));

        assertThat(Status.fromThrowable(plain).getCode()).isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
        FailedCall.ofBadInput(() -> RawCalls.call(server.channel, method, GZIP, padding(1 << 20)));
        assertThat(RawCalls.call(server.channel, method, padding(1 << 10))).isNotEmpty();
      }
    }
  }

  @Test
  void theOldestUploadTakesTheMemoryOfAYoungerOneAndFinishes() throws Exception {
    var chunks = Chunks.of(Requests.call(Requests.twoPlaces(200, 1)), 100);
    ByteString piece = ByteString.copyFrom(new byte[1 << 18]);
    try (LoopbackServer server = new LoopbackServer(ROOMY.with(Limit.MEMORY_MIB, 4))) {
      var older = new ExchangeClient(server.channel).send(chunks.subList(0, 1));
      server.awaitCalls(0, 1);
      var younger = new ExchangeClient(server.channel);
      for (int sent = 0; sent < 12; sent++) {
        younger.send(piece, false);
      }
      LoopbackServer.await("the upload", () -> server.gauge("roundcut_reserved_bytes") >= 3 << 20);

      older.send(chunks.subList(1, chunks.size()));

      assertThat(older.reply().getSolve().getResult().getAssignmentsCount()).isEqualTo(200);
      FailedCall.of(younger::reply, Status.Code.RESOURCE_EXHAUSTED, "OVERLOADED");
      server.awaitNothingHeld();
    }
  }

  /** A valid message of any type, whose one field no type knows. */
  private static byte[] padding(int bytes) {
    var field =
        UnknownFieldSet.Field.newBuilder().addLengthDelimited(ByteString.copyFrom(new byte[bytes]));
    return UnknownFieldSet.newBuilder().addField(999, field.build()).build().toByteArray();
  }
}
