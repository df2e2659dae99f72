package dev.roundcut.cli.input;

import dev.roundcut.formats.delimited.Delimiter;
import dev.roundcut.formats.delimited.LineSet;
import dev.roundcut.formats.layout.InputFormat;
import dev.roundcut.formats.table.DecimalMark;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values that the input flags take, for picocli to convert and to complete. */
final class FlagValues {
  private FlagValues() {}

  /** Constants that go by their names in lower case, with hyphens, and perhaps by a sign. */
  abstract static class Named<T extends Enum<T>> implements ITypeConverter<T>, Iterable<String> {
    private final Map<String, T> byName = new LinkedHashMap<>();
    private final Map<String, T> bySign;

    Named(List<T> constants, Map<String, T> bySign) {
      this.bySign = bySign;
      for (T constant : constants) {
        String name = constant.name().replaceFirst("^(METRIC|PLACEMENT)_", "");
        byName.put(name.toLowerCase(Locale.ROOT).replace('_', '-'), constant);
      }
    }

    @Override
    public T convert(String value) {
      T constant = bySign.getOrDefault(value, byName.get(value.toLowerCase(Locale.ROOT)));
      if (constant == null) {
        throw new TypeConversionException("'" + value + "' is none of " + String.join(", ", this));
      }
      return constant;
    }

    @Override
    public Iterator<String> iterator() {
      return byName.keySet().iterator();
    }
  }

  static final class Formats extends Named<InputFormat> {
    Formats() {
      super(List.of(InputFormat.values()), Map.of());
    }
  }

  static final class Metrics extends Named<Metric> {
    Metrics() {
      super(
          List.of(
              Metric.METRIC_EUCLIDEAN,
              Metric.METRIC_MANHATTAN,
              Metric.METRIC_CHEBYSHEV,
              Metric.METRIC_GREAT_CIRCLE),
          Map.of());
    }
  }

  static final class Placements extends Named<Placement> {
    Placements() {
      super(List.of(Placement.PLACEMENT_ANYWHERE, Placement.PLACEMENT_CLIENTS), Map.of());
    }
  }

  static final class Delimiters extends Named<Delimiter> {
    Delimiters() {
      super(
          List.of(Delimiter.values()),
          Map.of(
              ",", Delimiter.COMMA,
              ";", Delimiter.SEMICOLON,
              "|", Delimiter.PIPE,
              "\t", Delimiter.TAB,
              "\\t", Delimiter.TAB,
              " ", Delimiter.BLANKS));
    }
  }

  static final class DecimalMarks extends Named<DecimalMark> {
    DecimalMarks() {
      super(List.of(DecimalMark.values()), Map.of(".", DecimalMark.POINT, ",", DecimalMark.COMMA));
    }
  }

  static final class LineSets implements ITypeConverter<LineSet> {
    @Override
    public LineSet convert(String value) {
      try {
        return LineSet.parse(value);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + value + "': " + e.getMessage());
      }
    }
  }

  static final class Charsets implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String value) {
      try {
        return Charset.forName(value);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + value + "' is no encoding; give one such as utf-8, windows-1251 or shift_jis");
      }
    }
  }
}
