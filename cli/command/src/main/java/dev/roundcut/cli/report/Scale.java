package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.FigureText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A linear map from values, low to high, onto pixels. */
record Scale(double low, double high, double firstPixel, double lastPixel, Marks marks) {
  /** Which values get a tick. */
  enum Marks {
    ROUND,
    WHOLE,
    /** The values are the decimal logarithms of percentages. */
    DECADES
  }

  /** A round value and its label. */
  record Tick(double pixel, String label) {}

  Scale(double low, double high, double firstPixel, double lastPixel) {
    this(low, high, firstPixel, lastPixel, Marks.ROUND);
  }

  double pixel(double value) {
    double share = high > low ? (value - low) / (high - low) : 0.5;
    return firstPixel + share * (lastPixel - firstPixel);
  }

  /** At most about {@code most} round values. */
  List<Tick> ticks(int most) {
    double rough = Math.max((high - low) / most, marks == Marks.ROUND ? 0 : 1);
    if (!(high > low && rough >= Double.MIN_NORMAL && Double.isFinite(rough))) {
      return List.of();
    }
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
    List<Tick> ticks = new ArrayList<>();
    BigDecimal value = step.multiply(BigDecimal.valueOf(Math.ceil(low / step.doubleValue())));
    for (; value.doubleValue() <= high && ticks.size() <= most; value = value.add(step)) {
      ticks.add(new Tick(pixel(value.doubleValue()), label(value)));
    }
    return ticks;
  }

  private String label(BigDecimal value) {
    return marks == Marks.DECADES
        ? FigureText.exact(BigDecimal.ONE.scaleByPowerOfTen(value.intValue())) + "%"
        : FigureText.exact(value);
  }
}
