package dev.roundcut.formats.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.RecordColumns;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** One leaf of a Parquet schema within a row group, read row by row into cells. */
final class ParquetField {
  /** The widest decimal that Arrow writes. */
  private static final int MOST_DECIMAL_BYTES = 32;

  private final ColumnDescriptor leaf;
  private final ColumnReader reader;
  private final PrimitiveTypeName type;
  private final @Nullable LogicalTypeAnnotation meaning;
  private final String name;
  private final boolean nested;
  private long unread;

  ParquetField(MessageType schema, ColumnDescriptor leaf, ColumnReader reader, long values) {
    this.leaf = leaf;
    this.reader = reader;
    this.unread = values;
    this.type = leaf.getPrimitiveType().getPrimitiveTypeName();
    this.meaning = leaf.getPrimitiveType().getLogicalTypeAnnotation();
    String[] path = leaf.getPath();
    int length = 1;
    Type field = schema.getType(path[0]);
    while (length < path.length
        && field.getLogicalTypeAnnotation() == null
        && !field.isRepetition(Type.Repetition.REPEATED)) {
      field = schema.getType(Arrays.copyOf(path, ++length));
    }
    this.name = String.join(".", Arrays.copyOf(path, length));
    // A list has two levels below its name. More levels, or a second leaf, are no plain list.
    Type parent = path.length > 1 ? schema.getType(Arrays.copyOf(path, path.length - 1)) : schema;
    this.nested =
        length < path.length
            && (leaf.getMaxRepetitionLevel() != 1
                || path.length - length > 2
                || parent.asGroupType().getFieldCount() > 1);
  }

  /** The column's name, which the leaves of a map or of a list of records share. */
  String name() {
    return name;
  }

  /** Adds the next row's cells, and returns the number of characters in them. */
  int addRow(RecordColumns records) {
    if (nested) {
      records.cell(name).add("(nested values)");
      return 0;
    }
    int characters = 0;
    int place = 0;
    do {
      if (unread-- <= 0) {
        throw new IllegalStateException("column " + name + " ends too early");
      }
      Column column =
          leaf.getMaxRepetitionLevel() == 0 ? records.cell(name) : records.cell(name, place++);
      if (reader.getCurrentDefinitionLevel() == leaf.getMaxDefinitionLevel()) {
        characters += addValue(column);
      }
      reader.consume();
    } while (unread > 0 && reader.getCurrentRepetitionLevel() > 0);
    return characters;
  }

  private int addValue(Column column) {
    boolean whole = type == PrimitiveTypeName.INT32 || type == PrimitiveTypeName.INT64;
    if (type == PrimitiveTypeName.DOUBLE) {
      column.add(reader.getDouble());
    } else if (type == PrimitiveTypeName.FLOAT) {
      column.add(reader.getFloat());
    } else if (meaning instanceof Float16LogicalTypeAnnotation) {
      column.add(NpyReader.half(reader.getBinary().get2BytesLittleEndian()));
    } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal
        && (whole || reader.getBinary().length() <= MOST_DECIMAL_BYTES)) {
      BigInteger unscaled =
          whole ? BigInteger.valueOf(signed()) : new BigInteger(reader.getBinary().getBytes());
      BigDecimal value = new BigDecimal(unscaled, decimal.getScale());
      column.add(value.doubleValue(), value.toString());
    } else {
      String text = whole ? wholeNumber() : text();
      column.add(text);
      return text.length();
    }
    return 0;
  }

  private String wholeNumber() {
    if (meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned()) {
      return type == PrimitiveTypeName.INT32
          ? Integer.toUnsignedString(reader.getInteger())
          : Long.toUnsignedString(reader.getLong());
    }
    boolean plain = meaning == null || meaning instanceof IntLogicalTypeAnnotation;
    return (plain ? "" : "date or time ") + signed();
  }

  private long signed() {
    return type == PrimitiveTypeName.INT32 ? reader.getInteger() : reader.getLong();
  }

  private String text() {
    if (type == PrimitiveTypeName.BOOLEAN) {
      return String.valueOf(reader.getBoolean());
    }
    byte[] bytes = reader.getBinary().getBytes();
    boolean string =
        LogicalTypeAnnotation.stringType().equals(meaning)
            || LogicalTypeAnnotation.enumType().equals(meaning);
    return string ? new String(bytes, UTF_8).strip() : "x" + HexFormat.of().formatHex(bytes);
  }
}
