package dev.roundcut.formats.reader;

import dev.roundcut.formats.layout.Distances;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.layout.Links;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.Lines;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A p-median graph from Beasley's OR-Library: a line "nodes edges p", then a line "i j cost" for
 * each undirected edge. Of a repeated edge the last cost counts, as in the published optima.
 */
public final class OrLibraryReader {
  private static final Pattern LINE = Pattern.compile("(\\d{1,9})\\s+(\\d{1,9})\\s+(\\S+)");
  private static final int LINES_TO_JUDGE = 200;

  /** So many lines that fit the first one are no coincidence, even if their count is off. */
  private static final int TELLING_LINES = 30;

  /** Two whole numbers and a third, as on every line. */
  private record Triple(int first, int second, double third) {
    static @Nullable Triple of(@Nullable String line) {
      Matcher words = LINE.matcher(line == null ? "" : line);
      return words.matches()
          ? new Triple(
              Integer.parseInt(words.group(1)),
              Integer.parseInt(words.group(2)),
              Numeral.strict(words.group(3)))
          : null;
    }

    boolean joinsNodesUpTo(int nodes) {
      return Math.min(first, second) >= 1 && Math.max(first, second) <= nodes;
    }
  }

  private OrLibraryReader() {}

  /** Whether the first line describes the lines below it. */
  public static boolean isEvident(Source source) {
    try (Lines lines = source.lines()) {
      Triple size = Triple.of(lines.nextFilled());
      if (size == null || !hasMedians(size) || size.second < 1) {
        return false;
      }
      int nodes = size.first;
      int edges = size.second;
      int count = 0;
      int fitting = 0;
      for (String line; count < LINES_TO_JUDGE && (line = lines.nextFilled()) != null; count++) {
        Triple edge = Triple.of(line);
        fitting += edge != null && edge.joinsNodesUpTo(nodes) ? 1 : 0;
      }
      if (count == edges) {
        return fitting >= count - (count > 3 ? 1 : 0);
      }
      boolean possible = edges >= nodes - 1 && edges <= (long) nodes * nodes && edges > count / 2;
      return possible && count >= TELLING_LINES && fitting >= count - 1;
    }
  }

  /** The graph, with p as the suggested k. */
  public static FileData.DistanceData read(Source source) {
    try (Lines lines = source.lines()) {
      Triple size = Triple.of(lines.nextFilled());
      if (size == null || size.first < 1) {
        throw source.fault(
            lines.number(), "an OR-Library file begins with \"nodes edges p\"; check --format");
      }
      int nodes = size.first;
      Links.Builder edges = new Links.Builder();
      int count = 0;
      for (String line; (line = lines.nextFilled()) != null; count++) {
        Triple edge = Triple.of(line);
        if (edge == null || !edge.joinsNodesUpTo(nodes) || !ValueRange.DISTANCE.holds(edge.third)) {
          throw source.fault(
              lines.number(),
              "%s is no edge; give two nodes from 1 to %s, and a cost from 0 to 1e100"
                  .formatted(MessageText.quoted(line), nodes));
        }
        SizeLimit.ROWS.check(count + 1L, source.name());
        edges.addTwoWay(edge.first - 1, edge.second - 1, edge.third);
      }
      if (count != size.second) {
        throw source.fault(
            "its first line declares %s, and %s follow; correct it, or add --format csv for a table"
                .formatted(MessageText.count(size.second, "edge"), count));
      }
      if (nodes > 2L * count + 1) {
        throw source.fault(
            "its first line declares %s, more than its %s can join; correct it"
                .formatted(MessageText.count(nodes, "node"), MessageText.count(count, "edge")));
      }
      return FileData.DistanceData.ofGraph(
          source,
          IntStream.rangeClosed(1, nodes).mapToObj(String::valueOf).toList(),
          new Distances.Network(edges.build(nodes, nodes, (earlier, later) -> later), false),
          "shortest paths over " + MessageText.count(count, "edge") + " of an OR-Library graph",
          hasMedians(size) ? OptionalInt.of((int) size.third) : OptionalInt.empty());
    }
  }

  private static boolean hasMedians(Triple size) {
    return size.third >= 1 && size.third <= size.first && size.third == (int) size.third;
  }
}
