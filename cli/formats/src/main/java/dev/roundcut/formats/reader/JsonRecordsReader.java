package dev.roundcut.formats.reader;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.RecordColumns;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A table in JSON: an array of records, perhaps as the one such member of an object, a record to a
 * line, or the columns that pandas writes. A nested field is named as in "location.lat".
 */
public final class JsonRecordsReader {
  private static final String ADVICE =
      "give an array of records, as pandas writes with to_json(orient=\"records\")";

  private final Source source;
  private final RecordColumns records;

  /** The names of the places in records that are arrays. */
  private final List<String> header = new ArrayList<>();

  private JsonRecordsReader(Source source) {
    this.source = source;
    this.records = new RecordColumns(source, 0);
  }

  /** The table. */
  public static Table read(Source source, JsonOutline outline) {
    JsonRecordsReader reader = new JsonRecordsReader(source);
    if (!outline.isOneObject()) {
      JsonCursor.read(source, reader::recordOrArray);
    } else if (reader.holdsColumns(outline)) {
      return reader.columns();
    } else {
      reader.member(reader.listIn(outline), outline);
    }
    return reader.records.table(List.of(), JsonRecordsReader::place);
  }

  /** An object of objects or of arrays may as well be keyed by the rows, unless its keys tell. */
  private boolean holdsColumns(JsonOutline outline) {
    Set<JsonOutline.Shape> shapes = Set.copyOf(outline.members().values());
    List<String> names = List.copyOf(outline.members().keySet());
    boolean numberedFromZero =
        source.opening().matches("(?s)\\{\\s*\"[^\"]*\"\\s*:\\s*\\{\\s*\"0\".*");
    return (shapes.equals(Set.of(JsonOutline.Shape.OBJECT))
            || shapes.equals(Set.of(JsonOutline.Shape.SCALARS)))
        && (numberedFromZero || AxisNames.among(names) != null || EndpointRole.areAmong(names));
  }

  private String listIn(JsonOutline outline) {
    List<String> lists =
        outline.members().entrySet().stream()
            .filter(
                m ->
                    m.getValue() == JsonOutline.Shape.OBJECTS
                        || m.getValue() == JsonOutline.Shape.ARRAYS)
            .map(Map.Entry::getKey)
            .toList();
    if (lists.size() != 1) {
      String names = MessageText.list(lists.stream().map(MessageText::quoted).toList());
      throw source.fault(
          (lists.isEmpty()
                  ? "its JSON holds no list of records; "
                  : "its JSON holds several lists, " + names + "; ")
              + ADVICE);
    }
    return lists.get(0);
  }

  /**
   * Reads the records in one member. Those of pandas' orient="split" go by the member "columns".
   */
  private void member(String list, JsonOutline outline) {
    List<String> others = new ArrayList<>(outline.members().keySet());
    others.remove(list);
    if (outline.members().get("columns") == JsonOutline.Shape.SCALARS) {
      others.remove("columns");
      readMember(
          "columns",
          json -> {
            while (json.nextElement()) {
              header.add(json.text());
            }
          });
    }
    if (!others.isEmpty()) {
      source.note(
          "the records in %s are read; left out: %s"
              .formatted(
                  MessageText.quoted(list),
                  MessageText.list(others.stream().map(MessageText::plain).toList())));
    }
    readMember(list, this::recordOrArray);
  }

  private void readMember(String wanted, JsonCursor.Visitor visitor) {
    JsonCursor.read(
        source,
        json -> {
          for (String name = json.nextMember(); name != null; name = json.nextMember()) {
            if (name.equals(wanted) && json.isArray()) {
              visitor.visit(json);
            }
            json.skip();
          }
        });
  }

  private void recordOrArray(JsonCursor json) throws IOException {
    if (!json.isArray()) {
      record(json);
      return;
    }
    while (json.nextElement()) {
      record(json);
    }
  }

  private void record(JsonCursor json) throws IOException {
    if (json.isObject()) {
      fields(json, "");
    } else if (json.isArray()) {
      for (int place = 0; json.nextElement(); place++) {
        json.addTo(
            place < header.size() ? records.cell(header.get(place)) : records.cell("", place));
      }
    } else {
      throw json.fault(MessageText.quoted(json.text()) + " is no record; " + ADVICE);
    }
    records.endRecord();
  }

  private void fields(JsonCursor json, String prefix) throws IOException {
    for (String key = json.nextMember(); key != null; key = json.nextMember()) {
      String name = prefix + key;
      if (json.isObject()) {
        fields(json, name + ".");
      } else if (json.isArray()) {
        for (int place = 0; json.nextElement(); place++) {
          json.addTo(records.cell(name, place));
        }
      } else {
        json.addTo(records.cell(name));
      }
    }
  }

  private Table columns() {
    List<Column> columns = new ArrayList<>();
    List<String> firstKeys = new ArrayList<>();
    JsonCursor.read(
        source,
        json -> {
          for (String name = json.nextMember(); name != null; name = json.nextMember()) {
            Column column = new Column(name, columns.size());
            List<String> keys = cells(json, column);
            if (columns.isEmpty()) {
              firstKeys.addAll(keys);
            } else if (column.size() != columns.get(0).size() || !keys.equals(firstKeys)) {
              throw json.fault(
                  "column " + column.label() + " has other rows than the first; " + ADVICE);
            }
            columns.add(column);
            SizeLimit.checkShape(column.size(), columns.size(), source.name());
          }
        });
    return Table.of(source, columns, JsonRecordsReader::place, DecimalMarkDetector.UNKNOWN);
  }

  /** Fills a column from an array or an object, and returns the object's keys. */
  private static List<String> cells(JsonCursor json, Column column) throws IOException {
    List<String> keys = new ArrayList<>();
    if (json.isObject()) {
      for (String key = json.nextMember(); key != null; key = json.nextMember()) {
        keys.add(key);
        json.addTo(column);
      }
    } else if (json.isArray()) {
      while (json.nextElement()) {
        json.addTo(column);
      }
    }
    return keys;
  }

  private static String place(int row) {
    return "record " + (row + 1);
  }
}
