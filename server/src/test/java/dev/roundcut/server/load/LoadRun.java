package dev.roundcut.server.load;

import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Runs the parts that its arguments name, or all, each against a new server on loopback. It exits 1
 * at a wrong answer, a lost call, or a heap that stays full. Run it on Linux, from the root of a
 * built checkout; {@code -Dlauncher=PATH} tests another build.
 */
final class LoadRun {
  private interface Part {
    void run(Tally tally) throws Exception;
  }

  private static final Map<String, Part> PARTS =
      ImmutableMap.of(
          "mixed", MixedCalls::run,
          "chunks", HardCalls::chunks,
          "messages", HardCalls::messages,
          "plugins", HardCalls::plugins,
          "slow", HardCalls::slowClients,
          "shutdown", HardCalls::shutdown);

  private LoadRun() {}

  public static void main(String[] arguments) throws Exception {
    Collection<String> chosen = arguments.length == 0 ? PARTS.keySet() : List.of(arguments);
    if (!PARTS.keySet().containsAll(chosen)) {
      System.err.println("usage: LoadRun [PART...], with parts from " + PARTS.keySet());
      System.exit(2);
    }
    System.out.println(Tally.HEADING);
    boolean passed = true;
    for (String name : chosen) {
      Tally tally = new Tally();
      try {
        PARTS.get(name).run(tally);
      } catch (IllegalStateException failed) {
        System.out.println(name + ": " + failed.getMessage());
        passed = false;
      }
      passed &= tally.report(name);
    }
    System.exit(passed ? 0 : 1);
  }
}
