package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.delimited.Delimiter;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.Lines;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of clients, sites or centres, whose rows are matched by id to those of another file. */
final class IdTable {
  /** What the rows are. */
  enum Role {
    CLIENTS("client", OwnMap.CLIENT, "name the column with --id"),
    SITES("site", OwnMap.CENTER, "name the column with --site-id"),
    EXISTING("site", OwnMap.CENTER, "give just the ids, one to a line"),
    CENTERS("site", OwnMap.CENTER, "give just the ids, one to a line");

    private final String noun;
    private final String inOwnMap;
    private final String advice;

    Role(String noun, String inOwnMap, String advice) {
      this.noun = noun;
      this.inOwnMap = inOwnMap;
      this.advice = advice;
    }
  }

  /** So many lines show whether a file is a bare list of ids. */
  private static final int LINES_TO_JUDGE = 20;

  private static final Pattern PADDING = Pattern.compile("[\\s_]|(?<![\\d.])0+(?=\\d)|\\.0+$");
  private static final Pattern QUOTES = Pattern.compile("^\"|\"$");

  private final Role role;
  private final NamedRows known;
  private final PointData data;
  private final Column ids;
  private final NamedRows rows;
  private final int[] matches;

  private IdTable(Role role, NamedRows known, PointData data, Column ids) {
    this.role = role;
    this.known = known;
    this.data = data;
    this.ids = ids;
    Table table = data.table();
    this.rows = NamedRows.of(table, ids.texts());
    for (int row = 0; row < table.rows(); row++) {
      if (ids.isBlank(row)) {
        throw table.fault(ids, row, "the cell is empty; give an id");
      }
    }
    if (role != Role.CENTERS) {
      rows.requireDistinct(role.noun);
    }
    this.matches =
        IntStream.range(0, rows.size()).map(row -> known.indexOf(rows.id(row))).toArray();
  }

  /** Reads a table whose ids no flag names. The hints are likely names of their column. */
  static IdTable read(FileLoader loader, Role role, NamedRows known, List<String> hints) {
    return read(loader, role, new IdColumnSearch(known, null, "", hints, table -> List.of()));
  }

  /** Reads a table that is to be matched to the known rows. */
  static IdTable read(FileLoader file, Role role, IdColumnSearch search) {
    NamedRows known = search.known();
    // With a separator that no line has, an id may hold blanks and commas.
    Delimiter delimiter = isList(file, known) ? Delimiter.TAB : null;
    PointData data =
        OwnMap.only(role.inOwnMap, file.with(delimiter, hasHeader(file, known)).listing());
    Column own = OwnMap.ids(data);
    Column ids = own == null ? search.in(data.table(), role.advice) : own;
    if (file.type().hasLines() && !ids.name().isEmpty() && !search.expects(ids.name())) {
      if (known.indexOf(ids.name()) >= 0) {
        data = file.with(delimiter, false).listing();
        ids = data.table().columns().get(ids.index());
      } else if (data.table().columns().stream().noneMatch(Column::isNumeric)) {
        file.source()
            .note(MessageText.quoted(ids.name()) + " is no known id, and is read as the header");
      }
    }
    return new IdTable(role, known, data, ids);
  }

  /** Whether a file has too few numbers for coordinates, and so can only name known rows. */
  static boolean lacksCoordinates(FileLoader loader, NamedRows known, int dimension) {
    if (isList(loader, known)) {
      return dimension > 1 || !Numeral.of(known.id(0)).isNumber();
    }
    Table table = loader.listing().table();
    return table.columns().stream().filter(Column::isNumeric).count() < dimension;
  }

  PointData data() {
    return data;
  }

  Table table() {
    return data.table();
  }

  Column idColumn() {
    return ids;
  }

  NamedRows rows() {
    return rows;
  }

  /** For each row, the known row with its id. Refuses an id that is not known. */
  int[] requireKnown() {
    return requireKnown("");
  }

  /** As {@link #requireKnown()}, with a further way to mend an unknown id. */
  int[] requireKnown(String otherFix) {
    int[] unknown = unknownRows();
    if (unknown.length > 0) {
      throw unknown(unknown, otherFix);
    }
    return matches;
  }

