package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.FakeObjective;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.protobuf.ByteString;
import com.google.protobuf.TextFormat;
import com.google.rpc.RetryInfo;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.VerifyRequest;
import io.grpc.Status;
import java.util.Collections;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class LimitsTest {
  private static final ByteString MEBIBYTE = ByteString.copyFrom(new byte[1 << 20]);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CLIENTS | 3 | | problem.instance.points.coordinates",
        "CLIENTS | 4 | instance { points { sites: [1, 2, 3, 4, 5] } }"
            + " | problem.instance.points.sites",
        "DIMENSIONS | 3 | instance { points { dimension: 4 } } | problem.instance.points.dimension",
        "MATRIX_ENTRIES | 99 | instance { matrix { clients: 10 } }"
            + " | problem.instance.matrix.values",
        "CLIENTS | 9 | instance { pairs { clients: 10 } } | problem.instance.pairs.clients",
        "CLIENTS | 9 | instance { pairs { sites: 10 } } | problem.instance.pairs.sites",
        "MATRIX_ENTRIES | 1 | instance { pairs { pair_sites: [0, 1] } }"
            + " | problem.instance.pairs.distances",
        "CLIENTS | 9 | instance { graph { nodes: 1000000000 } } | problem.instance.graph.nodes",
        "CLIENTS | 1 | instance { graph { client_nodes: [0, 0] } }"
            + " | problem.instance.graph.client_nodes",
        "CLIENTS | 1 | instance { graph { site_nodes: [0, 0] } }"
            + " | problem.instance.graph.site_nodes",
        "MATRIX_ENTRIES | 1 | instance { graph { heads: [0, 0] } }"
            + " | problem.instance.graph.lengths",
        "CENTERS | 2 | instance { constraints { existing_coordinates: [1, 2, 3] } }"
            + " | problem.instance.constraints.existing_coordinates",
        "CENTERS | 2 | instance { matrix {} constraints { existing_sites: [0, 1, 2] } }"
            + " | problem.instance.constraints.existing_sites",
        "CENTERS | 1 | | problem.parameters.k"
      })
  void aSolveAndAVerificationAreHeldToEachLimit(
      Limit limit, long value, String change, String field) throws Exception {
    SolveRequest.Builder request = Requests.pairs();
    request.mergeFrom(
        TextFormat.parse("problem {" + (change == null ? "" : change) + "}", SolveRequest.class));
    var proof = Proof.newBuilder().setProblem(request.getProblem());

    try (LoopbackServer server = new LoopbackServer(Limits.defaults().with(limit, value))) {
      FailedCall solving = FailedCall.ofLimit(() -> server.stub().solve(request.build()));
      FailedCall verifying =
          FailedCall.ofLimit(
              () -> server.stub().verify(VerifyRequest.newBuilder().setProof(proof).build()));

      assertThat(solving).isEqualTo(verifying);
      assertThat(solving.get("field")).isEqualTo(field);
      assertThat(solving.get("fault")).contains("limit is " + value, "--max-");
      assertThat(solving.detail(RetryInfo.class)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"1e30, 1e30", "9007199254740993, 9007199254740993", "20000, '20,000'"})
  void tooManyCentresAreReportedAsTheyWereAskedFor(String k, String reported) {
    SolveRequest.Builder request = Requests.pairs();
    request.getProblemBuilder().putParameters("k", k);

    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      assertThatThrownBy(() -> server.stub().solve(request.build()))
          .hasMessageContainingAll("INVALID_ARGUMENT", "problem.parameters.k", reported);
    }
  }

  @Test
  void aLongerTimeIsRefusedAndTheDefaultIsShortened() {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults().with(Limit.SECONDS, 1))) {
      SolveRequest.Builder request = Requests.endless();
      assertThat(FailedCall.ofLimit(() -> server.stub().solve(request.build())).get("field"))
          .isEqualTo("options.time_limit");

      request.getOptionsBuilder().clearTimeLimit();
      Result result = server.stub().solve(request.build()).getResult();

      assertThat(result.getTermination().name()).isEqualTo("TERMINATION_TIME_LIMIT");
      assertThat(result.getStats().getSolveSeconds()).isLessThan(25);
    }
  }

  @Test
  void aVerificationEndsAtItsWorkLimit() {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults().with(Limit.CHECK_WORK, 1))) {
      SolveRequest.Builder request = Requests.pairs();
      request.getOptionsBuilder().setIncludeCertificate(true);
      Result result = server.stub().solve(request.build()).getResult();
      var proof = Proof.newBuilder().setProblem(request.getProblem()).setResult(result);

      FailedCall.of(
          () -> server.stub().verify(VerifyRequest.newBuilder().setProof(proof).build()),
          Status.Code.RESOURCE_EXHAUSTED,
          "CHECK_LIMIT");
    }
  }

  @Test
  void chunksAreRefusedBeforeTheLastArrives() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults().with(Limit.REQUEST_MIB, 1))) {
      var upload = new ExchangeClient(server.channel).send(MEBIBYTE, false).send(MEBIBYTE, false);

      assertThat(FailedCall.ofLimit(upload::reply).get("fault")).contains("--max-request-mib");
      server.awaitNothingHeld();
    }
  }

  @Test
  void aSmallRequestThatWouldParseIntoAHugeOneIsRefused() throws Exception {
    var centers = Collections.nCopies(200_000, Center.getDefaultInstance());
    var proof = Proof.newBuilder().setResult(Result.newBuilder().addAllCenters(centers));
    Call call = Call.newBuilder().setVerify(VerifyRequest.newBuilder().setProof(proof)).build();

    try (LoopbackServer server = new LoopbackServer(Limits.defaults().with(Limit.MEMORY_MIB, 8))) {
      ExchangeClient upload = new ExchangeClient(server.channel).send(call);

      assertThat(call.getSerializedSize()).isLessThan(1 << 20);
      assertThat(FailedCall.ofLimit(upload::reply).get("fault")).contains("--max-memory-mib");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph { nodes: 10000000 client_nodes: 0 }",
        "graph { nodes: 5000 }",
        "pairs { clients: 10000000 sites: 1 }",
        "pairs { clients: 1 sites: 10000000 }"
      })
  void aFewBytesThatStateAHugeSpaceAreRefused(String space) throws Exception {
    SolveRequest.Builder request = Requests.pairs();
    request.getProblemBuilder().setInstance(TextFormat.parse(space, Instance.class));

    try (LoopbackServer server =
        new LoopbackServer(Limits.defaults().with(Limit.MEMORY_MIB, 256))) {
      assertThat(FailedCall.ofLimit(() -> server.stub().solve(request.build())).get("fault"))
          .contains("--max-memory-mib");
      server.awaitNothingHeld();
    }
  }

  @Test
  void memoryThatOthersHoldIsOverloadUntilTheyLeave() throws Exception {
    SolveRequest request = Requests.twoPlaces(200, 1).build();
    try (LoopbackServer server = new LoopbackServer(Limits.defaults().with(Limit.MEMORY_MIB, 4))) {
      var upload = new ExchangeClient(server.channel);
      for (int piece = 0; piece < 12; piece++) {
        upload.send(MEBIBYTE.substring(0, 1 << 18), false);
      }
      LoopbackServer.await("the upload", () -> server.gauge("roundcut_reserved_bytes") >= 3 << 20);

      FailedCall.of(
          () -> server.stub().solve(request), Status.Code.RESOURCE_EXHAUSTED, "OVERLOADED");
      upload.stream.cancel("enough", null);
      server.awaitNothingHeld();

      assertThat(server.stub().solve(request).getResult().getCost()).isZero();
    }
  }

  @Test
  void aFullQueueAdvisesARetryAndACancelledCallMakesRoom() throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    var gated = new FakeObjective("gated", () -> Uninterruptibles.awaitUninterruptibly(gate));
    SolveRequest request = Requests.pairs("gated").build();
    try (LoopbackServer server =
        new LoopbackServer(Limits.defaults().with(Limit.CALLS, 1).with(Limit.QUEUE, 1), gated)) {
      var stub = RoundcutServiceGrpc.newFutureStub(server.channel);
      var first = stub.solve(request);
      server.awaitCalls(1, 0);
      var second = stub.solve(request);
      server.awaitCalls(1, 1);

      FailedCall third =
          FailedCall.of(
              () -> server.stub().solve(request), Status.Code.RESOURCE_EXHAUSTED, "OVERLOADED");
      second.cancel(true);
      server.awaitCalls(1, 0);
      SolveRequest.Builder tooLong = Requests.pairs();
      tooLong.getOptionsBuilder().getTimeLimitBuilder().setSeconds(601);
      FailedCall.ofLimit(() -> server.stub().solve(tooLong.build()));
      var fourth = stub.solve(request);
      gate.countDown();

      assertThat(third.detail(RetryInfo.class).orElseThrow().getRetryDelay().getSeconds()).isOne();
      assertThat(first.get().getResult().getCentersCount()).isEqualTo(2);
      assertThat(fourth.get().getResult().getCentersCount()).isEqualTo(2);
    }
  }

  @Test
  void callsOneAfterAnotherNeverFindTheOnlyPlaceTaken() {
    try (LoopbackServer server =
        new LoopbackServer(Limits.defaults().with(Limit.CALLS, 1).with(Limit.QUEUE, 0))) {
      for (int call = 0; call < 50; call++) {
        assertThat(server.stub().solve(Requests.twoPlaces(2, 1).build()).hasResult()).isTrue();
      }
    }
  }

  @Test
  void aClientThatStallsLosesItsPlace() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      ExchangeClient stalled = new ExchangeClient(server.channel);
      server.awaitCalls(0, 1);
      server.passTimeUntil("its end", () -> server.gauge("roundcut_waiting") == 0);

      FailedCall.of(stalled::reply, Status.Code.DEADLINE_EXCEEDED, "CLIENT_IDLE");
      server.awaitNothingHeld();
    }
  }
}
