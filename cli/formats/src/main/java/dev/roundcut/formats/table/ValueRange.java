package dev.roundcut.formats.table;

import dev.roundcut.formats.text.MessageText;

/** The values that a column may hold, by its use. */
public enum ValueRange {
  NUMBER(-1e100, 1e100, "give a number from -1e100 to 1e100"),
  WEIGHT(0, 1e100, "give a weight from 0 to 1e100"),
  DISTANCE(0, 1e100, "give a distance from 0 to 1e100"),
  LATITUDE(-90, 90, "a latitude is from -90 to 90 degrees: are latitude and longitude swapped?"),
  LONGITUDE(-360, 360, "a longitude is from -360 to 360 degrees");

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

  /** What is wrong with a value outside the range. */
  public String fault(double value) {
    return MessageText.number(value) + " is out of range; " + advice;
  }
}
