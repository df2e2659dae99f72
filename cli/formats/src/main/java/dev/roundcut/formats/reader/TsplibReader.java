package dev.roundcut.formats.reader;

import dev.roundcut.formats.layout.Distances;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.Lines;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reinelt's TSPLIB format. Distances are unrounded, whatever EDGE_WEIGHT_TYPE says. Coordinates are
 * planar, but on the globe those of GEO are latitude and longitude in degrees and minutes. The
 * columns are id, x, y, perhaps z, and demand if the file has that section.
 */
public final class TsplibReader {
  private static final Pattern SECTION = Pattern.compile("(?i)([A-Z_]+_SECTION|EOF)\\b\\s*:?(.*)");
  private static final Pattern KEY = Pattern.compile("(?is)([A-Z_]+)\\s*+:?(.*)");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final int LINES_TO_JUDGE = 100;

  private final Source source;
  private final Map<String, String> keys = new HashMap<>();
  private final List<Column> nodes = new ArrayList<>();
  private final IntStream.Builder nodeLines = IntStream.builder();
  private final Map<String, Double> demands = new HashMap<>();
  private final DoubleStream.Builder entries = DoubleStream.builder();
  private final boolean globe;
  private long entryCount;

  private TsplibReader(Source source, boolean globe) {
    this.globe = globe;
    this.source = source;
  }

  /** Whether a section of nodes or distances begins among the first lines. */
  public static boolean isEvident(Source source) {
    try (Lines lines = source.lines()) {
      for (String line; lines.number() < LINES_TO_JUDGE && (line = lines.nextFilled()) != null; ) {
        if (SECTION.matcher(line).matches()
            && line.matches("(?i)(NODE|EDGE|DISPLAY|FIXED_EDGES|DEMAND|DEPOT)_.*")) {
          return true;
        }
        if (!Character.isLetter(line.charAt(0))) {
          return false;
        }
      }
      return false;
    }
  }

  /** The points or the matrix. {@code globe} says whether the metric is the great circle. */
  public static FileData read(Source source, boolean globe) {
    TsplibReader file = new TsplibReader(source, globe);
    try (Lines lines = source.lines()) {
      String section = "";
      for (String line; !section.equals("EOF") && (line = lines.nextFilled()) != null; ) {
        section = file.take(line, section, lines.number());
      }
    }
    return file.entryCount > 0 || file.key("EDGE_WEIGHT_TYPE").equals("EXPLICIT")
        ? file.matrix()
        : file.points();
  }

  /** Takes in one line, and returns the section that the next one is in. */
  private String take(String line, String section, int number) {
    if (Character.isLetter(line.charAt(0))) {
      Matcher start = SECTION.matcher(line);
      if (start.matches()) {
        String name = start.group(1).toUpperCase(Locale.ROOT);
        String rest = start.group(2).strip();
        if (!rest.isEmpty()) {
          takeData(rest, name, number);
        }
        return name;
      }
      Matcher key = KEY.matcher(line);
      if (key.matches() && (section.isEmpty() || line.contains(":"))) {
        keys.put(key.group(1).toUpperCase(Locale.ROOT), key.group(2).strip());
        return "";
      }
    }
    takeData(line, section, number);
    return section;
  }

  private void takeData(String line, String section, int number) {
    String[] words = BLANKS.split(line, -1);
    switch (section) {
      case "" ->
          throw source.fault(
              number,
              MessageText.quoted(line) + " is no TSPLIB line \"KEY: value\"; check --format");
      case "NODE_COORD_SECTION" -> takeNode(words, number);
      case "DEMAND_SECTION" -> {
        if (words.length != 2) {
          throw source.fault(
              number, MessageText.quoted(line) + " is no demand; give a node and a number");
        }
        demands.put(words[0], value(words[1], ValueRange.NUMBER, number));
      }
      case "EDGE_WEIGHT_SECTION" -> {
        entryCount += words.length;
        SizeLimit.CELLS.check(entryCount, source.name());
        Arrays.stream(words).forEach(word -> entries.add(value(word, ValueRange.DISTANCE, number)));
      }
      default -> {} // Drawing positions, depots and tours do not bear on the clustering.
    }
  }

  private void takeNode(String[] words, int number) {
    if (nodes.isEmpty()) {
      for (String name : List.of("id", "x", "y", "z").subList(0, words.length == 4 ? 4 : 3)) {
        nodes.add(new Column(name, nodes.size()));
      }
    }
    if (words.length != nodes.size()) {
      throw source.fault(
          number,
          "it has %s; give a node and %s coordinates"
              .formatted(MessageText.count(words.length, "field"), nodes.size() - 1));
    }
    SizeLimit.ROWS.check(nodes.get(0).size() + 1L, source.name());
    nodes.get(0).add(words[0]);
    for (int axis = 1; axis < words.length; axis++) {
      nodes.get(axis).add(value(words[axis], ValueRange.NUMBER, number));
    }
    nodeLines.add(number);
  }

