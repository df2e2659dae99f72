package dev.roundcut.cli.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people. Whatever is a proved claim is rounded to the safe side. */
public final class FigureText {
  private static final int DIGITS = 7;
  private static final BigDecimal LEAST_PERCENT = new BigDecimal("0.0001");

  private FigureText() {}

  /** A count with its thousands grouped. */
  public static String count(long value) {
    return exact(BigDecimal.valueOf(value));
  }

  /** A count and its noun, such as "1 client" or "2,000 clients". */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** A cost or a weight, to seven digits. */
  public static String amount(double value) {
    return rounded(value, DIGITS, RoundingMode.HALF_EVEN);
  }

  /** A lower bound, rounded down. */
  public static String bound(double value) {
    return rounded(value, DIGITS, RoundingMode.FLOOR);
  }

  /** A proved upper bound, to seven digits and rounded up. */
  static String upperBound(double value) {
    return rounded(value, DIGITS, RoundingMode.CEILING);
  }

  /** A distance, to four digits. */
  static String distance(double value) {
    return rounded(value, 4, RoundingMode.HALF_EVEN);
  }

  /** A part of a whole in per cent, rounded down so that only the whole is 100%. */
  public static String share(double part, double whole) {
    if (part >= whole) {
      return "100%";
    }
    BigDecimal hundredfold = BigDecimal.valueOf(part).movePointRight(2);
    MathContext down = new MathContext(3, RoundingMode.FLOOR);
    return exact(hundredfold.divide(BigDecimal.valueOf(whole), down)) + "%";
  }

  /** An upper limit, such as a stretch, rounded up. */
  static String atMost(double value) {
    return rounded(value, 4, RoundingMode.CEILING);
  }

  /** A coordinate or a distance, without grouping, and with as many decimals as given. */
  static String fixed(double value, int decimals) {
    BigDecimal shown = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return Math.abs(decimals) > 12 ? shown.toString() : shown.toPlainString();
  }

  /** The share of the cost that the bound leaves open, in per cent and rounded up. */
  public static String gap(double cost, double lowerBound) {
    if (lowerBound >= cost) {
      return "0%";
    }
    if (!Double.isFinite(cost)) {
      return "100%";
    }
    return exact(percentBelow(cost, lowerBound, RoundingMode.CEILING).max(LEAST_PERCENT)) + "%";
  }

  /** The share of the cost that a lower one saves, in per cent and rounded down. */
  static String saving(double before, double after) {
    return exact(percentBelow(before, after, RoundingMode.FLOOR)) + "%";
  }

  /** How many times the positive bound the cost is, rounded up. */
  static String ratio(double cost, double lowerBound) {
    MathContext up = new MathContext(3, RoundingMode.CEILING);
    return exact(BigDecimal.valueOf(cost).divide(BigDecimal.valueOf(lowerBound), up));
  }

  /** A duration, such as "0.42 s". */
  public static String seconds(double value) {
    return rounded(value, 2, RoundingMode.HALF_EVEN) + " s";
  }

  private static BigDecimal percentBelow(double cost, double lower, RoundingMode mode) {
    BigDecimal whole = BigDecimal.valueOf(cost);
    BigDecimal part = whole.subtract(BigDecimal.valueOf(lower));
    return part.movePointRight(2).divide(whole, new MathContext(2, mode));
  }

  private static String rounded(double value, int digits, RoundingMode mode) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    int kept = wholeDigits <= 12 ? Math.max(digits, wholeDigits) : digits;
    return exact(exact.round(new MathContext(kept, mode)));
  }

  /** Every digit of a number, grouped, or with an exponent if it is very large or small. */
  public static String exact(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int wholeDigits = bare.precision() - bare.scale();
    if (wholeDigits > 12 || wholeDigits < -5) {
      return bare.movePointLeft(wholeDigits - 1).toPlainString() + "e" + (wholeDigits - 1);
    }
    StringBuilder text = new StringBuilder(bare.abs().toPlainString());
    for (int at = wholeDigits - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (bare.signum() < 0 ? "-" : "") + text;
  }
}
