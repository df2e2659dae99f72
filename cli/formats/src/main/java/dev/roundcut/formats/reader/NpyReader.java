package dev.roundcut.formats.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A NumPy array of one or two axes, with floats, integers or booleans, in either order and either
 * endianness; or such an array as text. Memory grows with the data read, never with the number of
 * rows declared.
 */
public final class NpyReader {
  private static final String MAGIC = "\223NUMPY";
  private static final int LONGEST_HEADER = 1 << 16;
  private static final int BLOCK_VALUES = 1 << 13;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])([a-zA-Z])(\\d)'");
  private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\( *(\\d{1,18})L?, *(?:(\\d{1,18})L?,? *)?\\)");

  private NpyReader() {}

  /** Whether the file is a .npy file. */
  public static boolean isBinary(Source source) {
    return source.startsWith(MAGIC);
  }

  /** Whether the file is an array, as a .npy file or as text. */
  public static boolean isEvident(Source source) {
    return isBinary(source) || PrintedArray.isEvident(source);
  }

  /** The array as unnamed columns. */
  public static Table read(Source source) {
    if (!isEvident(source)) {
      throw source.fault("it is no .npy file; write it with numpy.save, or check --format");
    }
    return source.startsWith(MAGIC) ? binary(source) : PrintedArray.read(source);
  }

  private static Table binary(Source source) {
    try (InputStream in = source.bytes()) {
      String header = header(in, source);
      Matcher type = TYPE.matcher(header);
      Matcher order = ORDER.matcher(header);
      Matcher shape = SHAPE.matcher(header);
      if (!type.find() || !order.find() || !shape.find()) {
        throw unsupported(source, header);
      }
      long rows = Long.parseLong(shape.group(1));
      long width = shape.group(2) == null ? 1 : Long.parseLong(shape.group(2));
      SizeLimit.checkShape(rows, width, source.name());
      ToDoubleFunction<ByteBuffer> decoder = decoder(type.group(2) + type.group(3), source, header);
      int size = Integer.parseInt(type.group(3));
      ByteOrder bytes = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      boolean byColumns = order.group(1).equals("True");
      List<Column> columns = new ArrayList<>();
      while (columns.size() < width) {
        columns.add(new Column("", columns.size()));
      }
      for (long done = 0; done < rows * width; ) {
        int count = (int) Math.min(BLOCK_VALUES, rows * width - done);
        ByteBuffer block = take(in, count * size).order(bytes);
        for (; block.hasRemaining(); done++) {
          Column column = columns.get((int) (byColumns ? done / rows : done % width));
          column.add(decoder.applyAsDouble(block));
        }
      }
      if (in.read() >= 0) {
        throw source.fault("more data follow the array; save one array to a file");
      }
      return Table.of(source, columns, row -> "row " + (row + 1), DecimalMarkDetector.UNKNOWN);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static String header(InputStream in, Source source) throws IOException {
    int version = take(in, MAGIC.length() + 2).get(MAGIC.length());
    ByteBuffer field = take(in, version == 1 ? 2 : 4).order(ByteOrder.LITTLE_ENDIAN);
    int length = version == 1 ? Short.toUnsignedInt(field.getShort()) : field.getInt();
    if (version < 1 || version > 3 || length < 0 || length > LONGEST_HEADER) {
      throw source.fault("its .npy header is damaged; save it again with numpy.save");
    }
    return ISO_8859_1.decode(take(in, length)).toString().replace('"', '\'');
  }

  private static ToDoubleFunction<ByteBuffer> decoder(String type, Source source, String header) {
    return switch (type) {
      case "f8" -> ByteBuffer::getDouble;
      case "f4" -> ByteBuffer::getFloat;
      case "f2" -> block -> half(block.getShort());
      case "i8" -> block -> (double) block.getLong();
      case "i4" -> ByteBuffer::getInt;
      case "i2" -> ByteBuffer::getShort;
      case "i1", "b1" -> ByteBuffer::get;
      case "u8" -> block -> unsigned(block.getLong());
      case "u4" -> block -> (double) Integer.toUnsignedLong(block.getInt());
      case "u2" -> block -> Short.toUnsignedInt(block.getShort());
      case "u1" -> block -> Byte.toUnsignedInt(block.get());
      default -> throw unsupported(source, header);
    };
  }

  private static double unsigned(long bits) {
    return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
  }

  /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
  static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return bits < 0 ? -size : size;
  }

  private static ByteBuffer take(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes);
  }

  private static RuntimeException unsupported(Source source, String header) {
    return source.fault(
        "it holds %s; save an array of real numbers with one or two axes, as by astype(float)"
            .formatted(
                MessageText.plain(header.strip().replaceFirst("'fortran_order': *\\w+, *", ""))));
  }
}
