package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.text.Source;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The GeoJSON that --geojson writes, in which a property tells the centres from the clients. */
public final class OwnMap {
  /** The property's name. */
  public static final String ROLE = "role";

  /** Its value for a centre, and the name of the property that numbers the centres. */
  public static final String CENTER = "center";

  /** Its value for a client. */
  public static final String CLIENT = "client";

  private static final String ID = "id";

  private OwnMap() {}

  /** Whether the points come from such a file. */
  static boolean holds(PointData data) {
    List<String> names = data.table().names();
    return names.contains(CENTER)
        && names.contains(ROLE)
        && Set.of(CENTER, CLIENT).containsAll(roles(data).ids().names());
  }

  /** Of such a file the points in one role, and of any other file all. */
  static PointData only(String role, PointData data) {
    if (!holds(data)) {
      return data;
    }
    Column roles = roles(data);
    int[] rows =
        IntStream.range(0, roles.size()).filter(row -> roles.excerpt(row).equals(role)).toArray();
    Source source = data.table().source();
    if (rows.length == 0) {
      throw source.fault(
          "no point has the role \"%s\"; give the map of a solve that found centres"
              .formatted(role));
    }
    source.note("only its points with the role \"%s\" are read".formatted(role));
    return data.select(rows);
  }

  /** The column of ids in such a file, if every point has one; else null. */
  static @Nullable Column ids(PointData data) {
    int index = holds(data) ? data.table().names().indexOf(ID) : -1;
    Column ids = index < 0 ? null : data.table().columns().get(index);
    return ids == null || IntStream.range(0, ids.size()).anyMatch(ids::isBlank) ? null : ids;
  }

  private static Column roles(PointData data) {
    return data.table().columns().get(data.table().names().indexOf(ROLE));
  }
}
