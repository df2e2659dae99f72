package dev.roundcut.formats.layout;

import java.util.function.Supplier;

/**
 * How well a file fits a format, and why.
 *
 * @param reason a clause that can follow "as", such as "it is square"
 * @param reader reads the file in that format
 */
public record Fit(InputFormat format, Strength strength, String reason, Supplier<FileData> reader) {
  /** The same reading, with another strength. */
  public Fit with(Strength other) {
    return new Fit(format, other, reason, reader);
  }

  /** The degrees of fit, from the weakest. */
  public enum Strength {
    /** Nothing speaks for the format. */
    NONE,
    /** The file has the format's shape, which it may also have by chance. */
    POSSIBLE,
    /** Its shape, its names or a flag speak for the format. */
    LIKELY,
    /** It can hardly be anything else. */
    CERTAIN
  }
}
