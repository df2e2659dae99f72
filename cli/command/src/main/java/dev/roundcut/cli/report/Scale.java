package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.FigureText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A linear map from values, low to high, onto pixels. */
record Scale(double low, double high, double firstPixel, double lastPixel, Ticks ticked) {
  /** Which values get a tick. */
  enum Ticks {
    ROUND,
    WHOLE,
    /** The values are the decimal logarithms of percentages. */
    DECADES
  }

  /** A round value and its label. */
  record Tick(double pixel, String label) {}

  Scale(double low, double high, double firstPixel, double lastPixel) {
    this(low, high, firstPixel, lastPixel, Ticks.ROUND);
  }

  double pixel(double value) {
    double share = high > low ? (value - low) / (high - low) : 0.5;
    return firstPixel + share * (lastPixel - firstPixel);
  }

  /** At most about {@code most} round values. */
  List<Tick> ticks(int most) {
    double rough = Math.max((high - low) / most, ticked == Ticks.ROUND ? 0 : 1);
    if (!(high > low && rough >= Double.MIN_NORMAL && Double.isFinite(rough))) {
      return List.of();
    }
    BigDecimal step = roundStep(rough);
    List<Tick> ticks = new ArrayList<>();
    BigDecimal value = step.multiply(BigDecimal.valueOf(Math.ceil(low / step.doubleValue())));
    for (; value.doubleValue() <= high && ticks.size() <= most; value = value.add(step)) {
      ticks.add(new Tick(pixel(value.doubleValue()), label(value)));
    }
    return ticks;
  }

  /** The least of 1, 2 and 5 times a power of ten that reaches a positive value. */
  static BigDecimal roundStep(double rough) {
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
  }

  private String label(BigDecimal value) {
    return ticked == Ticks.DECADES
        ? FigureText.exact(BigDecimal.ONE.scaleByPowerOfTen(value.intValue())) + "%"
        : FigureText.exact(value);
  }
}
