package dev.roundcut.cli.input;

import dev.roundcut.cli.input.delimited.Content;
import dev.roundcut.cli.input.delimited.DelimitedFile;
import dev.roundcut.cli.input.delimited.Settings;
import dev.roundcut.cli.input.formats.Data;
import dev.roundcut.cli.input.formats.EdgeList;
import dev.roundcut.cli.input.formats.GeoJson;
import dev.roundcut.cli.input.formats.MatrixTable;
import dev.roundcut.cli.input.formats.Npy;
import dev.roundcut.cli.input.formats.OrLibrary;
import dev.roundcut.cli.input.formats.Tsplib;
import dev.roundcut.cli.input.table.Table;
import dev.roundcut.cli.input.text.Source;
import dev.roundcut.cli.input.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands a file to the reader of its format, named or detected. */
record Loader(Source source, Settings settings, Choices choices) {
  /**
   * What the file holds.
   *
   * @param wantsPoints whether some flag applies to coordinates only, which rules out a guess at
   *     distances
   */
  Data load(@Nullable Format named, boolean wantsPoints, @Nullable Boolean directed) {
    boolean open = !wantsPoints && choices.columns().isEmpty();
    Format format = named == null ? Format.detect(source, open) : named;
    if (format == null) {
      DelimitedFile file = new DelimitedFile(source, settings, Content.POINTS);
      if (directed != null || (open && EdgeList.isEvident(file))) {
        return edges(directed);
      }
      return open ? pointsOrMatrix(table(file)) : Data.Located.of(table(file));
    }
    return switch (format) {
      case CSV -> Data.Located.of(table(Content.POINTS));
      case NPY -> open && named == null ? pointsOrMatrix(array()) : Data.Located.of(array());
      case MATRIX -> matrix(Npy.isEvident(source) ? array() : table(Content.MATRIX));
      case EDGES -> edges(directed);
      case ORLIB -> OrLibrary.read(source);
      case TSPLIB -> Tsplib.read(source);
      case GEOJSON -> geoJson();
    };
  }

  /** The points of a second file: the sites, or centres. */
  Data.Located points(Content content) {
    Format format = Format.detect(source, false);
    if (format == null) {
      return Data.Located.of(table(content));
    }
    if (load(format, true, null) instanceof Data.Located located) {
      return located;
    }
    throw source.fault("it holds distances; give coordinates");
  }

  private Data pointsOrMatrix(Table table) {
    MatrixTable matrix = matrixIn(table);
    if (!matrix.isEvident()) {
      return Data.Located.of(table);
    }
    source.note(
        "read as a matrix of distances; --format %s reads it as points"
            .formatted(Npy.isEvident(source) ? "npy" : "csv"));
    return matrix.distances();
  }

  private Data matrix(Table table) {
    MatrixTable matrix = matrixIn(table);
    if (choices.columns().isEmpty()) {
      Coordinates.warnOfIds(table, matrix.entries().stream().limit(1).toList());
    }
    return matrix.distances();
  }

  private MatrixTable matrixIn(Table table) {
    return new MatrixTable(
        table, choices.columnsIn(table), choices.reservedIn(table), choices.idIn(table));
  }

  private Data edges(@Nullable Boolean directed) {
    Table table =
        Npy.isEvident(source)
            ? Npy.read(source, column -> true)
            : new DelimitedFile(source, settings, Content.EDGES).read(column -> true);
    return new EdgeList(table, choices.columnsIn(table)).distances(directed);
  }

  private Data geoJson() {
    boolean numbered = choices.id() != null && choices.id().matches("\\d+");
    return GeoJson.read(
        source,
        name -> numbered || Words.LABEL.matches(name) || !choices.idAmong(List.of(name)).isEmpty());
  }

  private Table array() {
    return Npy.read(source, column -> String.valueOf(column + 1).equals(choices.id()));
  }

  private Table table(Content content) {
    return table(new DelimitedFile(source, settings, content));
  }

  /** Keeps the texts of the --id column, and of a first column that may hold labels. */
  private Table table(DelimitedFile file) {
    List<String> names = file.names();
    List<Integer> ids = choices.idAmong(names);
    String corner = names.get(0);
    boolean labels =
        !file.startsNumeric(0)
            || (corner.isEmpty() && names.stream().anyMatch(name -> !name.isEmpty()))
            || Words.LABEL.matches(corner)
            || Words.IDENTIFIER.matches(corner)
            || file.firstCells(0).stream().limit(1).anyMatch(names::contains);
    return file.read(column -> ids.contains(column) || (column == 0 && labels));
  }
}
