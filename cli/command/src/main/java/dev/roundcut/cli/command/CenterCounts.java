package dev.roundcut.cli.command;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code -k}: one number of centres, or a range to sweep. */
record CenterCounts(int first, int last, boolean isSweep) {
  private static final int LONGEST_SWEEP = 1000;
  private static final Pattern FORM = Pattern.compile("([-+]?\\d{1,9})(?:\\.\\.(\\d{1,9}))?");

  List<Integer> values() {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  /** Reads {@code 8} or {@code 2..20}. */
  static final class Converter implements ITypeConverter<CenterCounts> {
    @Override
    public CenterCounts convert(String text) {
      Matcher parts = FORM.matcher(text.strip());
      if (!parts.matches()) {
        throw refusal(text, "give a whole number such as 8, or a range such as 2..20");
      }
      int first = Integer.parseInt(parts.group(1));
      boolean isSweep = parts.group(2) != null;
      int last = isSweep ? Integer.parseInt(parts.group(2)) : first;
      if (first < 0) {
        throw refusal(text, "k must be at least 1, or 0 with --existing");
      }
      if (last < first) {
        throw refusal(text, "put the smaller number first");
      }
      if (last - first >= LONGEST_SWEEP) {
        throw refusal(text, "a sweep takes at most " + LONGEST_SWEEP + " values");
      }
      return new CenterCounts(first, last, isSweep);
    }

    private static TypeConversionException refusal(String text, String fix) {
      return new TypeConversionException("'" + text + "'; " + fix);
    }
  }
}
