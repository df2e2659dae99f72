package dev.roundcut.formats.input;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Where each field of an instance came from: a flag or a file, and for each row its line. */
final class FieldPlaces {
  private static final String INSTANCE = "problem.instance.";

  private final Map<String, IntFunction<String>> placesOfField = new HashMap<>();
  private final String input;
  private NamedRows clients = NamedRows.NONE;

  FieldPlaces(String input) {
    this.input = input;
    put("placement", row -> "--centers");
    put("points.metric", row -> "--metric");
  }

  /** The rows of every field that has no other place. */
  void setClients(NamedRows rows) {
    clients = rows;
  }

  /** Sets the places of a field such as "weights", by the row, which is -1 for the whole. */
  void put(String field, IntFunction<String> places) {
    placesOfField.put(INSTANCE + field, places);
  }

  String of(String field, int row) {
    IntFunction<String> places = placesOfField.get(field);
    if (places != null) {
      return places.apply(row);
    }
    return row < 0 ? input : clients.place(row);
  }
}
