package dev.roundcut.formats.table;

import dev.roundcut.formats.text.Numeral.Kind;

/** What separates a number's fraction. The other mark may separate its thousands. */
public enum DecimalMark {
  POINT,
  COMMA;

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  /** The spelling that only this mark allows. */
  Kind proof() {
    return this == POINT ? Kind.POINT : Kind.COMMA;
  }

  /** The spelling in which this mark stands before exactly three digits. */
  Kind doubt() {
    return this == POINT ? Kind.POINT_OR_GROUP : Kind.COMMA_OR_GROUP;
  }
}
