package dev.roundcut.cli.connect;

import dev.roundcut.server.hosting.InProcessHost;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.ListObjectivesRequest;
import dev.roundcut.v1.Objective;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Reply;
import dev.roundcut.v1.RoundcutServiceGrpc;
import io.grpc.ManagedChannel;
import io.grpc.StatusRuntimeException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A way to the service, for one call at a time. Each method may throw {@link CallFailure}. */
public final class Connection implements AutoCloseable {
  private static final int LISTING_SECONDS = 60;

  private final ManagedChannel channel;
  private final String server;
  private final @Nullable InProcessHost host;
  private @Nullable ExchangeCall running;
  private boolean stopped;

  Connection(InProcessHost host) {
    this.channel = host.connect();
    this.server = "the solver";
    this.host = host;
  }

  Connection(ManagedChannel channel, String address) {
    this.channel = channel;
    this.server = "the server at " + address;
    this.host = null;
  }

  /** The objectives, sorted by name. */
  public List<Objective> objectives() {
    try {
      return RoundcutServiceGrpc.newBlockingStub(channel)
          .withDeadlineAfter(LISTING_SECONDS, TimeUnit.SECONDS)
          .listObjectives(ListObjectivesRequest.getDefaultInstance())
          .getObjectivesList();
    } catch (StatusRuntimeException failed) {
      throw CallFailure.of(failed.getStatus(), failed.getTrailers(), server);
    }
  }

  /** Runs a call of any size to its end, and reports progress on this thread. */
  public Reply run(Call call, Consumer<Progress> progress) {
    ExchangeCall exchange = new ExchangeCall(channel, server);
    synchronized (this) {
      running = exchange;
      if (stopped) {
        exchange.stop();
      }
    }
    try {
      return exchange.run(
          host == null ? ExchangeCall.inChunks(call) : ExchangeCall.whole(call), progress);
    } catch (CallFailure failure) {
      throw OlderServer.explain(failure, call, server);
    }
  }

  /** Asks the running solve, and every later one, for its best answer. Any thread may call it. */
  public synchronized void stop() {
    stopped = true;
    if (running != null) {
      running.stop();
    }
  }

  @Override
  public void close() {
    channel.shutdownNow();
    if (host != null) {
      host.close();
    }
  }
}
