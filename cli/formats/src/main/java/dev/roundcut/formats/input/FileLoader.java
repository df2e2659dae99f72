package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.delimited.Delimiter;
import dev.roundcut.formats.delimited.LineSet;
import dev.roundcut.formats.delimited.RowTable;
import dev.roundcut.formats.delimited.TableSettings;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.EdgeTable;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.layout.InputFormat;
import dev.roundcut.formats.layout.LinkColumns;
import dev.roundcut.formats.layout.MatrixFit;
import dev.roundcut.formats.layout.PairTable;
import dev.roundcut.formats.reader.GeoJsonReader;
import dev.roundcut.formats.reader.JsonOutline;
import dev.roundcut.formats.reader.JsonRecordsReader;
import dev.roundcut.formats.reader.NpyReader;
import dev.roundcut.formats.reader.OrLibraryReader;
import dev.roundcut.formats.reader.ParquetReader;
import dev.roundcut.formats.reader.RoutingTableReader;
import dev.roundcut.formats.reader.TsplibReader;
import dev.roundcut.formats.reader.WorkbookReader;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableFile;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.text.Source;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands a file to the reader of its type, and a table on to its format, named or detected. */
final class FileLoader {
  private final Source source;
  private final ReadOptions options;
  private final ColumnChoices choices;
  private final FileType type;

  /** Looks at the file's beginning, and refuses the flags that do not suit its type. */
  FileLoader(Source source, ReadOptions options, boolean mayBeGraph) {
    this.source = source;
    this.options = options;
    this.choices = options.choices();
    this.type = FileType.of(source, options.format(), mayBeGraph && choices.columns().isEmpty());
    InputFormat format = options.format();
    if (format != null) {
      refuseIf(!type.allows(format), format.flag());
    }
    refuseIf(options.sheet() != null && type != FileType.WORKBOOK, "--sheet");
    refuseIf(options.table().delimiter() != null && type != FileType.TEXT, "--delimiter");
    refuseIf(!options.table().skip().equals(LineSet.NONE) && !type.hasLines(), "--skip");
  }

  Source source() {
    return source;
  }

  ReadOptions options() {
    return options;
  }

  FileType type() {
    return type;
  }

  /** What the input holds. */
  FileData load() {
    InputFormat format = options.format();
    if (options.directed() != null) {
      refuseIf(type == FileType.ORLIB || !type.allows(InputFormat.EDGES), "--directed");
      if (format != null && format != InputFormat.EDGES) {
        throw new BadInputException("--directed is for edge lists; drop it, or " + format.flag());
      }
      format = InputFormat.EDGES;
    }
    boolean linked = format == InputFormat.PAIRS || format == InputFormat.EDGES;
    FileData data = type == FileType.GEOJSON && linked ? null : selfDescribing();
    if (data == null) {
      return ofTable(tableFile(), format);
    }
    if (type == FileType.GEOJSON
        && format == null
        && data instanceof PointData features
        && FormatDecision.arePairs(features.table(), choices)) {
      return FormatDecision.open(GeoJsonReader.properties(source), options).read(null);
    }
    boolean points = data instanceof PointData;
    if (format == (points ? InputFormat.MATRIX : InputFormat.POINTS)) {
      throw source.fault(
          "it holds %s; drop %s".formatted(points ? "coordinates" : "distances", format.flag()));
    }
    refuseIf(
        !points && type != FileType.ROUTING_TABLE && !choices.columns().isEmpty(), "--columns");
    return data;
  }

  /** The points of a second file: the sites, or centres. */
  PointData points(TableKind kind) {
    FileData data = selfDescribing();
    if (data instanceof DistanceData) {
      throw source.fault("it holds distances; give a table with a row for each place");
    }
    return data instanceof PointData points ? points : PointData.of(tableFile().read(kind));
  }

  /** The rows of a second file that go by ids, and need no coordinates. */
  PointData listing() {
    if (type != FileType.GEOJSON) {
      return points(TableKind.IDS);
    }
    try {
      return GeoJsonReader.read(source, /* skipIncomplete= */ false);
    } catch (BadInputException notAllPoints) {
      return PointData.of(GeoJsonReader.properties(source));
    }
  }

  /** A loader of the same file, with the separator and the header as given. */
  FileLoader with(@Nullable Delimiter delimiter, @Nullable Boolean header) {
    TableSettings table = options.table().with(delimiter, header);
    return new FileLoader(
        source,
        new ReadOptions(null, choices, options.space(), options.siting(), table, null, null, null),
        false);
  }

  /** The contents of a file whose type says what they mean; null for a table. */
  private @Nullable FileData selfDescribing() {
    return switch (type) {
      case GEOJSON -> GeoJsonReader.read(source, options.table().skipIncomplete());
      case ROUTING_TABLE -> RoutingTableReader.read(source, choices);
      case TSPLIB -> TsplibReader.read(source, options.space().isGlobe());
      case ORLIB -> {
        choices.requireNoClientColumns(source, "it is an OR-Library graph");
        yield OrLibraryReader.read(source);
      }
      case RESULT ->
          throw source.fault(
              "it is a result or a proof; give it to --start or --existing, or a proof to verify");
      default -> null;
    };
  }

  private TableFile tableFile() {
    return switch (type) {
      case WORKBOOK -> WorkbookReader.read(source, options.sheet(), options.table());
      case GEOJSON -> fixed(GeoJsonReader.properties(source));
      case PARQUET -> fixed(ParquetReader.read(source));
      case ARRAY -> fixed(NpyReader.read(source));
      case RECORDS -> fixed(JsonRecordsReader.read(source, JsonOutline.of(source)));
      default -> RowTable.ofText(source, options.table());
    };
  }

  private FileData ofTable(TableFile file, @Nullable InputFormat format) {
    if (format == null) {
      return decide(file, TableKind.POINTS, table -> FormatDecision.open(table, options))
          .read(null);
    }
    return switch (format) {
      case MATRIX ->
          decide(file, TableKind.MATRIX, table -> FormatDecision.ofMatrix(table, choices))
              .read(format);
      case PAIRS ->
          PairTable.read(LinkColumns.require(file.read(TableKind.EDGES), choices, PairTable.FORM));
      case EDGES ->
          EdgeTable.read(
              LinkColumns.require(file.read(TableKind.EDGES), choices, EdgeTable.FORM),
              options.directed());
      default -> PointData.of(file.read(TableKind.POINTS));
    };
  }

  /** Among edges, a row "Total,b,3" is data. So a table that proves to hold none is read anew. */
  private FormatDecision decide(
      TableFile file, TableKind otherwise, Function<Table, FormatDecision> judge) {
    if (file.suggestsEdges()) {
      FormatDecision decision = judge.apply(file.read(TableKind.EDGES));
      if (decision.favoursLinks()) {
        return decision;
      }
    }
    Table table = file.read(otherwise);
    FormatDecision decision = judge.apply(table);
    if (type.hasLines()
        && options.table().header() == null
        && !decision.favoursLinks()
        && MatrixFit.mayBeginWithIds(table)) {
      throw source.fault(
          table.place(0)
              + " may hold the ids of the square matrix below it, or be a row of data; say which"
              + " with --header or --no-header");
    }
    return decision;
  }

  private static TableFile fixed(Table table) {
    return kind -> table;
  }

  private void refuseIf(boolean unsuited, String flag) {
    if (unsuited) {
      throw source.fault(
          "it is %s, to which %s does not apply; drop that flag"
              .formatted(type.description(), flag));
    }
  }
}
