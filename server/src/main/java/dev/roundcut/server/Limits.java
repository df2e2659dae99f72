package dev.roundcut.server;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** A value for each {@link Limit}. Immutable. */
public final class Limits {
  private final Map<Limit, Long> values;

  private Limits(Map<Limit, Long> values) {
    this.values = values;
  }

  /** The values that {@link Limit} gives, for this machine's cores and this JVM's heap. */
  public static Limits defaults() {
    Map<Limit, Long> values = new EnumMap<>(Limit.class);
    for (Limit limit : Limit.values()) {
      values.put(limit, defaultOf(limit));
    }
    return new Limits(values);
  }

  /**
   * These limits with one changed. {@link Long#MAX_VALUE} lifts it.
   *
   * @throws IllegalArgumentException if the value would let no call through
   */
  public Limits with(Limit limit, long value) {
    long least = limit == Limit.QUEUE ? 0 : 1;
    if (value < least) {
      throw new IllegalArgumentException(
          "the limit " + limit + " is " + value + "; give at least " + least);
    }
    Map<Limit, Long> changed = new EnumMap<>(values);
    changed.put(limit, value);
    return new Limits(changed);
  }

  /** The value of a limit. */
  public long get(Limit limit) {
    return Objects.requireNonNull(values.get(limit));
  }

  @Override
  public String toString() {
    return values.toString();
  }

  private static long defaultOf(Limit limit) {
    Runtime runtime = Runtime.getRuntime();
    return switch (limit) {
      case CALLS -> Math.max(4, 2L * runtime.availableProcessors());
      case QUEUE -> 64;
      case THREADS -> runtime.availableProcessors();
      case MEMORY_MIB -> Math.max(1, (runtime.maxMemory() >> 20) * 6 / 10);
      case REQUEST_MIB -> 512;
      case CLIENTS -> 10_000_000;
      case DIMENSIONS -> 4_096;
      case MATRIX_ENTRIES -> 25_000_000;
      case CENTERS -> 10_000;
      case SECONDS -> 600;
      case CHECK_WORK -> 100_000_000_000L;
      case IDLE_SECONDS -> 60;
    };
  }
}
