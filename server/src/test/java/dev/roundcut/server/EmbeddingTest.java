package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.multibindings.OptionalBinder;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.calls.ServiceRuntime;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.SolveWithProgressRequest;
import dev.roundcut.v1.Termination;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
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
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ClientCalls;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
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
    Admission admission = injector.getInstance(ServiceRuntime.class).admission();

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

  @Test
  void bytesThatDoNotParseAreBadInput() throws IOException {
    start();

    for (var method : RoundcutServiceGrpc.getServiceDescriptor().getMethods()) {
      FailedCall.ofBadInput(() -> RawCalls.call(channel, method, new byte[] {-1, -1}));
    }
    assertThat(injector.getInstance(ServiceRuntime.class).admission().waiting()).isZero();
  }

  @Test
  void anUnreadReplyLosesItsPlaceAndStaysCountedUntilItsStreamEnds() throws IOException {
    ManualClock clock = new ManualClock();
    try (var runtime =
        new ServiceRuntime(Roundcut.create(), Limits.defaults(), new Timers(clock), stuck -> {})) {
      var loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
      server =
          NettyServerBuilder.forAddress(loopback)
              .addService(new RoundcutService(runtime))
              .build()
              .start();
      channel =
          NettyChannelBuilder.forAddress("127.0.0.1", server.getPort())
              .usePlaintext()
              .flowControlWindow(1 << 16)
              .build();
      Admission admission = runtime.admission();
      var call = channel.newCall(RoundcutServiceGrpc.getSolveMethod(), CallOptions.DEFAULT);
      CountDownLatch headers = new CountDownLatch(1);
      call.start(
          new ClientCall.Listener<>() {
            @Override
            public void onHeaders(Metadata unused) {
              headers.countDown();
            }
          },
          new Metadata());
      call.sendMessage(Requests.withLargeReply(30_000).build());
      call.halfClose();
      Uninterruptibles.awaitUninterruptibly(headers);

      LoopbackServer.await(
          "its place",
          () -> {
            clock.advance(Duration.ofMinutes(1));
            return admission.waiting() == 0;
          });
      assertThat(admission.reservedBytes()).isBetween(250_000L, 300_000L);
      call.cancel("enough", null);
      LoopbackServer.await("its memory", () -> admission.reservedBytes() == 0);
    }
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
