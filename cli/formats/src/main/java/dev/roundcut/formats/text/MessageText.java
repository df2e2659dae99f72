package dev.roundcut.formats.text;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A file's contents as they appear in messages: short, and free of control characters. */
public final class MessageText {
  private static final int MOST_CHARACTERS = 60;
  private static final int MOST_ITEMS = 20;

  private MessageText() {}

  /** The text, cut short and safe for a terminal. */
  public static String plain(String text) {
    String cut =
        text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "..." : text;
    return cut.replaceAll("[\\p{Cc}\\p{Cf}]", " ");
  }

  /** As {@link #plain}, in quotes. */
  public static String quoted(String text) {
    return '"' + plain(text) + '"';
  }

  /** The number, a whole one without its fraction. */
  public static String number(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? String.valueOf((long) value) : String.valueOf(value);
  }

  /** The first items, and how many more there are. */
  public static String list(List<String> items) {
    return list(items, item -> item);
  }

  /** The names of the first items, and how many more there are. */
  public static <T> String list(List<T> items, Function<T, String> name) {
    String first = items.stream().limit(MOST_ITEMS).map(name).collect(Collectors.joining(", "));
    int more = items.size() - MOST_ITEMS;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  /** A count with its noun, as in "1 field" and "2 fields". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
