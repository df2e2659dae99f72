package dev.roundcut.formats.reader;

import dev.roundcut.formats.text.Source;
import dev.roundcut.v1.Center;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The centres in a JSON file: a result, a proof, or an array of coordinate arrays. The rest of a
 * large proof is skipped, not held.
 */
public final class SavedCenters {
  private static final int MOST_COORDINATES = 100_001;

  /** Proto3 JSON has two spellings, and may leave out a field that is 0, so any of these tells. */
  private static final Set<String> RESULT_FIELDS =
      Set.of("lowerBound", "lower_bound", "termination");

  private final List<Center> centers = new ArrayList<>();
  private List<Double> firstValues = List.of();
  private boolean result;

  private SavedCenters() {}

  /** Whether the JSON has centres where a result, a proof or a sweep has them. */
  public static boolean isEvident(JsonOutline outline) {
    return outline.isOneObject()
        && (outline.holds("centers", "sweep")
            || outline.members().get("result") == JsonOutline.Shape.OBJECT);
  }

  /** Reads the file's one list of centres. */
  public static SavedCenters read(Source source) {
    SavedCenters saved = new SavedCenters();
    JsonCursor.read(
        source,
        json -> {
          if (json.isArray()) {
            saved.list(json);
          } else {
            saved.search(json);
          }
        });
    if (saved.centers.isEmpty()) {
      throw source.fault("it has no \"centers\"; give the --json output or proof of one solve");
    }
    return saved;
  }

  public List<Center> centers() {
    return centers;
  }

  /** Whether the centres are the answer of a solve, and so on the scale of its instance. */
  public boolean isResult() {
    return result;
  }

  /** The first coordinates of a proof's instance, which show its scale; else none. */
  public List<Double> firstValues() {
    return firstValues;
  }

  private void search(JsonCursor json) throws IOException {
    if (!json.isObject()) {
      json.skip();
      return;
    }
    for (String name = json.nextMember(); name != null; name = json.nextMember()) {
      result |= RESULT_FIELDS.contains(name);
      switch (name) {
        case "result", "problem", "instance", "points" -> search(json);
        case "centers" -> list(json);
        case "coordinates" -> firstValues = json.numbers(MOST_COORDINATES);
        default -> json.skip();
      }
    }
  }

  private void list(JsonCursor json) throws IOException {
    if (!json.isArray() || !centers.isEmpty()) {
      throw json.fault("this is not the file's one list of centres; give a single result");
    }
    while (json.nextElement()) {
      Center.Builder center = Center.newBuilder();
      if (json.isObject()) {
        members(json, center);
      } else {
        center.addAllCoordinates(json.numbers(MOST_COORDINATES));
      }
      centers.add(center.build());
    }
  }

  private static void members(JsonCursor json, Center.Builder center) throws IOException {
    for (String name = json.nextMember(); name != null; name = json.nextMember()) {
      if (name.equals("coordinates")) {
        center.addAllCoordinates(json.numbers(MOST_COORDINATES));
      } else if (name.equals("site")) {
        double site = json.number();
        if (site < 0 || site != (int) site) {
          throw json.fault("the site is no row; give a whole number from 0");
        }
        center.setSite((int) site);
      } else {
        json.skip();
      }
    }
  }
}
