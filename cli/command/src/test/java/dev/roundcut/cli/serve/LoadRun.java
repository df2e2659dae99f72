package dev.roundcut.cli.serve;

import com.google.rpc.RetryInfo;
import dev.roundcut.cli.serve.LoadCall.Kind;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Makes 2,000 mixed calls from 32 clients to a server with 1 GiB of heap. It exits 1 at a wrong
 * answer, a lost call, a heap that stays full, or threads or resident memory that still grow in the
 * last quarter. Run it on Linux, from the root of a built checkout.
 */
final class LoadRun {
  private static final int CALLS = 2_000;
  private static final int CLIENTS = 32;
  private static final int SAMPLES = 8;
  private static final int ATTEMPTS = 30;
  private static final double MEMORY_GROWTH = 1.1;
  private static final int THREAD_GROWTH = 4;
  private static final int LIVE_HEAP_MIB = 64;

  private final ServerProcess server;
  private final List<Kind> plan = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger wrong = new AtomicInteger();
  private final AtomicInteger lost = new AtomicInteger();
  private final AtomicInteger retries = new AtomicInteger();
  private final Map<Integer, Sample> samples = new ConcurrentSkipListMap<>();

  private record Sample(long threads, long residentMib) {}

  private LoadRun(ServerProcess server) {
    this.server = server;
    for (Kind kind : Kind.values()) {
      plan.addAll(Collections.nCopies(kind.share * CALLS / 100, kind));
    }
    Collections.shuffle(plan, new Random(1));
  }

  public static void main(String[] arguments) throws Exception {
    Path log = Path.of("cli", "command", "target", "load-run.log");
    List<String> command = List.of("./roundcut", "serve", "--port", "0");
    // The heap is resident from the start, so that any growth is native memory.
    var heap = Map.of("JAVA_OPTS", "-Xms1g -Xmx1g -XX:+AlwaysPreTouch");
    boolean passed;
    try (ServerProcess server = new ServerProcess(command, heap, log)) {
      passed = new LoadRun(server).run();
    }
    System.exit(passed ? 0 : 1);
  }

  private boolean run() throws Exception {
    long started = System.nanoTime();
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    Callable<Void> client = this::client;
    for (Future<Void> finished : clients.invokeAll(Collections.nCopies(CLIENTS, client))) {
      finished.get();
    }
    clients.shutdown();
    print("%.0f s", (System.nanoTime() - started) / 1e9);
    print("calls  threads  resident MiB");
    samples.forEach((calls, at) -> print("%5d  %7d  %12d", calls, at.threads, at.residentMib));
    Sample before = samples.get(CALLS * 3 / 4);
    Sample last = samples.get(CALLS);
    long live = liveHeapMib();
    print("live heap at the end: %d MiB", live);
    boolean level =
        live <= LIVE_HEAP_MIB
            && last.threads <= before.threads + THREAD_GROWTH
            && last.residentMib <= before.residentMib * MEMORY_GROWTH;
    print("wrong %s, lost %s, retried after overload %s, level %s", wrong, lost, retries, level);
    return wrong.get() == 0 && lost.get() == 0 && level;
  }

  private Void client() throws InterruptedException, IOException {
    ManagedChannel channel =
        Grpc.newChannelBuilder(server.address, InsecureChannelCredentials.create()).build();
    for (int index = next.getAndIncrement(); index < CALLS; index = next.getAndIncrement()) {
      call(channel, index);
      int calls = done.incrementAndGet();
      if (calls % (CALLS / SAMPLES) == 0) {
        samples.put(calls, new Sample(status("Threads:"), status("VmRSS:") >> 10));
      }
    }
    channel.shutdownNow();
    return null;
  }

  private void call(ManagedChannel channel, int index) throws InterruptedException, IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        new LoadCall(channel, plan.get(index), index).run();
        return;
      } catch (IllegalStateException mistake) {
        wrong.incrementAndGet();
        print("call %d, %s: %s", index, plan.get(index), mistake.getMessage());
        return;
      } catch (StatusException | StatusRuntimeException failure) {
        if (!advisesRetry(failure) || attempt == ATTEMPTS) {
          lost.incrementAndGet();
          print("call %d, %s: %s", index, plan.get(index), failure.getMessage());
          return;
        }
        retries.incrementAndGet();
        Thread.sleep(1000);
      }
    }
  }

  private static boolean advisesRetry(Exception failure) {
    var status = StatusProto.fromThrowable(failure);
    return status != null
        && status.getDetailsList().stream().anyMatch(detail -> detail.is(RetryInfo.class));
  }

  /** The heap that survives a full collection, from the last line of the JVM's histogram. */
  private long liveHeapMib() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String pid = Long.toString(server.process.pid());
    Process histogram = new ProcessBuilder(jcmd, pid, "GC.class_histogram").start();
    String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return Long.parseLong(text.substring(text.lastIndexOf(' ')).strip()) >> 20;
  }

  private long status(String name) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + server.process.pid() + "/status")).stream()
        .filter(line -> line.startsWith(name))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .findFirst()
        .orElseThrow();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
