package dev.roundcut.formats.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which of some columns runs north and which east, by their names. Reading and writing both ask
 * here, so they cannot disagree.
 *
 * @param north the index of the latitude, or of Y
 * @param east the index of the longitude, or of X
 * @param geographic whether the names speak of latitude and longitude
 */
public record AxisNames(int north, int east, boolean geographic) {
  private static final String LATITUDES = "latitudine|latitude?|lat|breitengrad|breite";
  private static final String LONGITUDES = "longitudine|longitude?|long|lon|lng|längengrad|länge";
  private static final Pattern LATITUDE = Pattern.compile(LATITUDES);
  private static final Pattern LONGITUDE = Pattern.compile(LONGITUDES);
  private static final Pattern Y = planar("y|northing|north");
  private static final Pattern X = planar("x|easting|east");

  /** Without a partner, "long" must end the name or stand before a unit, unlike in "long term". */
  private static final Pattern LONE_LONGITUDE =
      Pattern.compile("(.* )?(?!(long|länge) (?!deg|dd|wgs|\\d))(" + LONGITUDES + ")( .*)?");

  private static final Pattern LONE_LATITUDE = Pattern.compile("(.* )?(" + LATITUDES + ")( .*)?");

  /**
   * The one pair of axes among the names, else null. Two names pair up if they differ only in the
   * axis, as INTPTLAT and INTPTLON do, or if no other has such a word in it.
   */
  public static @Nullable AxisNames among(List<String> names) {
    List<String> words = names.stream().map(Vocabulary::words).toList();
    List<AxisNames> pairs = pairs(words, LATITUDE, LONGITUDE, true);
    if (pairs.isEmpty()) {
      int[] north = matching(words, LONE_LATITUDE);
      int[] east = matching(words, LONE_LONGITUDE);
      pairs =
          north.length == 1 && east.length == 1 && north[0] != east[0]
              ? List.of(new AxisNames(north[0], east[0], true))
              : pairs(words, Y, X, false);
    }
    return pairs.size() == 1 ? pairs.get(0) : null;
  }

  /** Whether the name is a latitude's, taken alone. */
  public static boolean isLatitude(String name) {
    return LONE_LATITUDE.matcher(Vocabulary.words(name)).matches();
  }

  /** Whether the name is a longitude's, taken alone. */
  public static boolean isLongitude(String name) {
    return LONE_LONGITUDE.matcher(Vocabulary.words(name)).matches();
  }

  private static List<AxisNames> pairs(
      List<String> names, Pattern north, Pattern east, boolean geographic) {
    Map<String, Integer> northByStem = new HashMap<>();
    for (int index = 0; index < names.size(); index++) {
      for (String stem : stems(names.get(index), north)) {
        northByStem.put(stem, index);
      }
    }
    List<AxisNames> pairs = new ArrayList<>();
    for (int index = 0; index < names.size() && !northByStem.isEmpty(); index++) {
      for (String stem : stems(names.get(index), east)) {
        Integer partner = northByStem.get(stem);
        if (partner != null && partner != index) {
          pairs.add(new AxisNames(partner, index, geographic));
        }
      }
    }
    return pairs;
  }

  /** The name with a star for the axis, once for each place where the axis is found. */
  private static List<String> stems(String name, Pattern axis) {
    return axis.matcher(name)
        .results()
        .map(found -> name.substring(0, found.start()) + "*" + name.substring(found.end()))
        .toList();
  }

  private static int[] matching(List<String> names, Pattern pattern) {
    return IntStream.range(0, names.size())
        .filter(index -> pattern.matcher(names.get(index)).matches())
        .toArray();
  }

  private static Pattern planar(String axis) {
    return Pattern.compile("(?<=^| |coord)(" + axis + ")(?=$| |coord)");
  }
}
