package dev.roundcut.cli.serve;

import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.admission.RequestLimits;
import dev.roundcut.server.errors.SetupException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A flag for each {@link Limit}. */
final class LimitOptions {
  @Option(
      names = "--max-calls",
      paramLabel = "N",
      description = "Calls that run at once (default: twice the cores, at least 4).")
  private @Nullable Long calls;

  @Option(
      names = "--max-queue",
      paramLabel = "N",
      description = "Further calls that may wait (default: 64).")
  private @Nullable Long queue;

  @Option(
      names = "--max-threads",
      paramLabel = "N",
      description = "Threads of one call (default: the cores).")
  private @Nullable Long threads;

  @Option(
      names = "--max-memory-mib",
      paramLabel = "N",
      description = "MiB that all calls may reserve (default: 60%% of the heap).")
  private @Nullable Long memoryMib;

  @Option(
      names = "--max-request-mib",
      paramLabel = "N",
      description = "MiB in the chunks of one call (default: 512).")
  private @Nullable Long requestMib;

  @Option(
      names = "--max-clients",
      paramLabel = "N",
      description = "Rows, listed sites, and nodes (default: 10000000).")
  private @Nullable Long clients;

  @Option(
      names = "--max-dimensions",
      paramLabel = "N",
      description = "Coordinates in a row (default: 4096).")
  private @Nullable Long dimensions;

  @Option(
      names = "--max-matrix-entries",
      paramLabel = "N",
      description = "Values in a matrix, pairs, or edges (default: 25000000).")
  private @Nullable Long matrixEntries;

  @Option(
      names = "--max-centers",
      paramLabel = "N",
      description = "k, and centres that a call lists (default: 10000).")
  private @Nullable Long centers;

  @Option(
      names = "--max-seconds",
      paramLabel = "N",
      description = "Time of one call's work (default: 600).")
  private @Nullable Long seconds;

  @Option(
      names = "--max-check-work",
      paramLabel = "N",
      description = "Distance evaluations of a verification (default: 100000000000).")
  private @Nullable Long checkWork;

  @Option(
      names = "--max-idle-seconds",
      paramLabel = "N",
      description = "Time a client may stall a transfer (default: 60).")
  private @Nullable Long idleSeconds;

  Limits limits() {
    Limits limits = Limits.defaults();
    for (Limit limit : Limit.values()) {
      Long value = given(limit);
      try {
        limits = value == null ? limits : limits.with(limit, value);
      } catch (IllegalArgumentException tooLow) {
        throw new SetupException(RequestLimits.flag(limit) + ": " + tooLow.getMessage(), tooLow);
      }
    }
    return limits;
  }

  private @Nullable Long given(Limit limit) {
    return switch (limit) {
      case CALLS -> calls;
      case QUEUE -> queue;
      case THREADS -> threads;
      case MEMORY_MIB -> memoryMib;
      case REQUEST_MIB -> requestMib;
      case CLIENTS -> clients;
      case DIMENSIONS -> dimensions;
      case MATRIX_ENTRIES -> matrixEntries;
      case CENTERS -> centers;
      case SECONDS -> seconds;
      case CHECK_WORK -> checkWork;
      case IDLE_SECONDS -> idleSeconds;
    };
  }
}
