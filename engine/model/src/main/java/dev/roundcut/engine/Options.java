package dev.roundcut.engine;

import dev.roundcut.spi.InvalidInputException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** How to solve. Immutable. Each {@code with} method refuses a value out of range at once. */
public final class Options {
  private Method method = Method.AUTO;
  private double gap = 0.01;
  private Duration timeLimit = Duration.ofSeconds(30);
  private long workLimit;
  private long seed;
  private int threads;
  private List<Center> start = List.of();

  private Options() {}

  /** The automatic method, a gap of 1%, 30 seconds, no work limit, seed 0, and all cores. */
  public static Options defaults() {
    return new Options();
  }

  /** These options with another algorithm. */
  public Options withMethod(Method method) {
    return changed(copy -> copy.method = Objects.requireNonNull(method));
  }

  /** These options, stopping once this gap is proved: from 0 to 1. */
  public Options withGap(double gap) {
    require(gap >= 0 && gap <= 1, "gap", gap, "give a fraction from 0 to 1, such as 0.01 for 1%");
    return changed(copy -> copy.gap = gap);
  }

  /** These options, stopping after this long. */
  public Options withTimeLimit(Duration limit) {
    require(limit.compareTo(Duration.ZERO) > 0, "time_limit", limit, "give a time above 0");
    return changed(copy -> copy.timeLimit = limit);
  }

  /** These options, stopping after about this many distance evaluations; 0 for no limit. */
  public Options withWorkLimit(long limit) {
    require(limit >= 0, "work_limit", limit, "give a positive count, or 0 for no limit");
    return changed(copy -> copy.workLimit = limit);
  }

  /** These options with other random choices. */
  public Options withSeed(long seed) {
    return changed(copy -> copy.seed = seed);
  }

  /** These options on at most this many threads, the caller's included; 0 for all cores. */
  public Options withThreads(int threads) {
    require(threads >= 0, "threads", threads, "give a positive count, or 0 for all cores");
    return changed(copy -> copy.threads = threads);
  }

  /** These options with centres to start from, of any number. */
  public Options withStart(List<Center> centers) {
    return changed(copy -> copy.start = List.copyOf(centers));
  }

  /** The algorithm. */
  public Method method() {
    return method;
  }

  /** The gap at which to stop. */
  public double gap() {
    return gap;
  }

  /** The time after which to stop. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** The work after which to stop; 0 for no limit. */
  public long workLimit() {
    return workLimit;
  }

  /** The seed of the random choices. */
  public long seed() {
    return seed;
  }

  /** The most threads to use; 0 for all cores. */
  public int threads() {
    return threads;
  }

  /** The centres to start from. */
  public List<Center> start() {
    return start;
  }

  private Options changed(Consumer<Options> change) {
    Options copy = new Options();
    copy.method = method;
    copy.gap = gap;
    copy.timeLimit = timeLimit;
    copy.workLimit = workLimit;
    copy.seed = seed;
    copy.threads = threads;
    copy.start = start;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String field, Object value, String fix) {
    if (!holds) {
      throw new InvalidInputException("options." + field, "it is " + value + "; " + fix);
    }
  }
}
