package dev.roundcut.server.load;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.SleepingObjective;
import com.google.common.util.concurrent.RateLimiter;
import com.google.protobuf.ByteString;
import dev.roundcut.server.ExchangeClient;
import dev.roundcut.server.Requests;
import dev.roundcut.server.SlowLink;
import dev.roundcut.server.SlowLink.Pace;
import dev.roundcut.spi.Objective;
import dev.roundcut.v1.Chunk;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.wire.mapping.Chunks;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ClientInterceptors;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** The parts of the load run that press on one of the server's edges. Each optimum is 0. */
final class HardCalls {
  private static final int LARGE_CLIENTS = 12;
  private static final int WIDTH = 64;
  private static final int SLOW_CLIENTS = 4;
  private static final int LINK_BYTES_PER_SECOND = 250_000;
  private static final int DEADLINE_SECONDS = 60;

  /** A request of 2.9 MB, and a reply of 1.6 MB. */
  private static final int SLOW_ROWS = 180_000;

  private HardCalls() {}

  /** Twelve uploads of 73 MiB in chunks of 1 MiB at once, and then one of 520 MiB. */
  static void chunks(Tally tally) throws Exception {
    int rows = 150_000;
    List<Chunk> call = Chunks.of(Requests.call(Requests.twoPlaces(rows, WIDTH)));
    var mebibyte = Chunk.newBuilder().setData(ByteString.copyFrom(new byte[1 << 20])).build();
    try (LoadServer server = new LoadServer("chunks", "")) {
      Tally.atOnce(
          LARGE_CLIENTS,
          () -> {
            Channel channel = withDeadline(server.connect(server.address));
            tally.call("73 MiB", () -> check(upload(channel, call), rows));
          });
      Channel channel = withDeadline(server.connect(server.address));
      tally.call(
          "520 MiB",
          failing(
              Status.Code.INVALID_ARGUMENT,
              () -> upload(channel, Collections.nCopies(520, mebibyte))));
      tally.measure(server);
    }
  }

  /** Twelve messages of 64 MiB at once. */
  static void messages(Tally tally) throws Exception {
    int rows = (64 << 20) / Double.BYTES / WIDTH;
    SolveRequest request = Requests.twoPlaces(rows, WIDTH).build();
    try (LoadServer server = new LoadServer("messages", "")) {
      Tally.atOnce(
          LARGE_CLIENTS,
          () -> {
            Channel channel = server.connect(server.address);
            tally.call("64 MiB", () -> check(solve(channel, request), rows));
          });
      tally.measure(server);
    }
  }

  /** Eight calls to a plugin that sleeps, eight that it sleeps through interrupts, and others. */
  static void plugins(Tally tally) throws Exception {
    try (LoadServer server = new LoadServer("plugins", "", "--plugins", sleepingPlugin())) {
      Channel channel = server.connect(server.address);
      for (String deaf : List.of("0", "1")) {
        SolveRequest.Builder builder = Requests.pairs("sleeping");
        builder.getProblemBuilder().putParameters("deaf", deaf);
        builder.getOptionsBuilder().getTimeLimitBuilder().setSeconds(1);
        SolveRequest sleeping = builder.build();
        Tally.atOnce(
            8,
            () ->
                tally.call(
                    "sleeping", failing(Status.Code.INTERNAL, () -> solve(channel, sleeping))));
        Tally.atOnce(
            8,
            () ->
                tally.call(
                    "after it",
                    () -> check(solve(channel, Requests.twoPlaces(100, 1).build()), 100)));
      }
      tally.measure(server);
      checkState(server.logLinesWith("its place is given up") == 8, "stuck calls are not logged");
    }
  }

