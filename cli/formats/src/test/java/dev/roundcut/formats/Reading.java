package dev.roundcut.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.roundcut.formats.input.Input;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the readers share: files in a folder, read under flags. */
abstract class Reading {
  @TempDir Path folder;
  final List<String> notes = new ArrayList<>();

  Path file(String name, String text) {
    return file(name, text.replace('~', '\n').getBytes(UTF_8));
  }

  Path file(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Flags options(String file, String... flags) {
    return new Flags(file, flags);
  }

  Input read(byte[] bytes, String... flags) {
    return options(file("in", bytes).toString(), flags).read(Set.of(), notes::add);
  }

  /** Reads a text in which a ~ stands for a line end. */
  Input read(String text, String... flags) {
    return read(text.replace('~', '\n').getBytes(UTF_8), flags);
  }

  List<Double> points(String text, String... flags) {
    return coordinates(read(text, flags));
  }

  String refusal(String text, String... flags) {
    return refusalOf(() -> read(text, flags));
  }

  /** The message, with the folder's random name taken out. */
  String refusalOf(Runnable reading) {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, reading::run);
    return Objects.requireNonNull(refusal, () -> "it was read, with notes " + notes)
        .getMessage()
        .replace(folder.toString(), "");
  }

  String noted() {
    return String.join("\n", notes);
  }

  static List<Double> coordinates(Input input) {
    return input.instance().getPoints().getCoordinatesList();
  }

  static List<Double> distances(Input input) {
    return AllDistances.of(input.instance());
  }

  static List<String> ids(Input input) {
    return IntStream.range(0, input.rows()).mapToObj(input::id).toList();
  }

  static List<Double> numbers(String list) {
    return List.of(list.strip().replace("inf", "Infinity").split("\\s+", -1)).stream()
        .map(Double::valueOf)
        .toList();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static byte[] npy(String type, boolean byColumns, String shape, byte[] data) {
    byte[] header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }  \n"
            .formatted(type, byColumns ? "True" : "False", shape)
            .getBytes(ISO_8859_1);
    return ByteBuffer.allocate(10 + header.length + data.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("\223NUMPY\1\0".getBytes(ISO_8859_1))
        .putShort((short) header.length)
        .put(header)
        .put(data)
        .array();
  }

  static byte[] npy(String shape, double... values) {
    ByteBuffer data = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    data.asDoubleBuffer().put(values);
    return npy("<f8", false, shape, data.array());
  }
}
