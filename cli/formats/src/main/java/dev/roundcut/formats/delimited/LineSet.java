package dev.roundcut.formats.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Line numbers as the user lists them, such as 1-3,7. */
public final class LineSet {
  public static final LineSet NONE = new LineSet(List.of());

  private record Span(int first, int last) {}

  private final List<Span> spans;

  private LineSet(List<Span> spans) {
    this.spans = spans;
  }

  /** Reads a list, or throws IllegalArgumentException with advice. */
  public static LineSet parse(String list) {
    List<Span> spans = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      Matcher span = Pattern.compile("([1-9]\\d{0,8})(?:-(\\d{1,9}))?").matcher(item.strip());
      int first = span.matches() ? Integer.parseInt(span.group(1)) : 0;
      int last = first == 0 || span.group(2) == null ? first : Integer.parseInt(span.group(2));
      if (first == 0 || last < first) {
        throw new IllegalArgumentException("give line numbers from 1, such as 4 or 1-3,7");
      }
      spans.add(new Span(first, last));
    }
    return new LineSet(spans);
  }

  boolean contains(int line) {
    for (Span span : spans) {
      if (line >= span.first && line <= span.last) {
        return true;
      }
    }
    return false;
  }
}
