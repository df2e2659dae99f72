package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.multibindings.OptionalBinder;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.SolveWithProgressRequest;
import dev.roundcut.v1.Termination;
import io.grpc.CallOptions;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.ClientCalls;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The service in a caller's own server, whose transport has no buffer to hide a slow reader. */
@Timeout(120)
class EmbeddingTest {
  private final Injector injector =
      Guice.createInjector(
          new RoundcutModule(),
          binder ->
              OptionalBinder.newOptionalBinder(binder, Limits.class)
                  .setBinding()
                  .toInstance(Limits.defaults().with(Limit.CENTERS, 200)));
  private final RoundcutService service = injector.getInstance(RoundcutService.class);
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private Server server;
  private ManagedChannel channel;

  @AfterEach
  void stop() {
    channel.shutdownNow();
    service.close();
    server.shutdownNow();
    timer.shutdownNow();
  }

  @Test
  void theModuleTakesTheCallersLimits() throws IOException {
    SolveRequest.Builder request = Requests.pairs();
    request.getProblemBuilder().putParameters("k", "201");
    var stub = start();

    assertThat(FailedCall.ofLimit(() -> stub.solve(request.build())).get("fault")).contains("200");
  }

  // Only the server is given the deadline, so that a slow machine cannot make the client miss it.
  @Test
  void aDeadlineEndsTheSolveWithItsBestAnswer() throws IOException {
    var stub =
        start(
            new ServerInterceptor() {
              @Override
              public <I, O> ServerCall.Listener<I> interceptCall(
                  ServerCall<I, O> call, Metadata headers, ServerCallHandler<I, O> next) {
                Context soon = Context.current().withDeadlineAfter(1, TimeUnit.SECONDS, timer);
                return Contexts.interceptCall(soon, call, headers, next);
              }
            });

    var result = stub.solve(Requests.endless().build()).getResult();

    assertThat(result.getTermination()).isEqualTo(Termination.TERMINATION_TIME_LIMIT);
    assertThat(result.getCentersList()).isNotEmpty();
  }

  @Test
  void aSlowReaderSkipsToTheNewestProgress() throws IOException {
    SolveRequest.Builder solve = Requests.scattered(1_000, 2, 5);
    var request =
        SolveWithProgressRequest.newBuilder()
            .setProblem(solve.getProblem())
            .setOptions(solve.getOptions())
            .build();
    var prompt = ImmutableList.copyOf(start().solveWithProgress(request));
    Admission admission = injector.getInstance(Admission.class);

    // The iterator asks for one event at once, and for no more until it is read.
    var call =
        channel.newCall(RoundcutServiceGrpc.getSolveWithProgressMethod(), CallOptions.DEFAULT);
    var unread = ClientCalls.blockingServerStreamingCall(call, request);
    LoopbackServer.await("the solve's start", () -> admission.reservedBytes() > 200_000);
    LoopbackServer.await("the solve's end", () -> admission.running() == 0);
    var slow = ImmutableList.copyOf(unread);

    assertThat(prompt).hasSizeGreaterThan(3);
    assertThat(slow).hasSize(3);
    assertThat(slow.get(1).getProgress().toBuilder().clearSeconds().build())
        .isEqualTo(prompt.get(prompt.size() - 2).getProgress().toBuilder().clearSeconds().build());
    assertThat(slow.get(2).getResult().getCentersCount()).isEqualTo(5);
  }

  private RoundcutServiceGrpc.RoundcutServiceBlockingStub start(ServerInterceptor... interceptors)
      throws IOException {
    String name = InProcessServerBuilder.generateName();
    server =
        InProcessServerBuilder.forName(name)
            .directExecutor()
            .addService(ServerInterceptors.intercept(service, interceptors))
            .build()
            .start();
    channel = InProcessChannelBuilder.forName(name).directExecutor().build();
    return RoundcutServiceGrpc.newBlockingStub(channel);
  }
}
