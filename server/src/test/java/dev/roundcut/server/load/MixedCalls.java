package dev.roundcut.server.load;

import static com.google.common.base.Preconditions.checkState;

import dev.roundcut.server.load.LoadCall.Kind;
import io.grpc.ManagedChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;

/** 2,000 calls of every kind from 32 clients, during which threads and memory must level off. */
final class MixedCalls {
  private static final int CALLS = 2_000;
  private static final int CLIENTS = 32;
  private static final int SAMPLES = 8;
  private static final double MEMORY_GROWTH = 1.1;
  private static final int THREAD_GROWTH = 4;

  private final LoadServer server;
  private final Tally tally;
  private final List<Kind> plan = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final Map<Integer, Usage> samples = new ConcurrentSkipListMap<>();

  private record Usage(long threads, long residentMib) {}

  private MixedCalls(LoadServer server, Tally tally) {
    this.server = server;
    this.tally = tally;
    for (Kind kind : Kind.values()) {
      plan.addAll(Collections.nCopies(kind.share * CALLS / 100, kind));
    }
    Collections.shuffle(plan, new Random(1));
  }

  static void run(Tally tally) throws Exception {
    // The heap is resident from the start, so that any growth is native memory.
    try (LoadServer server = new LoadServer("mixed", "-Xms1g -XX:+AlwaysPreTouch")) {
      MixedCalls mixed = new MixedCalls(server, tally);
      Tally.atOnce(CLIENTS, mixed::client);
      tally.measure(server);
      mixed.requireLevel();
    }
  }

  private void client() throws Exception {
    ManagedChannel channel = server.connect(server.address);
    for (int index = next.getAndIncrement(); index < CALLS; index = next.getAndIncrement()) {
      Kind kind = plan.get(index);
      long seed = index;
      tally.call("call " + index + ", " + kind, () -> new LoadCall(channel, kind, seed).run());
      int calls = done.incrementAndGet();
      if (calls % (CALLS / SAMPLES) == 0) {
        samples.put(calls, new Usage(server.status("Threads:"), server.status("VmRSS:") >> 10));
      }
    }
  }

  private void requireLevel() {
    samples.forEach((calls, usage) -> System.out.println("  after " + calls + " calls: " + usage));
    Usage before = samples.get(CALLS * 3 / 4);
    Usage last = samples.get(CALLS);
    checkState(
        last.threads <= before.threads + THREAD_GROWTH
            && last.residentMib <= before.residentMib * MEMORY_GROWTH,
        "threads or resident memory still grow in the last quarter");
  }
}
