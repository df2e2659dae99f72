package dev.roundcut.wire.mapping;

import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.SolveOptions;
import java.time.Duration;

/** Options from their message. */
public final class OptionsMapping {
  private static final int NANOS_PER_SECOND = 1_000_000_000;

  private OptionsMapping() {}

  /** The options that a message gives, with defaults for what it leaves unset. */
  public static Options read(SolveOptions message) {
    Method method =
        switch (message.getMethod()) {
          case METHOD_UNSPECIFIED, METHOD_AUTO -> Method.AUTO;
          case METHOD_ELLIPSOID -> Method.ELLIPSOID;
          case METHOD_SIMPLEX -> Method.SIMPLEX;
          case UNRECOGNIZED ->
              throw Fields.unknownValue("options.method", message.getMethodValue());
        };
    Options options =
        Options.defaults()
            .withMethod(method)
            .withWorkLimit(message.getWorkLimit())
            .withSeed(message.getSeed())
            .withThreads(message.getThreads())
            .withStart(ResultMapping.readCenters(message.getStartList()));
    if (message.hasGap()) {
      options = options.withGap(message.getGap());
    }
    return message.hasTimeLimit() ? options.withTimeLimit(time(message.getTimeLimit())) : options;
  }

  private static Duration time(com.google.protobuf.Duration limit) {
    long seconds = limit.getSeconds();
    int nanos = limit.getNanos();
    if (seconds < 0 || nanos < 0 || nanos >= NANOS_PER_SECOND) {
      throw new InvalidInputException(
          "options.time_limit",
          "it is " + seconds + " s and " + nanos + " ns; give a time above 0, its nanos under 1e9");
    }
    return Duration.ofSeconds(seconds, nanos);
  }
}
