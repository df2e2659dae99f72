package dev.roundcut.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roundcut.formats.BadInputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file or a pipe, unpacked if it is gzip, which can be read from its start any number of times.
 * It also carries the notes about it to the user, each once.
 */
public final class Source {
  /** The file name that stands for standard input. */
  public static final Path STANDARD_INPUT = Path.of("-");

  private static final int HEAD_BYTES = 4096;
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "\320\317\21\340",
          "an .xls workbook, or one with a password; save it as .xlsx without one",
          "ARROW1\0",
          "an Arrow or Feather file; save it as Parquet or CSV",
          "SQLite format 3\0",
          "an SQLite or GeoPackage database; export the table as CSV or GeoJSON",
          "BZh91AY",
          "packed with bzip2; unpack it, or use gzip",
          "\3757zXZ",
          "packed with xz; unpack it, or use gzip",
          "(\265/\375",
          "packed with zstd; unpack it, or use gzip");

  private final Path path;
  private final String name;
  private final Encoding encoding;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private final @Nullable ReplayablePipe recording;
  private final long size;
  private final String head;

  /** Opens the file, or refuses one that is missing, empty or of a kind that no reader takes. */
  public Source(Path path, Encoding encoding, Consumer<String> notes) {
    this.path = path;
    this.name = path.equals(STANDARD_INPUT) ? "standard input" : path.toString();
    this.encoding = encoding;
    this.notes = notes;
    try {
      this.recording = record();
      this.size = recording == null ? Files.size(path) : 0;
      try (InputStream in = bytes()) {
        this.head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    if (head.isEmpty()) {
      throw fault("it is empty; give a file with at least one row");
    }
    for (Map.Entry<String, String> other : OTHER_FORMATS.entrySet()) {
      if (head.startsWith(other.getKey())) {
        throw fault("it is " + other.getValue());
      }
    }
  }

  /** What messages call this file. */
  public String name() {
    return name;
  }

  /** Whether the unpacked bytes begin with these, given one to a character. */
  public boolean startsWith(String signature) {
    return head.startsWith(signature);
  }

  /** The text's first few thousand characters, without a byte-order mark and leading blanks. */
  public String opening() {
    Charset known = knownCharset();
    String text = new String(head.getBytes(ISO_8859_1), known == null ? UTF_8 : known);
    return text.substring(text.startsWith("\ufeff") ? 1 : 0).stripLeading();
  }

  /** The unpacked bytes, from the first. */
  public InputStream bytes() throws IOException {
    InputStream raw = recording == null ? Files.newInputStream(path) : recording.replay();
    BufferedInputStream in = new BufferedInputStream(raw);
    try {
      in.mark(2);
      boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return gzip ? new BoundedGzipStream(in, name) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** All the unpacked bytes, for a format that is read from its end. */
  public byte[] allBytes() throws IOException {
    SizeLimit.BYTES_IN_MEMORY.check(size, name);
    try (InputStream in = bytes()) {
      return in.readAllBytes();
    }
  }

  /** Refuses the file if it holds so many bytes in far fewer. */
  public void checkGrowth(long unpacked) {
    SizeLimit.checkGrowth(recording == null ? size : recording.size(), unpacked, name);
  }

  /** The text in the encoding that is marked or named, else in UTF-8. */
  public Reader text() throws IOException {
    Charset known = knownCharset();
    return new InputStreamReader(bytes(), known == null ? UTF_8 : known);
  }

  /** The lines, from the first. */
  public Lines lines() {
    Charset known = knownCharset();
    try {
      Reader reader = new InputStreamReader(bytes(), known == null ? ISO_8859_1 : known);
      return new Lines(this, reader, known == null ? encoding : null);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Whether some text was read in a code page that nobody named. */
  public boolean hasGuessedEncoding() {
    return encoding.hasGuessed();
  }

  /** Tells the user something about this file. */
  public void note(String note) {
    if (noted.add(note)) {
      notes.accept(name + ": " + note);
    }
  }

  /** An error about the file as a whole. */
  public BadInputException fault(String fault) {
    return new BadInputException(name + ": " + fault);
  }

  /** An error about one line. */
  public BadInputException fault(int line, String fault) {
    return new BadInputException(name + ", line " + line + ": " + fault);
  }

  /** The error for a failed read. */
  public BadInputException unreadable(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return fault("there is no such file; check the path");
    }
    if (cause instanceof AccessDeniedException) {
      return fault("permission to read it is denied");
    }
    if (cause instanceof EOFException) {
      return fault("it ends too early; copy or export it again");
    }
    return fault("it cannot be read: " + MessageText.plain(String.valueOf(cause.getMessage())));
  }

  /** The error for whatever a library throws at a file of this kind that it cannot read. */
  public BadInputException damaged(String kind, Throwable cause) {
    String detail =
        Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
    return fault(
        "it is a damaged %s (%s); save it again, or as CSV"
            .formatted(kind, MessageText.plain(detail)));
  }

  private @Nullable ReplayablePipe record() throws IOException {
    if (path.equals(STANDARD_INPUT)) {
      return new ReplayablePipe(System.in, name);
    }
    if (Files.isDirectory(path)) {
      throw fault("it is a folder; name a file");
    }
    SizeLimit.BYTES.check(Files.size(path), name);
    return Files.isRegularFile(path)
        ? null
        : new ReplayablePipe(new FileInputStream(path.toFile()), name);
  }

  private @Nullable Charset knownCharset() {
    if (head.startsWith("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\377\376") || zerosMostlyAt(1)) {
      return UTF_16LE;
    }
    if (head.startsWith("\376\377") || zerosMostlyAt(0)) {
      return UTF_16BE;
    }
    return head.startsWith("\357\273\277") ? null : encoding.named();
  }

  /** Digits and separators in UTF-16 have a zero in every second byte. */
  private boolean zerosMostlyAt(int parity) {
    int balance = 0;
    for (int i = 0; i < head.length(); i++) {
      if (head.charAt(i) == 0) {
        balance += i % 2 == parity ? 1 : -1;
      }
    }
    return balance > head.length() / 4;
  }
}
