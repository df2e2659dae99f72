package dev.roundcut.spi;

/** The values of an objective's parameters, checked and with defaults filled in. */
public interface Arguments {
  /** Whether the parameter has a value, given or by default. */
  boolean has(String name);

  /** The value of an integer parameter, which must have one. */
  int integer(String name);

  /** The value of a number parameter, which must have one. */
  double number(String name);

  /** A fresh array with each client's entry in a column parameter, which must have a value. */
  double[] column(String name);
}
