package dev.roundcut.formats.reader;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.table.RecordColumns;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;

/** A Parquet file as a table. A list of numbers gives a column for each of its places. */
public final class ParquetReader {
  private ParquetReader() {}

  /** The table. */
  public static Table read(Source source) {
    try (ParquetFileReader file =
        ParquetFileReader.open(
            new FileInMemory(source.allBytes()),
            ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new ParquetCodecs(source))
                .build())) {
      checkDeclaredSize(source, file);
      return records(source, file).table(List.of(), row -> "row " + (row + 1));
    } catch (IOException | RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof BadInputException refusal) {
          throw refusal;
        }
      }
      throw source.damaged("Parquet file", e);
    }
  }

  private static void checkDeclaredSize(Source source, ParquetFileReader file) {
    double rows = 0;
    double cells = 0;
    double bytes = 0;
    for (BlockMetaData group : file.getRowGroups()) {
      rows += group.getRowCount();
      for (ColumnChunkMetaData chunk : group.getColumns()) {
        cells += chunk.getValueCount();
        bytes += Math.max(chunk.getTotalUncompressedSize(), chunk.getTotalSize());
      }
    }
    SizeLimit.checkShape(
        (long) rows, file.getFileMetaData().getSchema().getColumns().size(), source.name());
    SizeLimit.CELLS.check((long) cells, source.name());
    source.checkGrowth((long) Math.max(bytes, RecordColumns.BYTES_OF_A_CELL * cells));
  }

  private static RecordColumns records(Source source, ParquetFileReader file) throws IOException {
    MessageType schema = file.getFileMetaData().getSchema();
    RecordColumns records = new RecordColumns(source, 0);
    long characters = 0;
    for (PageReadStore group; (group = file.readNextRowGroup()) != null; ) {
      var store =
          new ColumnReadStoreImpl(
              group,
              new DummyRecordConverter(schema).getRootConverter(),
              schema,
              file.getFileMetaData().getCreatedBy());
      List<ParquetField> fields = new ArrayList<>();
      Set<String> names = new HashSet<>();
      for (ColumnDescriptor leaf : schema.getColumns()) {
        var field =
            new ParquetField(
                schema,
                leaf,
                store.getColumnReader(leaf),
                group.getPageReader(leaf).getTotalValueCount());
        if (names.add(field.name())) {
          fields.add(field);
        }
      }
      for (long row = 0; row < group.getRowCount(); row++) {
        for (ParquetField field : fields) {
          characters += field.addRow(records);
        }
        records.endRecord();
        // A long text in a dictionary takes next to no room for each row that has it.
        source.checkGrowth(characters);
      }
    }
    return records;
  }

  private static final class FileInMemory implements InputFile {
    private final byte[] bytes;

    FileInMemory(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public long getLength() {
      return bytes.length;
    }

    @Override
    public SeekableInputStream newStream() {
      ByteArrayInputStream in = new ByteArrayInputStream(bytes);
      return new DelegatingSeekableInputStream(in) {
        @Override
        public long getPos() {
          return (long) bytes.length - in.available();
        }

        @Override
        public void seek(long position) throws IOException {
          in.reset();
          in.skipNBytes(position);
        }
      };
    }

    @Override
    public String toString() {
      return "the file";
    }
  }
}
