package dev.roundcut.formats.reader;

import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The members of a JSON file's first object, and their shapes: enough to tell what it holds. */
public final class JsonOutline {
  /** What a member's value is, an array by its first element. */
  enum Shape {
    SCALAR,
    OBJECT,
    SCALARS,
    OBJECTS,
    ARRAYS
  }

  private static final Pattern START = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[\\[{]");
  private static final Pattern WRAPPING = Pattern.compile("\\s*($|#|%|//|/\\*|\\*|```|~~~)");

  private final Map<String, Shape> members = new LinkedHashMap<>();
  private String type = "";
  private int values;
  private boolean array;

  private JsonOutline() {}

  /** Whether the file begins as a JSON object or an array of objects or arrays does. */
  public static boolean isJson(Source source) {
    return START.matcher(source.opening()).lookingAt();
  }

  /** Refuses JSON under comments or in a code fence, which would pass for a damaged table. */
  public static void refuseWrapped(Source source) {
    String rest =
        source
            .opening()
            .lines()
            .dropWhile(line -> WRAPPING.matcher(line).lookingAt())
            .collect(Collectors.joining("\n"));
    if (!isJson(source) && START.matcher(rest.stripLeading()).lookingAt()) {
      throw source.fault(
          "it holds JSON under a comment or in a code fence; remove the lines around the JSON,"
              + " beginning with "
              + MessageText.quoted(source.opening().lines().findFirst().orElseThrow()));
    }
  }

  /** Reads as far as it must. */
  public static JsonOutline of(Source source) {
    JsonOutline outline = new JsonOutline();
    JsonCursor.read(source, outline::visit);
    return outline;
  }

  /** Whether the file is a single object, and no list of them. */
  boolean isOneObject() {
    return !array && values == 1;
  }

  /** The value of the member "type", or empty. */
  String type() {
    return type;
  }

  Map<String, Shape> members() {
    return members;
  }

  /** Whether one of these members is an object or an array. */
  boolean holds(String... names) {
    return Stream.of(names)
        .anyMatch(name -> members.getOrDefault(name, Shape.SCALAR) != Shape.SCALAR);
  }

  private void visit(JsonCursor json) throws IOException {
    if (++values > 1) {
      json.stop();
      return;
    }
    if (json.isArray()) {
      array = true;
      json.stop();
      json.nextElement();
    }
    if (!json.isObject()) {
      return;
    }
    for (String name = json.nextMember(); name != null; name = json.nextMember()) {
      if (name.equals("features") && json.isArray() && type.equals("FeatureCollection")) {
        json.stop(); // The type says enough, and the features may be many.
        return;
      }
      Shape shape =
          json.isArray() ? shapeOfArray(json) : json.isObject() ? Shape.OBJECT : Shape.SCALAR;
      String text = json.text();
      type = name.equals("type") && shape == Shape.SCALAR ? text : type;
      members.put(name, shape);
    }
  }

  private static Shape shapeOfArray(JsonCursor json) throws IOException {
    Shape shape = Shape.SCALARS;
    for (boolean first = true; json.nextElement(); first = false) {
      if (first && (json.isObject() || json.isArray())) {
        shape = json.isObject() ? Shape.OBJECTS : Shape.ARRAYS;
      }
      json.skip();
    }
    return shape;
  }
}