  /** With an idle limit of 3 s: four calls on slow links, and four whose replies nobody reads. */
  static void slowClients(Tally tally) throws Exception {
    SolveRequest request = Requests.withLargeReply(SLOW_ROWS).build();
    try (LoadServer server = new LoadServer("slow", "", "--max-idle-seconds", "3")) {
      for (int unread = 0; unread < SLOW_CLIENTS; unread++) {
        var call =
            server
                .connect(server.address)
                .newCall(RoundcutServiceGrpc.getSolveMethod(), CallOptions.DEFAULT);
        call.start(new ClientCall.Listener<>() {}, new Metadata());
        call.sendMessage(request);
        call.halfClose();
      }
      Tally.atOnce(
          SLOW_CLIENTS,
          () -> {
            try (SlowLink link = new SlowLink(server.address, slow(), slow())) {
              tally.call(
                  "slow link",
                  () -> check(solve(server.connect(link.address()), request), SLOW_ROWS));
            }
          });
      long ended = server.logLinesWith("CLIENT_IDLE");
      for (int unread = 0; unread < SLOW_CLIENTS; unread++) {
        boolean wasEnded = unread < ended;
        tally.call("unread", () -> checkState(wasEnded, "the call was never ended"));
      }
      tally.measure(server);
    }
  }

  /** SIGTERM while a reply is on a slow link. */
  static void shutdown(Tally tally) throws Exception {
    SolveRequest request = Requests.withLargeReply(SLOW_ROWS).build();
    try (LoadServer server = new LoadServer("shutdown", "")) {
      Pace slow = slow();
      AtomicLong passed = new AtomicLong();
      Pace signalling =
          bytes -> {
            slow.await(bytes);
            long total = passed.addAndGet(bytes);
            if (total >= LINK_BYTES_PER_SECOND && total - bytes < LINK_BYTES_PER_SECOND) {
              server.process.toHandle().destroy();
            }
          };
      tally.call(
          "before it", () -> check(solve(server.connect(server.address), request), SLOW_ROWS));
      tally.measure(server);
      try (SlowLink link = new SlowLink(server.address, Pace.FULL, signalling)) {
        tally.call(
            "at SIGTERM", () -> check(solve(server.connect(link.address()), request), SLOW_ROWS));
      }
      checkState(server.process.waitFor(DEADLINE_SECONDS, TimeUnit.SECONDS), "the server stays");
    }
  }

  private static Result solve(Channel channel, SolveRequest request) {
    return RoundcutServiceGrpc.newBlockingStub(withDeadline(channel)).solve(request).getResult();
  }

  private static Result upload(Channel channel, List<Chunk> chunks) throws Exception {
    return new ExchangeClient(channel).send(chunks).reply().getSolve().getResult();
  }

  private static void check(Result result, int rows) {
    checkState(result.getAssignmentsCount() == rows, "assignments are missing");
    checkState(result.getCost() == 0 && result.getLowerBound() == 0, "the optimum is 0");
  }

  /** A call whose right answer is an error with this code. */
  private static Tally.Action failing(Status.Code code, Tally.Action call) {
    return () -> {
      try {
        call.run();
      } catch (StatusException | StatusRuntimeException failure) {
        if (Status.fromThrowable(failure).getCode() == code) {
          return;
        }
        throw failure;
      }
      throw new IllegalStateException("it succeeded");
    };
  }

  private static Channel withDeadline(Channel channel) {
    return ClientInterceptors.intercept(
        channel,
        new ClientInterceptor() {
          @Override
          public <I, O> ClientCall<I, O> interceptCall(
              MethodDescriptor<I, O> method, CallOptions options, Channel next) {
            return next.newCall(
                method, options.withDeadlineAfter(DEADLINE_SECONDS, TimeUnit.SECONDS));
          }
        });
  }

  private static Pace slow() {
    return RateLimiter.create(LINK_BYTES_PER_SECOND)::acquire;
  }

  /** Writes the plugin's jar, and gives its directory. */
  private static String sleepingPlugin() throws IOException {
    Path directory = Files.createDirectories(LoadServer.FOLDER.resolve("plugins"));
    String type = SleepingObjective.class.getName();
    String file = type.replace('.', '/') + ".class";
    try (var jar = new JarOutputStream(Files.newOutputStream(directory.resolve("sleeping.jar")));
        InputStream code = ClassLoader.getSystemResourceAsStream(file)) {
      jar.putNextEntry(new JarEntry(file));
      code.transferTo(jar);
      jar.putNextEntry(new JarEntry("META-INF/services/" + Objective.class.getName()));
      jar.write(type.getBytes(UTF_8));
    }
    return directory.toString();
  }
}
