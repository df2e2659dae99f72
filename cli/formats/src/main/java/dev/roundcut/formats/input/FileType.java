package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.InputFormat;
import dev.roundcut.formats.reader.GeoJsonReader;
import dev.roundcut.formats.reader.JsonOutline;
import dev.roundcut.formats.reader.NpyReader;
import dev.roundcut.formats.reader.OrLibraryReader;
import dev.roundcut.formats.reader.RoutingTableReader;
import dev.roundcut.formats.reader.SavedCenters;
import dev.roundcut.formats.reader.TsplibReader;
import dev.roundcut.formats.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * How a file is written, which its first bytes or its outline show. What it means is another
 * matter.
 */
enum FileType {
  TEXT("a table"),
  WORKBOOK("a workbook"),
  PARQUET("a Parquet file"),
  ARRAY("an array"),
  RECORDS("JSON records"),
  ROUTING_TABLE("a routing table"),
  GEOJSON("GeoJSON"),
  RESULT("a result or a proof"),
  TSPLIB("a TSPLIB file"),
  ORLIB("an OR-Library graph");

  private final String description;

  FileType(String description) {
    this.description = description;
  }

  /** The type that --format implies, else the one that the file shows, whatever its name. */
  static FileType of(Source source, @Nullable InputFormat format, boolean mayBeGraph) {
    FileType binary =
        source.startsWith("PK\3\4")
            ? WORKBOOK
            : source.startsWith("PAR1\25") ? PARQUET : NpyReader.isBinary(source) ? ARRAY : null;
    if (binary != null) {
      return binary;
    }
    if (format == InputFormat.TSPLIB || format == InputFormat.ORLIB) {
      return format == InputFormat.TSPLIB ? TSPLIB : ORLIB;
    }
    if (format == InputFormat.NPY || NpyReader.isEvident(source)) {
      return format == InputFormat.CSV ? TEXT : ARRAY;
    }
    if (format != InputFormat.CSV) {
      JsonOutline.refuseWrapped(source);
    }
    if (format == InputFormat.GEOJSON) {
      return GEOJSON;
    }
    if (JsonOutline.isJson(source)) {
      return ofJson(JsonOutline.of(source));
    }
    if (format != InputFormat.CSV && TsplibReader.isEvident(source)) {
      return TSPLIB;
    }
    return format == null && mayBeGraph && OrLibraryReader.isEvident(source) ? ORLIB : TEXT;
  }

  /** Whether the file is made of lines, of which some may be skipped. */
  boolean hasLines() {
    return this == TEXT || this == WORKBOOK;
  }

  /** Whether a file of this type can be read in the format. */
  boolean allows(InputFormat format) {
    return switch (format) {
      case ORLIB -> this == ORLIB;
      case TSPLIB -> this == TSPLIB;
      case GEOJSON -> this == GEOJSON;
      case NPY -> this == ARRAY;
      case POINTS, CSV -> this != ROUTING_TABLE;
      case MATRIX -> this != GEOJSON;
      case PAIRS, EDGES -> this != ROUTING_TABLE && this != TSPLIB;
    };
  }

  String description() {
    return description;
  }

  private static FileType ofJson(JsonOutline outline) {
    if (GeoJsonReader.isEvident(outline)) {
      return GEOJSON;
    }
    if (RoutingTableReader.isEvident(outline)) {
      return ROUTING_TABLE;
    }
    return SavedCenters.isEvident(outline) ? RESULT : RECORDS;
  }
}
