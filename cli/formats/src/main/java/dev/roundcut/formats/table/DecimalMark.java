package dev.roundcut.formats.table;

import dev.roundcut.formats.text.Numeral.Notation;

/** What separates a number's fraction. The other mark may separate its thousands. */
public enum DecimalMark {
  POINT,
  COMMA;

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  /** The spelling that only this mark allows. */
  Notation proof() {
    return this == POINT ? Notation.POINT : Notation.COMMA;
  }

  /** The spelling in which this mark stands before exactly three digits. */
  Notation doubt() {
    return this == POINT ? Notation.POINT_OR_GROUP : Notation.COMMA_OR_GROUP;
  }
}
