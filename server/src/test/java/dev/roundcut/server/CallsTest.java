package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.example.FakeObjective;
import com.google.common.collect.ImmutableList;
import com.google.protobuf.ByteString;
import com.google.protobuf.TextFormat;
import com.google.rpc.BadRequest;
import dev.roundcut.v1.AuditRequest;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.ExchangeRequest;
import dev.roundcut.v1.ListObjectivesRequest;
import dev.roundcut.v1.Objective;
import dev.roundcut.v1.ParameterKind;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveOptions;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.SolveWithProgressRequest;
import dev.roundcut.v1.Termination;
import dev.roundcut.v1.VerifyRequest;
import dev.roundcut.v1.VerifyResponse;
import io.grpc.Status;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class CallsTest {
  private static final LoopbackServer SERVER =
      new LoopbackServer(
          Limits.defaults().with(Limit.MEMORY_MIB, 4096),
          new FakeObjective(
              "throws",
              () -> {
                throw new IllegalStateException("out of order");
              }),
          new FakeObjective(
              "starves",
              () -> {
                throw new OutOfMemoryError();
              }));

  @AfterEach
  void everyCallGivesBackWhatItHeld() {
    SERVER.awaitNothingHeld();
  }

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void listsObjectivesWithTheirParameters() {
    List<Objective> listed =
        SERVER
            .stub()
            .listObjectives(ListObjectivesRequest.getDefaultInstance())
            .getObjectivesList();

    assertThat(listed.stream().map(Objective::getName).toList())
        .isSorted()
        .contains("facility-location", "fair-k-median", "k-center", "k-means", "k-median", "k-p")
        .contains("max-cover", "set-cover");
    assertThat(listed.get(2).getParametersList())
        .anySatisfy(
            k -> {
              assertThat(k.getName()).isEqualTo("k");
              assertThat(k.getKind()).isEqualTo(ParameterKind.PARAMETER_KIND_INTEGER);
              assertThat(k.getRequired()).isTrue();
              assertThat(k.getMinimum()).isEqualTo(1);
            });
  }

  @Test
  void solvesAndSendsNoCertificateUnasked() {
    Result result = SERVER.stub().solve(Requests.pairs().build()).getResult();

    assertThat(result.getCost()).isCloseTo(Requests.PAIRS_COST, within(1e-9));
    assertThat(result.getLowerBound()).isBetween(0.9 * Requests.PAIRS_COST, Requests.PAIRS_COST);
    assertThat(result.hasCertificate()).isFalse();
  }

  @Test
  void streamsProgressAndThenTheResult() {
    var request = SolveWithProgressRequest.newBuilder().setProblem(Requests.pairs().getProblem());

    var events = ImmutableList.copyOf(SERVER.stub().solveWithProgress(request.build()));

    assertThat(events.subList(0, events.size() - 1))
        .isNotEmpty()
        .allSatisfy(event -> assertThat(event.getProgress().getCost()).isPositive());
    assertThat(events.get(events.size() - 1).getResult().getCentersCount()).isEqualTo(2);
  }

  @Test
  void auditsWithoutMovingTheCentres() {
    var request =
        AuditRequest.newBuilder()
            .setProblem(Requests.pairs().getProblem())
            .addCenters(Center.newBuilder().addCoordinates(0))
            .addCenters(Center.newBuilder().addCoordinates(100));

    Result result = SERVER.stub().audit(request.build()).getResult();

    assertThat(result.getCentersList())
        .containsExactly(
            request.getCenters(0).toBuilder().setLoad(2).build(),
            request.getCenters(1).toBuilder().setLoad(2).build());
    assertThat(result.getCost()).isCloseTo(8, within(1e-9));
    assertThat(result.getLowerBound()).isPositive().isLessThanOrEqualTo(Requests.PAIRS_COST);
  }

  @Test
  void acceptsATrueProofAndRefusesAlteredOnes() {
    var request =
        Requests.pairs().setOptions(SolveOptions.newBuilder().setIncludeCertificate(true));
    Result result = SERVER.stub().solve(request.build()).getResult();

    assertThat(verify(request, result.toBuilder()).getValid()).isTrue();
    assertThat(
            List.of(
                verify(request, result.toBuilder().setCost(3).setLowerBound(3)),
                verify(request, result.toBuilder().clearCertificate()),
                verify(request, result.toBuilder().setTerminationValue(99))))
        .allSatisfy(
            verdict -> {
              assertThat(verdict.getValid()).isFalse();
              assertThat(verdict.getReason()).isNotEmpty();
            });
    request.getProblemBuilder().clearInstance();
    assertThat(FailedCall.ofBadInput(() -> verify(request, result.toBuilder())).get("field"))
        .isEqualTo("problem.instance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "problem { objective: 'k-modes' } | problem.objective |",
        "problem { parameters { key: 'k' value: '0' } } | problem.parameters.k |",
        "problem { instance { weights: [1, 1, -1, 1] } } | problem.instance.weights | 2",
        "problem { instance { points { coordinates: nan } } }"
            + " | problem.instance.points.coordinates | 4",
        "options { method: 9 } | options.method |",
        "options { gap: nan } | options.gap |",
        "options { time_limit {} } | options.time_limit |",
        "options { time_limit { seconds: 1 nanos: -1 } } | options.time_limit |"
      })
  void badInputNamesItsFieldAndRow(String change, String field, String row) throws Exception {
    SolveRequest.Builder request = Requests.pairs();
    request.mergeFrom(TextFormat.parse(change, SolveRequest.class));

    FailedCall refusal = FailedCall.ofBadInput(() -> SERVER.stub().solve(request.build()));

    assertThat(refusal.get("field")).isEqualTo(field);
    assertThat(refusal.get("row")).isEqualTo(row == null ? "" : row);
    assertThat(refusal.status().getMessage()).startsWith(field).endsWith(refusal.get("fault"));
    assertThat(refusal.detail(BadRequest.class).orElseThrow().getFieldViolations(0).getField())
        .isEqualTo(field);
  }

  @Test
  void anErrorThatQuotesAHugeNameStillReachesTheClient() {
    SolveRequest.Builder request = Requests.pairs();
    request.getProblemBuilder().putParameters("語".repeat(50_000), "1");

    assertThat(FailedCall.ofBadInput(() -> SERVER.stub().solve(request.build())).get("field"))
        .startsWith("problem.parameters");
  }

  @Test
  void aFaultyPluginAndAFullHeapHaveTheirOwnReasons() {
    FailedCall faulty =
        FailedCall.of(
            () -> SERVER.stub().solve(Requests.pairs("throws").build()),
            Status.Code.INTERNAL,
            "PLUGIN_FAULT");
    FailedCall full =
        FailedCall.of(
            () -> SERVER.stub().solve(Requests.pairs("starves").build()),
            Status.Code.RESOURCE_EXHAUSTED,
            "OUT_OF_MEMORY");

    assertThat(faulty.get("fault"))
        .contains("throws", "out of order")
        .containsPattern("at com.example.FakeObjective.*java:\\d+");
    assertThat(full.get("fault")).contains("-Xmx");
  }

  @Test
  void exchangeCarriesAnInstanceAndAResultAboveFourMebibytes() throws Exception {
    int rows = 600_000;
    SolveRequest.Builder request = Requests.withLargeReply(rows);

    var reply = new ExchangeClient(SERVER.channel).send(Requests.call(request)).reply();

    assertThat(request.build().getSerializedSize()).isGreaterThan(4 << 20);
    assertThat(reply.getSerializedSize()).isGreaterThan(4 << 20);
    assertThat(reply.getSolve().getResult().getAssignmentsCount()).isEqualTo(rows);
    assertThat(reply.getSolve().getResult().getCost()).isZero();
  }

  @Test
  void aStopGivesTheBestAnswerSoFar() throws Exception {
    ExchangeClient running =
        new ExchangeClient(SERVER.channel).send(Requests.call(Requests.endless()));
    assertThat(running.stream.read().hasProgress()).isTrue();

    Result result = running.stop().reply().getSolve().getResult();

    assertThat(result.getTermination()).isEqualTo(Termination.TERMINATION_STOPPED);
    assertThat(result.getAssignmentsCount()).isEqualTo(20_000);
  }

  @Test
  void aCallSentWholeIsAnsweredWhole() throws Exception {
    var stream = new ExchangeClient(SERVER.channel).stream;
    stream.write(ExchangeRequest.newBuilder().setCall(Requests.call(Requests.pairs())).build());
    stream.halfClose();

    var event = stream.read();
    while (event.hasProgress()) {
      event = stream.read();
    }

    assertThat(event.getReply().getSolve().getResult().getCentersCount()).isEqualTo(2);
  }

  @Test
  void aBrokenExchangeIsBadInput() throws Exception {
    ExchangeClient cutShort = talk().send(ByteString.EMPTY, false);
    cutShort.stream.halfClose();
    ExchangeClient garbled = talk().send(ByteString.copyFromUtf8("no message"), true);
    ExchangeClient empty = talk().send(Call.getDefaultInstance());
    ExchangeClient stepless = talk();
    stepless.stream.write(ExchangeRequest.getDefaultInstance());
    ExchangeClient twice =
        talk().send(Requests.call(Requests.endless())).send(ByteString.EMPTY, true);

    assertThat(FailedCall.ofBadInput(cutShort::reply).get("fault")).contains("last chunk");
    assertThat(FailedCall.ofBadInput(garbled::reply).get("field")).isEqualTo("chunk.data");
    assertThat(FailedCall.ofBadInput(empty::reply).get("fault")).contains("solve, audit or verify");
    assertThat(FailedCall.ofBadInput(stepless::reply).get("field")).isEqualTo("step");
    assertThat(FailedCall.ofBadInput(twice::reply).get("fault")).contains("new stream");
  }

  @Test
  void bytesThatDoNotParseAreBadInputOnEveryMethod() {
    var methods = new ArrayList<>(RoundcutServiceGrpc.getServiceDescriptor().getMethods());
    methods.add(HealthGrpc.getCheckMethod());
    methods.add(ServerReflectionGrpc.getServerReflectionInfoMethod());
    byte[][] malformed = {{-1, -1, -1}, {10, 100, 1}, {12}, {0}};

    for (var method : methods) {
      for (byte[] bytes : malformed) {
        FailedCall.ofBadInput(() -> RawCalls.call(SERVER.channel, method, bytes));
      }
    }
  }

  private static ExchangeClient talk() {
    return new ExchangeClient(SERVER.channel);
  }

  private static VerifyResponse verify(SolveRequest.Builder request, Result.Builder result) {
    Proof.Builder proof = Proof.newBuilder().setProblem(request.getProblem()).setResult(result);
    return SERVER.stub().verify(VerifyRequest.newBuilder().setProof(proof).build());
  }
}
