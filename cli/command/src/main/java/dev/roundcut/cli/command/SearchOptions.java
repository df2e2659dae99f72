package dev.roundcut.cli.command;

import com.google.protobuf.util.Durations;
import dev.roundcut.v1.Method;
import dev.roundcut.v1.SolveOptions;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how to solve, and when to stop. The server checks their ranges. */
final class SearchOptions {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = Methods.class,
      completionCandidates = Methods.class,
      description =
          "auto (default) searches and tightens; ellipsoid and simplex run the rounding algorithm"
              + " alone.")
  private Method method = Method.METHOD_AUTO;

  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      converter = Share.class,
      description = "Stop once this gap is proved: 0.01 (default), or as a percentage, 1%%.")
  private @Nullable Double gap;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "Stop after this long: 500ms, 30s (default), 5m or 1h.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop after about N distance evaluations, at the same point on any machine.")
  private long workLimit;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the random choices (default 0).")
  private long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: all cores).")
  private int threads;

  SolveOptions.Builder toMessage() {
    SolveOptions.Builder options =
        SolveOptions.newBuilder()
            .setMethod(method)
            .setWorkLimit(workLimit)
            .setSeed(seed)
            .setThreads(threads);
    if (gap != null) {
      options.setGap(gap);
    }
    if (timeLimit != null) {
      options.setTimeLimit(Durations.fromNanos(timeLimit.toNanos()));
    }
    return options;
  }

  /** Reads and lists the methods' names. */
  static final class Methods implements ITypeConverter<Method>, Iterable<String> {
    private static final List<String> NAMES = List.of("auto", "ellipsoid", "simplex");

    @Override
    public Method convert(String text) {
      if (!NAMES.contains(text.toLowerCase(Locale.ROOT))) {
        throw new TypeConversionException(
            "'" + text + "'; choose one of " + String.join(", ", NAMES));
      }
      return Method.valueOf("METHOD_" + text.toUpperCase(Locale.ROOT));
    }

    @Override
    public Iterator<String> iterator() {
      return NAMES.iterator();
    }
  }

  /** Reads {@code 0.01} or {@code 1%}. */
  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      boolean percent = text.endsWith("%");
      try {
        BigDecimal number = new BigDecimal(text.substring(0, text.length() - (percent ? 1 : 0)));
        return number.scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "'; give a share such as 0.01, or 1%");
      }
    }
  }
}
