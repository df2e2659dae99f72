package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.server.SlowLink.Pace;
import dev.roundcut.server.hosting.ServerSettings;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.SolveResponse;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Links whose bytes pass only when the test lets them, and clients that stop reading. */
@Timeout(120)
class SlowClientsTest {
  /** A reply of about 900 kB, which the client's window and the sockets' buffers take whole. */
  private static final int ROWS = 100_000;

  private static final int STEP_BYTES = 100_000;
  private static final int STEPS = 7;

  /** The chunks' headers, and figures whose length differs from one solve to the next. */
  private static final int REPLY_SLACK_BYTES = 1_000;

  private static final Duration THIRD_OF_IDLE_LIMIT = Duration.ofSeconds(20);

  private final CapturedLog log = new CapturedLog("roundcut.calls");
  private final Semaphore passable = new Semaphore(STEP_BYTES);

  @AfterEach
  void stopCapturing() {
    log.close();
  }

  @Test
  void aSteadyUploadOfOneMessageIsCountedAndNeverIdle() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults());
        SlowLink link = new SlowLink(server.host.address(), passable::acquire, Pace.FULL)) {
      Future<SolveResponse> reply = solve(server, link);
      server.awaitCalls(0, 1);

      trickle(server);

      assertThat(server.gauge("roundcut_reserved_bytes")).isGreaterThan(STEP_BYTES * (STEPS - 2));
      assertArrives(reply);
    }
  }

  @Test
  void aSteadyDownloadOfOneMessageIsNeverIdle() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults());
        SlowLink link = new SlowLink(server.host.address(), Pace.FULL, passable::acquire)) {
      Future<SolveResponse> reply = solve(server, link);
      awaitBlockedLink();

      trickle(server);

      assertArrives(reply);
    }
  }

  @Test
  void aShutdownWaitsUntilTheReplyHasArrived() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults());
        SlowLink link = new SlowLink(server.host.address(), Pace.FULL, passable::acquire)) {
      Future<SolveResponse> reply = solve(server, link);
      awaitBlockedLink();
      var closing =
          CompletableFuture.runAsync(server.host::close, task -> new Thread(task).start());
      LoopbackServer.await("health", () -> server.health() == ServingStatus.NOT_SERVING);

      trickle(server);

      assertThat(closing).isNotDone();
      assertThat(server.gauge("roundcut_waiting")).isOne();
      assertThat(log.has("/Solve ")).isFalse();
      assertArrives(reply);
      closing.get();
    }
  }

  @Test
  void aReplyThatOutlastsTheGracePeriodIsNotLoggedAsSent() throws Exception {
    try (LoopbackServer server =
            new LoopbackServer(
                Limits.defaults(), ServerSettings.DEFAULT_MESSAGE_MIB, Duration.ZERO);
        SlowLink link = new SlowLink(server.host.address(), Pace.FULL, passable::acquire)) {
      var unused = solve(server, link);
      awaitBlockedLink();

      server.host.close();

      assertThat(log.has("/Solve code=UNAVAILABLE reason=SHUTTING_DOWN")).isTrue();
      assertThat(log.has("/Solve code=OK")).isFalse();
    }
  }

  @Test
  void aMessageThatIsNeverReadIsCountedAndThenTakenBack() throws Exception {
    int rows = 400_000;
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      var call = server.channel.newCall(RoundcutServiceGrpc.getSolveMethod(), CallOptions.DEFAULT);
      CompletableFuture<Status> end = new CompletableFuture<>();
      call.start(
          new ClientCall.Listener<>() {
            @Override
            public void onClose(Status status, Metadata trailers) {
              end.complete(status);
            }
          },
          new Metadata());
      call.sendMessage(Requests.withLargeReply(rows).build());
      call.halfClose();
      awaitOnlyTheReply(server, rows);

      server.passTimeUntil("its end", () -> log.has("code=DEADLINE_EXCEEDED reason=CLIENT_IDLE"));
      server.awaitNothingHeld();
      call.request(1);

      assertThat(end.get().getCode()).isEqualTo(Status.Code.CANCELLED);
    }
  }

  @Test
  void chunksThatAreNotReadEndWithTheReason() throws Exception {
    int rows = 400_000;
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      var client =
          new ExchangeClient(server.channel).send(Requests.call(Requests.withLargeReply(rows)));
      awaitOnlyTheReply(server, rows);

      // A third at a time, since the client has one more period in which to read the reason.
      while (!log.has("reason=CLIENT_IDLE")) {
        server.clock.advance(THIRD_OF_IDLE_LIMIT);
        LoopbackServer.await("a poll", server.clock::wasPolled);
      }

      server.awaitNothingHeld();
      FailedCall.of(client::reply, Status.Code.DEADLINE_EXCEEDED, "CLIENT_IDLE");
    }
  }

  private static Future<SolveResponse> solve(LoopbackServer server, SlowLink link) {
    SolveRequest request = Requests.withLargeReply(ROWS).build();
    return RoundcutServiceGrpc.newFutureStub(server.connect(link.address())).solve(request);
  }

  /** Waits until the memory that is reserved is the size of the same reply, read in full. */
  private static void awaitOnlyTheReply(LoopbackServer server, int rows) {
    var reader = RoundcutServiceGrpc.newBlockingStub(server.connect(server.host.address()));
    int bytes = reader.solve(Requests.withLargeReply(rows).build()).getSerializedSize();
    LoopbackServer.await(
        "the reply alone",
        () -> Math.abs(server.gauge("roundcut_reserved_bytes") - bytes) < REPLY_SLACK_BYTES);
  }

  private void awaitBlockedLink() {
    LoopbackServer.await("a reply on the link", passable::hasQueuedThreads);
  }

  /** Lets bytes pass in steps, over more than twice the idle limit. */
  private void trickle(LoopbackServer server) {
    for (int step = 0; step < STEPS; step++) {
      server.clock.advance(THIRD_OF_IDLE_LIMIT);
      passable.release(STEP_BYTES);
      LoopbackServer.await("a sign of life", server.clock::wasNoted);
    }
  }

  private void assertArrives(Future<SolveResponse> reply) throws Exception {
    passable.release(Integer.MAX_VALUE / 2);
    assertThat(reply.get().getResult().getAssignmentsCount()).isEqualTo(ROWS);
    LoopbackServer.await("the log", () -> log.has("/Solve code=OK"));
  }
}
