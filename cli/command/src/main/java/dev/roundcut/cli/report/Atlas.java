package dev.roundcut.cli.report;

import com.google.common.io.Resources;
import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/**
 * The world's land and borders, from Natural Earth, which is in the public domain. The script
 * {@code cli/make-atlas} makes the resource and describes its format.
 *
 * <p>Everything is cut into tiles of ten degrees, so that no ring crosses the antimeridian or
 * encloses a pole, and a map can leave out what is far away.
 */
final class Atlas {
  static final int TILE_DEGREES = 10;

  private static final int STEPS_PER_DEGREE = 400;
  private static final int TILE_STEPS = TILE_DEGREES * STEPS_PER_DEGREE;

  /** Half a degree. A longer segment is divided, so that it bends with the projection. */
  private static final int LONGEST_SEGMENT = STEPS_PER_DEGREE / 2;

  private static final List<Kind> KIND_OF_CODE =
      List.of(Kind.LAND, Kind.COUNTRY_BORDER, Kind.STATE_BORDER);

  /** What a line is. */
  enum Kind {
    /** A ring around land or around a lake: land is what an odd number of rings enclose. */
    LAND,
    COUNTRY_BORDER,
    STATE_BORDER
  }

  /** A place in degrees. One on its tile's edge is shared with the next tile. */
  record Vertex(double latitude, double longitude, boolean onEdge) {}

  /** A line within one tile. */
  static final class Line {
    final Kind kind;
    final int west;
    final int south;

    /** Steps east and north of the tile's corner, in turn. */
    private final int[] steps;

    private Line(CodedInputStream in) throws IOException {
      kind = KIND_OF_CODE.get(in.readUInt32());
      west = in.readUInt32() * TILE_DEGREES - 180;
      south = in.readUInt32() * TILE_DEGREES - 90;
      steps = new int[2 * in.readUInt32()];
      for (int i = 0; i < steps.length; i++) {
        steps[i] = in.readSInt32() + (i < 2 ? 0 : steps[i - 2]);
      }
    }

    List<Vertex> vertices() {
      List<Vertex> vertices = new ArrayList<>();
      vertices.add(vertex(steps[0], steps[1]));
      for (int i = 2; i < steps.length; i += 2) {
        double east = steps[i] - steps[i - 2];
        double north = steps[i + 1] - steps[i - 1];
        int pieces = 1 + (int) Math.max(Math.abs(east), Math.abs(north)) / LONGEST_SEGMENT;
        for (int left = pieces - 1; left >= 0; left--) {
          vertices.add(
              vertex(steps[i] - east * left / pieces, steps[i + 1] - north * left / pieces));
        }
      }
      return vertices;
    }

    private Vertex vertex(double east, double north) {
      return new Vertex(
          south + north / STEPS_PER_DEGREE,
          west + east / STEPS_PER_DEGREE,
          east == 0 || east == TILE_STEPS || north == 0 || north == TILE_STEPS);
    }
  }

  private Atlas() {}

  static List<Line> read() {
    try (InputStream packed = Resources.getResource(Atlas.class, "atlas.gz").openStream();
        InputStream bytes = new GZIPInputStream(packed)) {
      CodedInputStream in = CodedInputStream.newInstance(bytes.readAllBytes());
      List<Line> lines = new ArrayList<>();
      while (!in.isAtEnd()) {
        lines.add(new Line(in));
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
