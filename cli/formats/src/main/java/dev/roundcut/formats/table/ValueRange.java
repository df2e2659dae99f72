package dev.roundcut.formats.table;

import dev.roundcut.formats.text.MessageText;

/** The values that a column may hold, by its use. */
public enum ValueRange {
  NUMBER(-1e100, 1e100, "give a number from -1e100 to 1e100"),
  WEIGHT(0, 1e100, "give a weight from 0 to 1e100"),
  SITE_COST(0, 1e100, "give a cost from 0 to 1e100"),
  DISTANCE(0, 1e100, "give a distance from 0 to 1e100"),
  SIGNED_LENGTH(-1e100, 1e100, "give a length up to 1e100, or -1 for a closed direction"),
  LATITUDE(-90, 90, "a latitude is from -90 to 90 degrees: are latitude and longitude swapped?"),
  LONGITUDE(-360, 360, "a longitude is from -360 to 360 degrees");

  /** A computed distance this near 0 is 0: a few times the precision of a float near 1. */
  public static final double ROUNDING_NOISE = 1e-6;

  private final double least;
  private final double most;
  private final String advice;

  ValueRange(double least, double most, String advice) {
    this.least = least;
    this.most = most;
    this.advice = advice;
  }

  public boolean holds(double value) {
    return value >= least && value <= most;
  }

  /** Whether --skip-incomplete leaves out the rows that miss such a value. */
  boolean makesRowsIncomplete() {
    return this != DISTANCE && this != SIGNED_LENGTH && this != SITE_COST;
  }

  /** What is wrong with a value outside the range. */
  public String fault(double value) {
    String fault = least == 0 && value < 0 ? " is negative; " : " is out of range; ";
    return MessageText.number(value) + fault + advice;
  }
}
