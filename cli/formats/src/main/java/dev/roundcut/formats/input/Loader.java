package dev.roundcut.formats.input;

import dev.roundcut.formats.delimited.RowTable;
import dev.roundcut.formats.delimited.TableSettings;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.EdgeTable;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.layout.MatrixTable;
import dev.roundcut.formats.reader.GeoJsonReader;
import dev.roundcut.formats.reader.NpyReader;
import dev.roundcut.formats.reader.OrLibraryReader;
import dev.roundcut.formats.reader.TsplibReader;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Hands a file to the reader of its format, named or detected. */
record Loader(Source source, TableSettings settings, ColumnChoices choices) {
  /**
   * What the file holds.
   *
   * @param wantsPoints whether some flag applies to coordinates only, which rules out a guess at
   *     distances
   */
  FileData load(@Nullable InputFormat named, boolean wantsPoints, @Nullable Boolean directed) {
    boolean open = !wantsPoints && choices.columns().isEmpty();
    InputFormat format = named == null ? InputFormat.detect(source, open) : named;
    if (format == null) {
      RowTable file = new RowTable(source, settings, TableKind.POINTS);
      if (directed != null || (open && EdgeTable.isEvident(file))) {
        EdgeTable edges = edges();
        return directed == null && edges.leadsToSites()
            ? edges.entries()
            : edges.distances(directed);
      }
      return open ? pointsOrMatrix(table(file, false)) : FileData.PointData.of(table(file, false));
    }
    return switch (format) {
      case CSV -> FileData.PointData.of(table(TableKind.POINTS));
      case NPY -> open && named == null ? pointsOrMatrix(array()) : FileData.PointData.of(array());
      case MATRIX -> NpyReader.isEvident(source) ? matrix(array()) : matrixOrPairs();
      case EDGES -> edges().distances(directed);
      case ORLIB -> {
        requireNoClientColumns();
        yield OrLibraryReader.read(source);
      }
      case TSPLIB -> TsplibReader.read(source);
      case GEOJSON -> geoJson();
    };
  }

  /** The points of a second file: the sites, or centres. */
  FileData.PointData points(TableKind content) {
    InputFormat format = InputFormat.detect(source, false);
    if (format == null) {
      return FileData.PointData.of(table(content));
    }
    if (load(format, true, null) instanceof FileData.PointData located) {
      return located;
    }
    throw source.fault("it holds distances; give coordinates");
  }

  private FileData pointsOrMatrix(Table table) {
    MatrixTable matrix = matrixIn(table);
    if (!matrix.isEvident()) {
      return FileData.PointData.of(table);
    }
    source.note(
        "read as a matrix of distances; --format %s reads it as points"
            .formatted(NpyReader.isEvident(source) ? "npy" : "csv"));
    return matrix.distances();
  }

  private FileData matrixOrPairs() {
    RowTable file = new RowTable(source, settings, TableKind.MATRIX);
    return EdgeTable.holdsPairs(file) ? edges().entries() : matrix(table(file, true));
  }

  private FileData matrix(Table table) {
    MatrixTable matrix = matrixIn(table);
    FileData.DistanceData distances = matrix.distances();
    if (choices.columns().isEmpty() && distances.ids().isEmpty() && !distances.sites().isEmpty()) {
      CoordinateColumns.warnOfIds(table, matrix.entries().subList(0, 1));
    }
    return distances;
  }

  private MatrixTable matrixIn(Table table) {
    return new MatrixTable(
        table, choices.columnsIn(table), choices.reservedIn(table), choices.idIn(table));
  }

  private EdgeTable edges() {
    requireNoClientColumns();
    Table table =
        NpyReader.isEvident(source)
            ? NpyReader.read(source, column -> true)
            : new RowTable(source, settings, TableKind.EDGES).read(column -> true);
    return new EdgeTable(table, choices.columnsIn(table));
  }

  private void requireNoClientColumns() {
    if (choices.weight() != null || choices.id() != null || !choices.parameters().isEmpty()) {
      throw source.fault(
          "its rows are pairs, so it has no column for the clients' --weight, --id or radii; drop"
              + " those, or give a matrix with such a column. --columns FROM,TO,LENGTH picks the"
              + " lengths, and --format csv reads the rows as points");
    }
  }

  private FileData geoJson() {
    InputFormat.refuseWrappedJson(source);
    boolean numbered = choices.id() != null && choices.id().matches("\\d+");
    return GeoJsonReader.read(
        source,
        name ->
            numbered
                || name.equals(CenterFile.ROLE)
                || Vocabulary.LABEL.matches(name)
                || !choices.idAmong(List.of(name)).isEmpty());
  }

  private Table array() {
    return NpyReader.read(source, column -> String.valueOf(column + 1).equals(choices.id()));
  }

  private Table table(TableKind content) {
    return table(new RowTable(source, settings, content), false);
  }

  /** Keeps the texts of the --id column, and of the columns that may hold labels. */
  private Table table(RowTable file, boolean matrix) {
    List<String> names = file.names();
    Set<String> named = Set.copyOf(names);
    List<Integer> ids = choices.idAmong(names);
    IntPredicate namesake =
        column -> file.firstCells(column).stream().limit(1).anyMatch(named::contains);
    String corner = names.get(0);
    boolean first =
        matrix
            || !file.startsNumeric(0)
            || (corner.isEmpty() && names.stream().anyMatch(name -> !name.isEmpty()))
            || Vocabulary.LABEL.matches(corner)
            || Vocabulary.IDENTIFIER.matches(corner)
            || namesake.test(0);
    IntPredicate later =
        column ->
            !file.startsNumeric(column)
                && (matrix || Vocabulary.LABEL.matches(names.get(column)) || namesake.test(column));
    return file.read(column -> ids.contains(column) || (column == 0 ? first : later.test(column)));
  }
}
