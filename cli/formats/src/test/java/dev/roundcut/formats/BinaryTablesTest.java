package dev.roundcut.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Workbooks and Parquet files. Each sample was written by the library that its name begins with.
 */
final class BinaryTablesTest extends Reading {
  /** Columns x and y of the samples that also have name and demand. */
  private static final List<Double> POINTS = numbers("0 0 1.234 0 10 0 12 1");

  static byte[] sample(String name) {
    try (InputStream in = BinaryTablesTest.class.getResourceAsStream("/written/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pandas-snappy.parquet",
        "pandas-zstd.parquet",
        "pandas-gzip.parquet",
        "pandas-lz4.parquet",
        "xlsxwriter-two-sheets.xlsx"
      })
  void aTableIsReadPackedOrNot(String name) throws IOException {
    for (byte[] bytes : List.of(sample(name), gzip(sample(name)))) {
      Input input = read(bytes, "--weight=demand --id=name");
      assertThat(coordinates(input)).isEqualTo(POINTS);
      assertThat(input.instance().getWeightsList()).isEqualTo(numbers("1 1 3 1"));
      assertThat(ids(input)).containsExactly("a", "b", "c", "d");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          polars-lists.parquet       | ''                | 1 2 3 4 5 6
          polars-lists.parquet       | --columns=id,v    | 7 1 2 3 9 4 5 6
          arrow-row-groups.parquet   | ''                | 1 2 3 4 5 6
          arrow-row-groups.parquet   | --columns=h       | 1.5 2 3
          arrow-null-list.parquet    | --skip-incomplete | 1 2 5 6
          duckdb-types.parquet       | ''                | 1.5 2.25 1.5 2.5 4e9
          xlsxwriter-two-tables.xlsx | --sheet=B --columns=x | 0 1.234 10 12
          xlsxwriter-two-sheets.xlsx | --sheet=2 --skip=5 --columns=x | 1.234 10 12
          openpyxl-errors.xlsx       | --skip-incomplete | 2 1.5 3 4
          """)
  void listsTypesAndSheetsGiveTheirNumbers(String name, String flags, String expected) {
    assertThat(coordinates(read(sample(name), flags))).isEqualTo(numbers(expected));
  }

  @Test
  void aMatrixKeepsTheIndexThatPandasPutsLast() {
    Input input = read(sample("pandas-matrix.parquet"));
    assertThat(distances(input)).isEqualTo(numbers("0 3 5 3 0 4 5 4 0"));
    assertThat(ids(input)).containsExactly("a", "b", "c");
  }

  @Test
  void aSheetHasTitlesTotalsAndDatesLeftOut() {
    read(sample("xlsxwriter-two-sheets.xlsx"));
    assertThat(noted())
        .contains(
            "sheet \"My data\" is read",
            "line 1 is left out as a title",
            "line 9 is left out as a row of totals",
            "when (text)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xlsxwriter-two-tables.xlsx     | ''        | name one with --sheet
          xlsxwriter-two-tables.xlsx     | --sheet=c | the sheets are "a", "b"
          openpyxl-errors.xlsx           | ''        | line 2, column y: "#N/A"
          openpyxl-formulas.xlsx         | ''        | line 2, column y: the cell is empty
          arrow-null-list.parquet        | ''        | row 2, column e[0]
          pandas-brotli.parquet          | ''        | packed with BROTLI
          pandas-snappy.parquet          | --format=geojson | does not apply
          arrow-40-million-zeros.parquet | ''        | unpacks to more than
          """)
  void aFaultIsNamed(String name, String flags, String expected) {
    assertThat(refusalOf(() -> read(sample(name), flags))).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pandas-snappy.parquet", "xlsxwriter-two-sheets.xlsx"})
  void aFileThatIsCutShortIsCalledDamaged(String name) {
    assertThat(refusalOf(() -> read(Arrays.copyOf(sample(name), 900)))).contains("damaged");
  }

  @Test
  void anArchiveIsRefusedBeforeItIsUnpacked() throws IOException {
    assertThat(refusalOf(() -> read(zip("a.npy", 1)))).contains("no workbook");
    byte[] bomb = zip("xl/workbook.xml", 40 << 20);
    assertThat(refusalOf(() -> read(bomb))).contains("unpacks to more than");
    // The directory's entry declares the unpacked size 24 bytes after its signature.
    int entry = new String(bomb, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 10);
    assertThat(refusalOf(() -> read(bomb))).contains("unpacks to more than");
  }

  private static byte[] zip(String name, int size) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(name));
      out.write(new byte[size]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
