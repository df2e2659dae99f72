package dev.roundcut.formats.reader;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.delimited.SheetRows;
import dev.roundcut.formats.delimited.TableSettings;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableFile;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of an Excel workbook (.xlsx). Numbers are taken as they are stored, not as they are
 * shown, and a formula as its last result. A date or a time of day is text.
 */
public final class WorkbookReader {
  /** The formats for dates and times that every workbook has without spelling them out. */
  private static final Pattern BUILT_IN_DATES =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_FIELDS = Pattern.compile("(?i)[dmyhs]");

  private final Source source;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private long unpacked;

  private WorkbookReader(Source source) {
    this.source = source;
  }

  /** The table in the named sheet, or else in the one visible sheet that holds any. */
  public static TableFile read(Source source, @Nullable String sheet, TableSettings settings) {
    WorkbookReader reader = new WorkbookReader(source);
    SheetRows rows;
    try {
      byte[] bytes = source.allBytes();
      reader.checkArchive(bytes);
      try (var workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<Sheet> sheets = workbook.getSheets().toList();
        rows =
            sheet == null ? reader.onlyTable(sheets) : reader.rowsOf(reader.named(sheet, sheets));
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw source.damaged(".xlsx workbook", e);
    }
    return rows.table(settings);
  }

  /**
   * The sizes that an archive declares are checked first; as they may be false, so are the true.
   */
  private void checkArchive(byte[] bytes) throws IOException {
    try (ZipFile archive = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(archive.getEntries());
      if (entries.stream()
          .noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw source.fault(
            "it is a zip archive, such as .npz or .ods, and no workbook; unpack it, or save it as"
                + " .xlsx");
      }
      source.checkGrowth((long) entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
      byte[] block = new byte[1 << 16];
      long total = 0;
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = archive.getInputStream(entry)) {
          for (int length; (length = in.read(block)) >= 0; ) {
            total += length;
            source.checkGrowth(total);
          }
        }
      }
    }
  }

  private Sheet named(String name, List<Sheet> sheets) {
    List<Integer> matches = Table.matches(sheets.stream().map(Sheet::getName).toList(), name);
    if (matches.size() != 1) {
      throw source.fault(
          "there is no sheet %s for --sheet; the sheets are %s"
              .formatted(MessageText.quoted(name), names(sheets)));
    }
    return sheets.get(matches.get(0));
  }

  /**
   * A cover sheet may have a year or a version in it, so a table has numbers in two rows or more.
   */
  private SheetRows onlyTable(List<Sheet> sheets) throws IOException {
    Map<Sheet, SheetRows> tables = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        tables.put(sheet, rowsOf(sheet));
      }
    }
    int enough =
        Math.min(2, tables.values().stream().mapToInt(SheetRows::longestColumn).max().orElse(0));
    tables.values().removeIf(rows -> rows.longestColumn() < enough || rows.cells() == 0);
    if (tables.size() != 1) {
      throw source.fault(
          tables.isEmpty()
              ? "no visible sheet holds a table; name one of " + names(sheets) + " with --sheet"
              : "the sheets "
                  + names(tables.keySet())
                  + " each hold a table; name one with --sheet");
    }
    if (sheets.size() > 1) {
      List<Sheet> others = sheets.stream().filter(sheet -> !tables.containsKey(sheet)).toList();
      source.note(
          "sheet %s is read; --sheet names another: %s"
              .formatted(names(tables.keySet()), names(others)));
    }
    return tables.values().iterator().next();
  }

  private SheetRows rowsOf(Sheet sheet) throws IOException {
    SheetRows rows = new SheetRows(source);
    try (Stream<Row> stream = sheet.openStream()) {
      stream.forEach(row -> add(row, rows));
    }
    return rows;
  }

  private void add(Row row, SheetRows rows) {
    List<String> cells = new ArrayList<>();
    BitSet numbers = new BitSet();
    for (Cell cell : row) {
      String text = cell == null ? "" : text(cell);
      if (!text.isEmpty()) {
        SizeLimit.COLUMNS.check(cell.getColumnIndex(), source.name());
        cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
        numbers.set(cells.size(), cell.getValue() instanceof BigDecimal && !isDate(cell));
        cells.add(text);
        unpacked += text.length();
      }
    }
    if (!cells.isEmpty()) {
      rows.add(row.getRowNum(), cells, numbers);
    }
    // A cell far to the right, or a text that many cells share, takes next to no room in the file.
    unpacked += row.getCellCount();
    source.checkGrowth(unpacked + rows.cells());
  }

  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return isDate(cell) ? "date or time " + number : MessageText.number(number.doubleValue());
    }
    if (cell.getFormula() != null && cell.getValue() == null) {
      source.note("some formulas have no stored result; open the workbook and save it again");
    }
    return switch (cell.getType()) {
      case ERROR -> Objects.requireNonNullElse(cell.getRawValue(), "#N/A");
      case EMPTY -> "";
      default -> cell.getText().strip();
    };
  }

  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format == null) {
      return BUILT_IN_DATES.matcher(String.valueOf(cell.getDataFormatId())).matches();
    }
    return dateFormats.computeIfAbsent(
        format, code -> DATE_FIELDS.matcher(LITERALS.matcher(code).replaceAll("")).find());
  }

  private static String names(Collection<Sheet> sheets) {
    return MessageText.list(
        sheets.stream().map(sheet -> MessageText.quoted(String.valueOf(sheet.getName()))).toList());
  }
}
