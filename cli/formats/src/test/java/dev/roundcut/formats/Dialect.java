package dev.roundcut.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The ways to save a table whose cells are strings and doubles. */
enum Dialect {
  COMMAS,
  QUOTED_WITH_CRLF,
  SEMICOLONS_AND_DECIMAL_COMMAS,
  TABS_IN_UTF_16,
  BLANKS,
  PIPES_UNDER_A_TITLE,
  GZIP,
  WORKBOOK,
  JSON_RECORDS,
  JSON_LINES,
  PARQUET;

  /** Whether every column must have a name. */
  boolean needsNames() {
    return compareTo(JSON_RECORDS) >= 0;
  }

  /** Writes the rows, under the header unless that is empty. */
  void write(List<String> header, List<List<Object>> rows, Path file) throws IOException {
    List<List<Object>> all = new ArrayList<>(rows);
    if (!header.isEmpty()) {
      all.add(0, List.copyOf(header));
    }
    switch (this) {
      case COMMAS -> Files.writeString(file, text(all, ",", cell -> cell));
      case QUOTED_WITH_CRLF ->
          Files.writeString(
              file, "\ufeff" + text(all, ",", cell -> '"' + cell + '"').replace("\n", "\r\n"));
      case SEMICOLONS_AND_DECIMAL_COMMAS ->
          Files.writeString(file, text(all, ";", cell -> cell.replace('.', ',')));
      case TABS_IN_UTF_16 ->
          Files.writeString(file, text(all, "\t", cell -> cell), StandardCharsets.UTF_16);
      case BLANKS -> Files.writeString(file, text(all, " ", cell -> cell));
      case PIPES_UNDER_A_TITLE ->
          Files.writeString(file, "Export of the plan\n\n" + text(all, " | ", cell -> cell));
      case GZIP -> Files.write(file, Reading.gzip(text(all, ",", cell -> cell).getBytes(UTF_8)));
      case WORKBOOK -> workbook(all, file);
      case JSON_RECORDS -> Files.writeString(file, "[" + records(header, rows, ",") + "]");
      case JSON_LINES -> Files.writeString(file, records(header, rows, "\n"));
      case PARQUET -> parquet(header, rows, file);
    }
  }

  static String spelled(Object cell) {
    return cell instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : (String) cell;
  }

  private static String text(
      List<List<Object>> rows, String delimiter, UnaryOperator<String> style) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(Dialect::spelled)
                    .map(style)
                    .collect(Collectors.joining(delimiter, "", "\n")))
        .collect(Collectors.joining());
  }

  private static String records(List<String> header, List<List<Object>> rows, String between) {
    List<String> records = new ArrayList<>();
    for (List<Object> row : rows) {
      records.add(
          IntStream.range(0, header.size())
              .mapToObj(
                  i ->
                      '"'
                          + header.get(i)
                          + "\":"
                          + (row.get(i) instanceof String text ? '"' + text + '"' : row.get(i)))
              .collect(Collectors.joining(",", "{", "}")));
    }
    return String.join(between, records);
  }

  private static void workbook(List<List<Object>> rows, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      workbook.newWorksheet("Cover").value(0, 0, "The plan");
      Worksheet sheet = workbook.newWorksheet("Data");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          Object cell = rows.get(row).get(column);
          if (cell instanceof Double number) {
            sheet.value(row + 1, column + 1, number);
          } else {
            sheet.value(row + 1, column + 1, (String) cell);
          }
        }
      }
    }
  }

  private static void parquet(List<String> header, List<List<Object>> rows, Path file)
      throws IOException {
    Types.MessageTypeBuilder fields = Types.buildMessage();
    for (int column = 0; column < header.size(); column++) {
      fields.addField(
          rows.get(0).get(column) instanceof Double
              ? Types.optional(PrimitiveTypeName.DOUBLE).named(header.get(column))
              : Types.optional(PrimitiveTypeName.BINARY)
                  .as(LogicalTypeAnnotation.stringType())
                  .named(header.get(column)));
    }
    MessageType schema = fields.named("table");
    try (var writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new PlainParquetConfiguration())
            .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
            .withType(schema)
            .build()) {
      for (List<Object> row : rows) {
        Group group = new SimpleGroup(schema);
        for (int column = 0; column < row.size(); column++) {
          if (row.get(column) instanceof Double number) {
            group.add(column, number.doubleValue());
          } else {
            group.add(column, (String) row.get(column));
          }
        }
        writer.write(group);
      }
    }
  }
}
