package dev.roundcut.spark.problem;

import dev.roundcut.spark.rows.Pile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import scala.collection.Seq;

/** Rows as text for an error message. */
public final class Show {
  private static final int LONGEST_VALUE = 120;
  private static final int MOST_COLUMNS = 30;

  private Show() {}

  /** A client's coordinates, and its entries in the objective's columns. */
  public static String client(Terms terms, Pile pile, int row) {
    double[] client = pile.client(row);
    StringBuilder text =
        new StringBuilder(value(Arrays.toString(Arrays.copyOf(client, terms.dimension()))));
    for (int i = terms.dimension(); i < client.length; i++) {
      text.append(" with ").append(terms.columns().get(i - terms.dimension()));
      text.append('=').append(client[i]);
    }
    return text.toString();
  }

  /** The fields of a row from one on, by name. */
  static String row(Row row, int from) {
    String[] names = row.schema().fieldNames();
    List<String> fields = new ArrayList<>();
    for (int i = from; i < Math.min(names.length, from + MOST_COLUMNS); i++) {
      Object value = row.get(i);
      fields.add(
          names[i]
              + "="
              + value(
                  value instanceof Seq<?> array
                      ? array.mkString("[", ",", "]")
                      : String.valueOf(value)));
    }
    return "{" + String.join(", ", fields) + "}";
  }

  private static String value(String text) {
    String cut = text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    return cut.replaceAll("\\p{Cc}", "?");
  }
}