  /**
   * For each row, the known row with its id, or -1. A warning names the rows that have none, and
   * what follows for them. They are refused if they seem misspelt.
   */
  int[] allowUnknown(String consequence) {
    int[] unknown = unknownRows();
    if (unknown.length == 0) {
      return matches;
    }
    Map<String, String> unused = unusedByLooseForm();
    int[] misspelt =
        Arrays.stream(unknown).filter(row -> unused.containsKey(loose(rows.id(row)))).toArray();
    if (misspelt.length > 0 || unknown.length == matches.length) {
      throw unknown(misspelt.length > 0 ? misspelt : unknown, "");
    }
    table()
        .source()
        .note(
            "warning: no pair of %s has %s, the first at %s, so %s: %s"
                .formatted(
                    known.file(),
                    MessageText.count(unknown.length, role.noun),
                    table().place(unknown[0]),
                    consequence,
                    names(rows, unknown)));
    return matches;
  }

  /** The known rows whose ids the table lacks. */
  int[] unlisted() {
    BitSet listed = new BitSet();
    Arrays.stream(matches).filter(match -> match >= 0).forEach(listed::set);
    return IntStream.range(0, known.size()).filter(row -> !listed.get(row)).toArray();
  }

  /** The first ids of some rows, and how many more there are. */
  static String names(NamedRows all, int[] rows) {
    return MessageText.list(Arrays.stream(rows).mapToObj(all::id).toList(), MessageText::plain);
  }

  private int[] unknownRows() {
    return IntStream.range(0, matches.length).filter(row -> matches[row] < 0).toArray();
  }

  private BadInputException unknown(int[] unknown, String otherFix) {
    String id = rows.id(unknown[0]);
    String similar = unusedByLooseForm().get(loose(id));
    String more =
        unknown.length == 1 ? "" : ", nor are " + MessageText.count(unknown.length - 1, "more id");
    String fix;
    if (similar != null) {
      fix =
          "it has "
              + MessageText.quoted(similar)
              + ", and ids are compared as text; spell them alike";
    } else if (unknown.length == matches.length && table().columns().size() > 1) {
      fix = "its ids are such as %s; %s".formatted(MessageText.quoted(known.id(0)), role.advice);
    } else {
      fix =
          "its ids are such as %s; correct the id%s, or remove the row"
              .formatted(MessageText.quoted(known.id(0)), otherFix);
    }
    return table()
        .fault(
            ids,
            unknown[0],
            "the unknown %s %s is not in %s%s: %s"
                .formatted(role.noun, MessageText.quoted(id), known.file(), more, fix));
  }

  private Map<String, String> unusedByLooseForm() {
    Map<String, String> unused = new HashMap<>();
    Arrays.stream(unlisted()).mapToObj(known::id).forEach(id -> unused.put(loose(id), id));
    return unused;
  }

  /** The id without what programs and people tend to change: case, blanks and padding zeros. */
  private static String loose(String id) {
    return PADDING.matcher(Vocabulary.fold(id)).replaceAll("");
  }

  /** Whether some early line is, as a whole, a known id. */
  private static boolean isList(FileLoader loader, NamedRows known) {
    return firstLines(loader).stream().anyMatch(line -> known.indexOf(line) >= 0);
  }

  /**
   * False for one line or a list that begins with a known id, and null where the table must show
   * it.
   */
  private static @Nullable Boolean hasHeader(FileLoader loader, NamedRows known) {
    List<String> lines = firstLines(loader);
    boolean data = lines.size() == 1 || (lines.size() > 1 && known.indexOf(lines.get(0)) >= 0);
    return data ? Boolean.FALSE : null;
  }

  private static List<String> firstLines(FileLoader loader) {
    List<String> first = new ArrayList<>();
    if (loader.type() == FileType.TEXT) {
      try (Lines lines = loader.source().lines()) {
        for (String line; first.size() < LINES_TO_JUDGE && (line = lines.nextFilled()) != null; ) {
          first.add(QUOTES.matcher(line.strip()).replaceAll(""));
        }
      }
    }
    return first;
  }
}
