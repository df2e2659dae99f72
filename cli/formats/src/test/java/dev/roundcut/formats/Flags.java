package dev.roundcut.formats;

import dev.roundcut.formats.delimited.Delimiter;
import dev.roundcut.formats.delimited.LineSet;
import dev.roundcut.formats.delimited.TableSettings;
import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.input.InputReader;
import dev.roundcut.formats.input.ReadOptions;
import dev.roundcut.formats.input.SitingOptions;
import dev.roundcut.formats.input.SpaceOptions;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.InputFormat;
import dev.roundcut.formats.table.DecimalMark;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** A file with options, spelled as the flags that the messages name. */
final class Flags {
  private final Path file;
  private final Map<String, String> values = new HashMap<>();

  /** Takes {@code --name=value}, {@code --name value} and {@code --name}, in any grouping. */
  Flags(String file, String... flags) {
    this.file = Path.of(file);
    for (String flag : (" " + String.join(" ", flags)).split(" --", -1)) {
      String[] parts = flag.strip().split("[= ]", 2);
      values.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
  }

  Input read(Set<String> parameters, Consumer<String> notes) {
    List<String> columns = value("columns", list -> List.of(list.split(",", -1)), List.of());
    ReadOptions options =
        new ReadOptions(
            constant("format", InputFormat::valueOf),
            new ColumnChoices(columns, values.get("weight"), values.get("id"), parameters),
            new SpaceOptions(
                constant("metric", name -> Metric.valueOf("METRIC_" + name)),
                values.containsKey("standardize"),
                Objects.requireNonNullElse(
                    constant("centers", name -> Placement.valueOf("PLACEMENT_" + name)),
                    Placement.PLACEMENT_UNSPECIFIED),
                value("sites", Path::of, null)),
            new SitingOptions(
                value("clients", Path::of, null),
                values.get("site-id"),
                value("existing", Path::of, null),
                values.get("site-cost"),
                values.get("max-distance")),
            new TableSettings(
                constant("delimiter", Delimiter::valueOf),
                constant("decimal", DecimalMark::valueOf),
                null,
                negatable("header"),
                value("skip", LineSet::parse, LineSet.NONE),
                value("keep", LineSet::parse, LineSet.NONE),
                values.containsKey("skip-incomplete")),
            value("encoding", Charset::forName, null),
            values.get("sheet"),
            negatable("directed"));
    return InputReader.read(file, options, notes);
  }

  private <T> T value(String name, Function<String, T> parser, T absent) {
    return values.containsKey(name) ? parser.apply(values.get(name)) : absent;
  }

  private <T> T constant(String name, Function<String, T> parser) {
    return value(name, text -> parser.apply(text.toUpperCase(Locale.ROOT).replace('-', '_')), null);
  }

  private Boolean negatable(String name) {
    return value(name, empty -> true, value("no-" + name, empty -> false, null));
  }
}
