package dev.roundcut.wire.mapping;

import dev.roundcut.spi.InvalidInputException;

/** The versions of the proof format. */
public final class ProofFormats {
  private static final int NEWEST = 2;

  private ProofFormats() {}

  /** Refuses a version that this release could misread. 0 stands for 1. */
  public static void requireKnown(int version, String field) {
    if (version < 0 || version > NEWEST) {
      throw new InvalidInputException(
          field,
          "it is "
              + version
              + ", and this release reads only 1 and 2; verify with a newer Roundcut");
    }
  }
}
