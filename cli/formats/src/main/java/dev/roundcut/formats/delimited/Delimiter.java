package dev.roundcut.formats.delimited;

/** What separates the fields of a row. Of two that read a file equally well, the earlier wins. */
public enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  PIPE('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  BLANKS(' '),
  /** Two spaces or more, so that a name may hold single ones. */
  ALIGNED(' '),
  /** Blanks beside numbers only, as in "New York 40.7 -74.0". */
  PHRASES(' ');

  private final char character;

  Delimiter(char character) {
    this.character = character;
  }

  char character() {
    return character;
  }

  boolean isBlank() {
    return character == ' ';
  }
}
