package dev.roundcut.examples.embedded;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Solves with the caller's distance function, on the caller's executor. */
public final class OwnDistance {
  private static final int LOOP_KM = 100;
  private static final int[] STOPS_KM = {2, 5, 30, 34, 35, 61, 66, 70, 97};

  private OwnDistance() {}

  /** Chooses three stops of a one-way loop, to which the others drive. */
  public static void main(String[] args) {
    Instance stops = Instance.ofDistances(STOPS_KM.length, OwnDistance::drive);
    Problem problem = Problem.of("k-median", stops).with("k", 3);
    Options options = Options.defaults().withGap(0.001).withTimeLimit(Duration.ofSeconds(10));
    // Any thread may call control.stop() for the best answer so far, or control.cancel().
    Control control = new Control(progress -> System.err.println("cost " + progress.cost()));

    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      Result result = Roundcut.create().withExecutor(pool).solve(problem, options, control);
      for (Center center : result.centers()) {
        System.out.println("centre: km " + STOPS_KM[center.site().orElseThrow()]);
      }
      System.out.printf(Locale.ROOT, "cost: %.2f%n", result.cost());
      System.out.printf(Locale.ROOT, "lower bound: %.2f%n", result.lowerBound());
    } finally {
      pool.shutdown();
    }
  }

  /** Not symmetric, and it need not be: the bound holds for any costs. */
  private static double drive(int from, int to) {
    return Math.floorMod(STOPS_KM[to] - STOPS_KM[from], LOOP_KM);
  }
}
