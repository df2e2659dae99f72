package dev.roundcut.spi;

import java.util.OptionalInt;

/** Bad input. The message names the place, the value and the fix. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String field;
  private final int row;
  private final String fault;

  /**
   * A fault in a field as a whole.
   *
   * @param field its path in a request, such as {@code problem.parameters.k}
   * @param fault the value and the fix
   */
  public InvalidInputException(String field, String fault) {
    this(field, -1, fault);
  }

  /** A fault in one row of a field, counted from 0. */
  public InvalidInputException(String field, int row, String fault) {
    super(field + (row < 0 ? "" : ", row " + row) + ": " + fault);
    this.field = field;
    this.row = row;
    this.fault = fault;
  }

  /** The path of the field at fault. */
  public String field() {
    return field;
  }

  /** The row at fault, if it is one row. */
  public OptionalInt row() {
    return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
  }

  /** The value and the fix, without the place. */
  public String fault() {
    return fault;
  }
}
