package dev.roundcut.cli.command;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a positive time such as {@code 500ms}, {@code 1.5m} or, in seconds, {@code 30}. */
final class TimeSpan implements ITypeConverter<Duration> {
  private static final Pattern FORM = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|m|min|h|)");

  @Override
  public Duration convert(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
      throw new TypeConversionException(
          "'" + text + "'; give a time above 0, such as 500ms, 30s, 5m or 1h");
    }
    double unit =
        switch (parts.group(2)) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    return Duration.ofNanos((long) Math.ceil(Double.parseDouble(parts.group(1)) * unit));
  }
}
