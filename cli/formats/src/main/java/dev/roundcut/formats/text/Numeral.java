package dev.roundcut.formats.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell read as a number, with what its spelling shows about the decimal mark.
 *
 * @param value NaN unless the cell is a number; for 1.234 and 1,234 the reading as a decimal
 */
public record Numeral(Notation notation, double value) {
  /** How a cell is spelled. */
  public enum Notation {
    BLANK,
    TEXT,
    /** No point and no comma, as 12 and 1e5. */
    PLAIN,
    /** A number only if the decimal mark is a point, as 1.5 and 1,234,567. */
    POINT,
    /** A number only if the decimal mark is a comma, as 1,5 and 1.234.567. */
    COMMA,
    /** As 1.234, where the point may separate thousands. */
    POINT_OR_GROUP,
    /** As 1,234, where the comma may separate thousands. */
    COMMA_OR_GROUP
  }

  private static final Numeral BLANK = new Numeral(Notation.BLANK, Double.NaN);
  private static final Numeral TEXT = new Numeral(Notation.TEXT, Double.NaN);
  private static final int LONGEST = 400;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([., '])(?:\\d{3}\\2)*\\d{3}|[+-]?[1-9]\\d?(,)(?:\\d\\d,)+\\d{3})"
              + "(?:([.,])(\\d+))?");
  private static final Pattern FORTRAN = Pattern.compile("[+-]?\\d*\\.\\d+[dD][+-]\\d+");

  /** Reads a whole text. */
  public static Numeral of(String text) {
    return of(text, 0, text.length());
  }

  /** Reads a stretch of text that has no blanks around it. */
  public static Numeral of(String text, int from, int to) {
    if (from == to) {
      return BLANK;
    }
    if (to - from > LONGEST || Character.isLetter(text.charAt(from))) {
      return TEXT;
    }
    Numeral simple = ungrouped(text, from, to);
    return simple.isNumber() ? simple : unusual(ascii(text, from, to));
  }

  /** The value of a number with a decimal point, as programs write it; else NaN. */
  public static double strict(String text) {
    Numeral numeral = of(text);
    return text.indexOf(',') < 0 && numeral.notation != Notation.COMMA ? numeral.value : Double.NaN;
  }

  public boolean isNumber() {
    return notation != Notation.BLANK && notation != Notation.TEXT;
  }

  private static Numeral ungrouped(String text, int from, int to) {
    int first = afterSign(text, from, to);
    int markAt = afterDigits(text, first, to);
    char mark = markAt < to ? text.charAt(markAt) : ' ';
    boolean marked = mark == '.' || mark == ',';
    int end = marked ? afterDigits(text, markAt + 1, to) : markAt;
    int decimals = marked ? end - markAt - 1 : 0;
    int whole = markAt - first;
    if (whole + decimals == 0 || (mark == ',' && decimals == 0) || !isExponent(text, end, to)) {
      return TEXT;
    }
    boolean mayGroup =
        decimals == 3 && end == to && whole >= 1 && whole <= 3 && text.charAt(first) != '0';
    if (mark == ',') {
      double value = JavaDoubleParser.parseDouble(text.substring(from, to).replace(',', '.'));
      return new Numeral(mayGroup ? Notation.COMMA_OR_GROUP : Notation.COMMA, value);
    }
    Notation notation =
        !marked ? Notation.PLAIN : mayGroup ? Notation.POINT_OR_GROUP : Notation.POINT;
    boolean brief = end == to && whole + decimals < POWERS_OF_TEN.length;
    return new Numeral(
        notation,
        brief
            ? quotient(text, from, to, decimals)
            : JavaDoubleParser.parseDouble(text, from, to - from));
  }

  /**
   * Clinger's fast path: the digits and the power of ten are exact doubles, so their quotient is
   * rounded correctly. It spares the general parser, whose compilation is a good part of a short
   * run.
   */
  private static double quotient(String text, int from, int to, int decimals) {
    long digits = 0;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      digits = c >= '0' ? 10 * digits + (c - '0') : digits;
    }
    double size = (double) digits / POWERS_OF_TEN[decimals];
    return text.charAt(from) == '-' ? -size : size;
  }

  private static Numeral unusual(String text) {
    Numeral simple = ungrouped(text, 0, text.length());
    if (simple.isNumber()) {
      return simple;
    }
    if (FORTRAN.matcher(text).matches()) {
      return new Numeral(Notation.POINT, Double.parseDouble(text.replaceAll("[dD]", "e")));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return TEXT;
    }
    String separator = grouped.group(2) == null ? grouped.group(3) : grouped.group(2);
    String mark = grouped.group(4);
    if (separator.equals(mark)) {
      return TEXT;
    }
    String digits = grouped.group(1).replace(separator, "");
    double value = Double.parseDouble(mark == null ? digits : digits + "." + grouped.group(5));
    if (".".equals(mark) || separator.equals(",")) {
      return new Numeral(Notation.POINT, value);
    }
    return new Numeral(
        mark != null || separator.equals(".") ? Notation.COMMA : Notation.PLAIN, value);
  }

  /** Replaces the typographic forms of digits, signs and separators. */
  private static String ascii(String text, int from, int to) {
    char[] plain = new char[to - from];
    for (int i = 0; i < plain.length; i++) {
      char c = text.charAt(from + i);
      plain[i] =
          switch (c) {
            case '−', '–', '－' -> '-';
            case '．' -> '.';
            case '’' -> '\'';
            default ->
                Character.isSpaceChar(c)
                    ? ' '
                    : Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c;
          };
    }
    return new String(plain);
  }

  /** Whether the stretch is empty or an exponent. */
  private static boolean isExponent(String text, int from, int to) {
    if (from == to) {
      return true;
    }
    int digits = afterSign(text, from + 1, to);
    char letter = text.charAt(from);
    return (letter == 'e' || letter == 'E') && digits < to && afterDigits(text, digits, to) == to;
  }

  private static int afterSign(String text, int at, int to) {
    return at < to && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
