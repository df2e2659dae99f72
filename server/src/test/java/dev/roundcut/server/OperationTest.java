package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.FakeObjective;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.Termination;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServiceResponse;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class OperationTest {
  @Test
  void reflectionListsTheService() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      var stream = ServerReflectionGrpc.newBlockingV2Stub(server.channel).serverReflectionInfo();
      stream.write(ServerReflectionRequest.newBuilder().setListServices("").build());

      assertThat(stream.read().getListServicesResponse().getServiceList())
          .map(ServiceResponse::getName)
          .contains("roundcut.v1.RoundcutService", "grpc.health.v1.Health");
    }
  }

  @Test
  void aCancelledCallAndAVanishedClientFreeTheirWorkers() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      var cancelled = new ExchangeClient(server.channel).send(Requests.call(Requests.endless()));
      new ExchangeClient(server.channel).send(Requests.call(Requests.endless()));
      server.awaitCalls(2, 0);

      cancelled.stream.cancel("enough", null);
      server.awaitCalls(1, 0);
      server.channel.shutdownNow();

      server.awaitNothingHeld();
    }
  }

  @Test
  void aShutdownTurnsHealthAndAnswersRunningAndQueuedSolves() throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    var gated = new FakeObjective("gated", () -> Uninterruptibles.awaitUninterruptibly(gate));
    try (LoopbackServer server =
        new LoopbackServer(Limits.defaults().with(Limit.CALLS, 1), gated)) {
      var stub = RoundcutServiceGrpc.newFutureStub(server.channel);
      var running = stub.solve(Requests.pairs("gated").build());
      server.awaitCalls(1, 0);
      var queued = stub.solve(Requests.endless().build());
      server.awaitCalls(1, 1);
      assertThat(server.health()).isEqualTo(ServingStatus.SERVING);

      var closing =
          CompletableFuture.runAsync(server.host::close, task -> new Thread(task).start());
      LoopbackServer.await("health", () -> server.health() == ServingStatus.NOT_SERVING);
      FailedCall.of(
          () -> server.stub().solve(Requests.pairs().build()),
          Status.Code.UNAVAILABLE,
          "SHUTTING_DOWN");
      gate.countDown();

      assertThat(running.get().getResult().getCentersList()).isNotEmpty();
      assertThat(queued.get().getResult().getTermination())
          .isEqualTo(Termination.TERMINATION_STOPPED);
      closing.get();
    }
  }

  @Test
  void eachCallIsCountedAndLoggedOnceWithoutTheUsersData() {
    try (CapturedLog log = new CapturedLog("roundcut.calls");
        LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      List<String> lines = log.lines();
      server.stub().solve(Requests.pairs().build());
      FailedCall.ofBadInput(() -> server.stub().solve(Requests.pairs("top-secret").build()));
      server.health();

      server.awaitMetrics(solves("OK", "NONE", 1), solves("INVALID_ARGUMENT", "INVALID_INPUT", 1));
      LoopbackServer.await("two lines", () -> lines.size() >= 2);
      assertThat(lines)
          .satisfiesExactlyInAnyOrder(
              line -> assertThat(line).contains("code=OK", "objective=k-means rows=4 outcome="),
              line -> assertThat(line).contains("reason=INVALID_INPUT").doesNotContain("secret"));
    }
  }

  @Test
  void theMetricsAnswerHeadWithoutAWarning() throws IOException {
    var jdkLog = java.util.logging.Logger.getLogger("com.sun.net.httpserver");
    List<String> warnings = new CopyOnWriteArrayList<>();
    jdkLog.setFilter(record -> warnings.add(record.getMessage()));
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      URL page = URI.create(server.host.metricsUrl().orElseThrow()).toURL();
      var head = (HttpURLConnection) page.openConnection(Proxy.NO_PROXY);
      head.setRequestMethod("HEAD");

      assertThat(head.getResponseCode()).isEqualTo(HttpURLConnection.HTTP_OK);
      assertThat(head.getContentType()).startsWith("text/plain");
      assertThat(warnings).isEmpty();
    } finally {
      jdkLog.setFilter(null);
    }
  }

  @Test
  void twoReplicasShareTheCallsAndOneCarriesOnAlone() {
    SolveRequest request = Requests.pairs().build();
    try (LoopbackServer first = new LoopbackServer(Limits.defaults());
        LoopbackServer second = new LoopbackServer(Limits.defaults())) {
      ManagedChannel balanced = Replicas.roundRobin(first.host.address(), second.host.address());
      var stub = RoundcutServiceGrpc.newBlockingStub(balanced);
      var centers = stub.solve(request).getResult().getCentersList();

      LoopbackServer.await(
          "a call on each replica",
          () -> {
            assertThat(stub.solve(request).getResult().getCentersList()).isEqualTo(centers);
            return first.metrics().contains("code=\"OK\"")
                && second.metrics().contains("code=\"OK\"");
          });
      first.host.close();

      for (int call = 0; call < 4; call++) {
        assertThat(stub.solve(request).getResult().getCentersList()).isEqualTo(centers);
      }
      balanced.shutdownNow();
    }
  }

  private static String solves(String code, String reason, int count) {
    return "roundcut_calls_seconds_count{code=\"%s\",method=\"%s/Solve\",reason=\"%s\"} %d"
        .formatted(code, RoundcutServiceGrpc.SERVICE_NAME, reason, count);
  }
}
