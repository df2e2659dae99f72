package dev.roundcut.formats.reader;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Source;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON text, read as a stream, whose faults become errors with a line. */
final class JsonCursor {
  /** Reads the value at the parser's current token. */
  interface Visitor {
    void visit(JsonCursor json) throws IOException;
  }

  private final Source source;
  private final JsonParser parser;
  private boolean stopped;

  private JsonCursor(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** Visits each top-level value, until the visitor stops. */
  static void read(Source source, Visitor visitor) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    try (PushbackReader text = new PushbackReader(source.text());
        JsonParser parser = factory.createParser(text)) {
      int first = text.read();
      if (first >= 0 && first != 0xfeff) {
        text.unread(first);
      }
      JsonCursor json = new JsonCursor(source, parser);
      while (!json.stopped && parser.nextToken() != null) {
        visitor.visit(json);
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String fault =
          "it is not valid JSON: " + MessageText.plain(String.valueOf(e.getOriginalMessage()));
      throw at == null ? source.fault(fault) : source.fault(at.getLineNr(), fault);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** Leaves the rest of the file unread. */
  void stop() {
    stopped = true;
  }

  boolean isNull() {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  /** Adds the current value as a cell. An object or an array counts as text. */
  void addTo(Column column) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT) {
      column.add(parser.getDoubleValue(), parser.getText());
    } else if (isNumber()) {
      column.add(parser.getDoubleValue());
    } else {
      column.add(text().strip());
    }
  }

  boolean isObject() {
    return parser.isExpectedStartObjectToken();
  }

  boolean isArray() {
    return parser.isExpectedStartArrayToken();
  }

  boolean isNumber() {
    return parser.currentToken().isNumeric();
  }

  /** Moves to the value of the object's next member and gives its name, or null at the end. */
  @Nullable String nextMember() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  /** Moves to the array's next element, and says whether there is one. */
  boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  /** The current value as text: empty for null, and a bracket for an object or an array. */
  String text() throws IOException {
    String text = isNull() ? "" : parser.getText();
    skip();
    return text;
  }

  /** The current value, a number, which may stand in quotes. */
  double number() throws IOException {
    if (isNumber()) {
      return parser.getDoubleValue();
    }
    double quoted = Numeral.strict(parser.getText());
    if (Double.isNaN(quoted)) {
      throw fault(MessageText.quoted(parser.getText()) + " is not a number; write one such as 1.5");
    }
    return quoted;
  }

  /** The current value, an array of numbers, as far as its first {@code most}. */
  List<Double> numbers(int most) throws IOException {
    if (!isArray()) {
      throw fault(MessageText.quoted(parser.getText()) + " is no array of numbers; write one");
    }
    List<Double> numbers = new ArrayList<>();
    while (nextElement()) {
      if (numbers.size() < most) {
        numbers.add(number());
      }
      skip();
    }
    return numbers;
  }

  BadInputException fault(String fault) {
    return source.fault(parser.currentTokenLocation().getLineNr(), fault);
  }
}
