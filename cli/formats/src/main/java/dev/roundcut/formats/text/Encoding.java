package dev.roundcut.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How one file without a byte-order mark is decoded. Unless an encoding is named, each line is
 * UTF-8 if it can be, and else in a code page. Digits and separators are alike in all of them, so a
 * wrong guess can change names, and never a number.
 */
public final class Encoding {
  private final @Nullable Charset named;
  private final @Nullable Charset codePage;
  private boolean guessed;

  private Encoding(@Nullable Charset named, @Nullable Charset codePage) {
    this.named = named;
    this.codePage = codePage;
  }

  /** The named encoding for the whole file, or null to detect it. */
  public static Encoding of(@Nullable Charset named) {
    return new Encoding(named, named);
  }

  /** UTF-8 where possible, and else the given code page, or null to guess one. */
  public static Encoding utf8Or(@Nullable Charset codePage) {
    return new Encoding(null, codePage);
  }

  @Nullable Charset named() {
    return named;
  }

  boolean hasGuessed() {
    return guessed;
  }

  /** Decodes a line that holds one byte in each character. */
  String decode(String line, Source source) {
    byte[] bytes = line.getBytes(ISO_8859_1);
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      if (codePage != null) {
        return new String(bytes, codePage);
      }
      guessed = true;
      source.note("it is not UTF-8, and is read as windows-1252; --encoding names another");
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