  private FileData points() {
    if (nodes.isEmpty()) {
      throw source.fault("it has no NODE_COORD_SECTION or EDGE_WEIGHT_SECTION; check --format");
    }
    Column ids = nodes.get(0);
    if (keys.containsKey("DIMENSION") && dimension() != ids.size()) {
      throw source.fault(
          "its DIMENSION is %s, and it lists %s; correct the one or the other"
              .formatted(dimension(), MessageText.count(ids.size(), "node")));
    }
    String type = key("EDGE_WEIGHT_TYPE");
    boolean geographic = globe && type.startsWith("GEO");
    if (geographic && type.equals("GEO")) {
      nodes.replaceAll(column -> column == ids ? ids : inDegrees(column));
      source.note("its GEO coordinates are read as latitude and longitude in degrees and minutes");
    } else if (!geographic
        && !type.isEmpty()
        && !type.startsWith("EUC_")
        && !type.startsWith("CEIL_")) {
      String advice =
          type.startsWith("GEO") ? "--metric great-circle applies it" : "--metric decides";
      source.note("EDGE_WEIGHT_TYPE " + MessageText.plain(type) + " is not applied; " + advice);
    }
    List<Column> coordinates = List.copyOf(nodes.subList(1, nodes.size()));
    int[] lines = nodeLines.build().toArray();
    Table table =
        Table.of(
            source, withDemand(nodes), row -> "line " + lines[row], DecimalMarkDetector.UNKNOWN);
    return new PointData(table, coordinates, ids, geographic, null);
  }

  /** 10.50 is 10 degrees and 50 minutes, and -10.50 the same to the south or west. */
  private static Column inDegrees(Column written) {
    Column degrees = new Column(written.name(), written.index());
    for (int row = 0; row < written.size(); row++) {
      double fraction = written.value(row) % 1;
      degrees.add(written.value(row) - fraction + fraction * 100 / 60);
    }
    return degrees;
  }

  private FileData matrix() {
    int size = dimension();
    SizeLimit.TSPLIB_NODES.check(size, source.name());
    EdgeWeightFormat layout = layout();
    if (entryCount != layout.entries(size)) {
      throw source.fault(
          "%s of DIMENSION %s takes %s distances, and there are %s; correct the one or the other"
              .formatted(layout, size, layout.entries(size), entryCount));
    }
    Column ids = new Column("id", 0);
    IntStream.rangeClosed(1, size).forEach(ids::add);
    Table clients =
        Table.of(
            source,
            withDemand(List.of(ids)),
            row -> "node " + (row + 1),
            DecimalMarkDetector.UNKNOWN);
    double[] values = layout.unpack(entries.build().toArray(), size);
    Distances.Direct rows =
        (client, visitor) -> {
          for (int site = 0; site < size; site++) {
            visitor.visit(site, values[client * size + site]);
          }
        };
    return new FileData.DistanceData(
        clients, ids.texts(), List.of(), rows, "a TSPLIB matrix of distances", OptionalInt.empty());
  }

  private List<Column> withDemand(List<Column> columns) {
    List<Column> all = new ArrayList<>(columns);
    if (!demands.isEmpty()) {
      Column demand = new Column("demand", all.size());
      all.get(0).texts().forEach(id -> demand.add(demands.getOrDefault(id, Double.NaN)));
      all.add(demand);
    }
    return all;
  }

  private EdgeWeightFormat layout() {
    String name = key("EDGE_WEIGHT_FORMAT");
    for (EdgeWeightFormat layout : EdgeWeightFormat.values()) {
      if (layout.name().equals(name)) {
        return layout;
      }
    }
    throw source.fault(
        "its EDGE_WEIGHT_FORMAT is %s; give one of %s"
            .formatted(MessageText.quoted(name), Arrays.toString(EdgeWeightFormat.values())));
  }

  private String key(String name) {
    return keys.getOrDefault(name, "").toUpperCase(Locale.ROOT);
  }

  private int dimension() {
    double size = Numeral.strict(key("DIMENSION"));
    if (!(size >= 1) || size != Math.rint(size)) {
      throw source.fault(
          "its DIMENSION is "
              + MessageText.quoted(key("DIMENSION"))
              + "; give the number of nodes");
    }
    SizeLimit.ROWS.check((long) size, source.name());
    return (int) size;
  }

  private double value(String word, ValueRange range, int line) {
    double value = Numeral.strict(word);
    if (!range.holds(value)) {
      throw source.fault(
          line,
          Double.isNaN(value)
              ? MessageText.quoted(word) + " is not a number; write one with a decimal point"
              : range.fault(value));
    }
    return value;
  }
}
