package dev.roundcut.cli.input;

import dev.roundcut.v1.Column;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import dev.roundcut.v1.Points;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file and the flags that say how to read it. */
public final class InputOptions {
  @Parameters(index = "0", paramLabel = "FILE")
  private String file = "-";

  @Option(names = "--columns", split = ",")
  private List<String> columns = List.of();

  @Option(names = "--weight")
  private @Nullable String weight;

  @Option(names = "--metric")
  private String metric = "euclidean";

  @Option(names = "--centers")
  private String centers = "anywhere";

  /** Reads the file, with the given further columns, and tells the notes what it chose. */
  public Input read(Set<String> parameterColumns, Consumer<String> notes) {
    List<String[]> all = cells(Path.of(file));
    List<String> header = List.of(all.get(0));
    List<String[]> rows = all.subList(1, all.size());
    List<String> names = columns.isEmpty() ? header : columns;
    Points.Builder points = Points.newBuilder().setDimension(names.size());
    points.setMetric(Metric.valueOf("METRIC_" + metric.toUpperCase(Locale.ROOT).replace('-', '_')));
    rows.forEach(r -> names.forEach(n -> points.addCoordinates(value(r, header, n))));
    Instance.Builder instance = Instance.newBuilder().setPoints(points);
    instance.setPlacement(Placement.valueOf("PLACEMENT_" + centers.toUpperCase(Locale.ROOT)));
    String weights = weight;
    if (weights != null) {
      rows.forEach(r -> instance.addWeights(value(r, header, weights)));
    }
    for (String name : parameterColumns) {
      Column.Builder column = Column.newBuilder();
      rows.forEach(r -> column.addValues(value(r, header, name)));
      instance.putColumns(name, column.build());
    }
    notes.accept("using columns " + String.join(", ", names));
    return new Input(instance.build(), names);
  }

  /** The files that {@link #read} opens. */
  public List<Path> files() {
    return List.of(Path.of(file));
  }

  private static double value(String[] row, List<String> header, String name) {
    return Double.parseDouble(row[header.indexOf(name)]);
  }

  static List<String[]> cells(Path path) {
    try {
      return Files.readAllLines(path).stream().map(line -> line.split(",", -1)).toList();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + path + ": " + e.getMessage());
    }
  }
}
