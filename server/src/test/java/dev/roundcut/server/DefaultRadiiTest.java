package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.SolveRequest;
import io.grpc.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** How a call ends while its goal still compares all pairs of clients, and so has no answer. */
@Timeout(120)
class DefaultRadiiTest {
  @Test
  void theTimeLimitIsNamedAsTooShort() {
    SolveRequest.Builder request = fair();
    request.getOptionsBuilder().getTimeLimitBuilder().setSeconds(0).setNanos(1);

    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      FailedCall failed = FailedCall.ofBadInput(() -> server.stub().solve(request.build()));

      assertThat(failed.get("field")).isEqualTo("options.time_limit");
    }
  }

  @Test
  void aStopIsNoFaultOfTheServer() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      ExchangeClient client = new ExchangeClient(server.channel).send(Requests.call(fair()));

      FailedCall.of(() -> client.stop().reply(), Status.Code.CANCELLED, "NO_ANSWER_YET");
    }
  }

  @Test
  void aShutdownSendsTheCallToAnotherReplica() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      ExchangeClient client = new ExchangeClient(server.channel).send(Requests.call(fair()));
      server.awaitCalls(1, 0);

      server.host.close();

      FailedCall.of(client::reply, Status.Code.UNAVAILABLE, "SHUTTING_DOWN");
    }
  }

  private static SolveRequest.Builder fair() {
    SolveRequest.Builder request = Requests.scattered(50_000, 2, 5);
    request.getProblemBuilder().setObjective("fair-k-median");
    request.getOptionsBuilder().getTimeLimitBuilder().setSeconds(500);
    return request;
  }
}
