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
import java.util.Set;
import java.util.function.IntPredicate;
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
        EdgeList edges = edges();
        return directed == null && edges.leadsToSites()
            ? edges.entries()
            : edges.distances(directed);
      }
      return open ? pointsOrMatrix(table(file, false)) : Data.Located.of(table(file, false));
    }
    return switch (format) {
      case CSV -> Data.Located.of(table(Content.POINTS));
      case NPY -> open && named == null ? pointsOrMatrix(array()) : Data.Located.of(array());
      case MATRIX -> Npy.isEvident(source) ? matrix(array()) : matrixOrPairs();
      case EDGES -> edges().distances(directed);
      case ORLIB -> {
        requireNoClientColumns();
        yield OrLibrary.read(source);
      }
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

  private Data matrixOrPairs() {
    DelimitedFile file = new DelimitedFile(source, settings, Content.MATRIX);
    return EdgeList.holdsPairs(file) ? edges().entries() : matrix(table(file, true));
  }

  private Data matrix(Table table) {
    MatrixTable matrix = matrixIn(table);
    Data.Distances distances = matrix.distances();
    if (choices.columns().isEmpty() && distances.ids().isEmpty() && !distances.sites().isEmpty()) {
      Coordinates.warnOfIds(table, matrix.entries().subList(0, 1));
    }
    return distances;
  }

  private MatrixTable matrixIn(Table table) {
    return new MatrixTable(
        table, choices.columnsIn(table), choices.reservedIn(table), choices.idIn(table));
  }

  private EdgeList edges() {
    requireNoClientColumns();
    Table table =
        Npy.isEvident(source)
            ? Npy.read(source, column -> true)
            : new DelimitedFile(source, settings, Content.EDGES).read(column -> true);
    return new EdgeList(table, choices.columnsIn(table));
  }

  private void requireNoClientColumns() {
    if (choices.weight() != null || choices.id() != null || !choices.parameters().isEmpty()) {
      throw source.fault(
          "its rows are pairs, so it has no column for the clients' --weight, --id or radii; drop"
              + " those, or give a matrix with such a column. --columns FROM,TO,LENGTH picks the"
              + " lengths, and --format csv reads the rows as points");
    }
  }

  private Data geoJson() {
    Format.refuseWrappedJson(source);
    boolean numbered = choices.id() != null && choices.id().matches("\\d+");
    return GeoJson.read(
        source,
        name ->
            numbered
                || name.equals(CenterFile.ROLE)
                || Words.LABEL.matches(name)
                || !choices.idAmong(List.of(name)).isEmpty());
  }

  private Table array() {
    return Npy.read(source, column -> String.valueOf(column + 1).equals(choices.id()));
  }

  private Table table(Content content) {
    return table(new DelimitedFile(source, settings, content), false);
  }

  /** Keeps the texts of the --id column, and of the columns that may hold labels. */
  private Table table(DelimitedFile file, boolean matrix) {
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
            || Words.LABEL.matches(corner)
            || Words.IDENTIFIER.matches(corner)
            || namesake.test(0);
    IntPredicate later =
        column ->
            !file.startsNumeric(column)
                && (matrix || Words.LABEL.matches(names.get(column)) || namesake.test(column));
    return file.read(column -> ids.contains(column) || (column == 0 ? first : later.test(column)));
  }
}
