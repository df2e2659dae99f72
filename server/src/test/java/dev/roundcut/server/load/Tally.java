package dev.roundcut.server.load;

import com.google.rpc.RetryInfo;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes the calls of one part of the load run, and counts how they end. Thread-safe. */
final class Tally {
  static final String HEADING =
      "part            calls  wrong  lost  retries  peak MiB  live MiB  seconds";

  private static final int ATTEMPTS = 120;
  private static final int LIVE_HEAP_MIB = 64;

  private final long started = System.nanoTime();
  private final AtomicInteger calls = new AtomicInteger();
  private final AtomicInteger wrong = new AtomicInteger();
  private final AtomicInteger lost = new AtomicInteger();
  private final AtomicInteger retries = new AtomicInteger();
  private long peakMib;
  private long liveMib;

  /** Throws {@link IllegalStateException} at a wrong answer, and gRPC's exceptions at none. */
  interface Action {
    void run() throws Exception;
  }

  /** Runs so many clients at once, and waits for them. */
  static void atOnce(int clients, Action client) throws Exception {
    List<Callable<Void>> all = new ArrayList<>();
    while (all.size() < clients) {
      all.add(
          () -> {
            client.run();
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      for (Future<Void> finished : threads.invokeAll(all)) {
        finished.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  /** Makes a call, again each second while the server advises that. */
  void call(String label, Action call) throws Exception {
    calls.incrementAndGet();
    for (int attempt = 1; ; attempt++) {
      try {
        call.run();
        return;
      } catch (IllegalStateException mistake) {
        wrong.incrementAndGet();
        System.out.println(label + ": " + mistake.getMessage());
        return;
      } catch (StatusException | StatusRuntimeException failure) {
        if (!advisesRetry(failure) || attempt == ATTEMPTS) {
          lost.incrementAndGet();
          System.out.println(label + ": " + failure.getMessage());
          return;
        }
        retries.incrementAndGet();
        Thread.sleep(1000);
      }
    }
  }

  /** Notes the server's peak of resident memory, and the heap that it still holds. */
  void measure(LoadServer server) throws IOException {
    peakMib = server.status("VmHWM:") >> 10;
    liveMib = server.liveHeapMib();
  }

  /** Prints a row under {@link #HEADING}, and says whether the part passed. */
  boolean report(String part) {
    System.out.printf(
        Locale.ROOT,
        "%-14s  %5d  %5d  %4d  %7d  %8d  %8d  %7.0f%n",
        part,
        calls.get(),
        wrong.get(),
        lost.get(),
        retries.get(),
        peakMib,
        liveMib,
        (System.nanoTime() - started) / 1e9);
    return wrong.get() == 0 && lost.get() == 0 && liveMib <= LIVE_HEAP_MIB;
  }

  private static boolean advisesRetry(Exception failure) {
    var status = StatusProto.fromThrowable(failure);
    return status != null
        && status.getDetailsList().stream().anyMatch(detail -> detail.is(RetryInfo.class));
  }
}
