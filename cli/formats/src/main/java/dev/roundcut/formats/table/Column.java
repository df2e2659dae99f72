package dev.roundcut.formats.table;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Vocabulary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One column, filled cell by cell. It holds the numbers in a primitive array, and a cell's text
 * only where the number does not give it back.
 */
public final class Column {
  /** From here on, different ids may round to one double, as the cells of H3 and S2 do. */
  private static final double EXACT_WHOLE_NUMBERS = 0x1p53;

  /** So many texts are examined for whether they stand in for numbers. */
  private static final int EXAMINED = 200;

  /** Longer texts are seldom ids, and are cut short where they can be read again. */
  private static final int LONGEST_KEPT = 100;

  /** A double holds whole numbers of so many digits exactly. */
  private static final int EXACT_DIGITS = 15;

  private final String name;
  private final int index;
  private final @Nullable Supplier<Column> rereader;
  private final TextList texts = new TextList();
  private final NumberSpellings spellings = new NumberSpellings();
  private double[] values = new double[0];
  private int size;
  private int numbers;
  private int others;
  private int missing;
  private int dressed;
  private boolean lostTexts;
  private @Nullable Column verbatim;
  private @Nullable ColumnIds ids;

  /** An empty column, at an index from 0. Its name is empty if the file gives none. */
  public Column(String name, int index) {
    this(name, index, null);
  }

  /**
   * A column that saves memory by dropping long texts and the spelling of fractions. The rereader
   * fetches them from the file, should they be needed as ids after all.
   */
  public Column(String name, int index, @Nullable Supplier<Column> rereader) {
    this.name = name;
    this.index = index;
    this.rereader = rereader;
  }

  /** Adds the cell in a stretch of text, and says whether it is a number. */
  public boolean add(String text, int from, int to) {
    Numeral numeral = Numeral.of(text, from, to);
    if (!numeral.isNumber()) {
      addText(text, from, to);
      return false;
    }
    if (numeral.notation() != Numeral.Notation.PLAIN && rereader != null) {
      lostTexts = true;
    } else if (!isCanonical(text, from, to)) {
      texts.set(size, text, from, to);
    }
    spellings.add(numeral, size, text, from, to);
    store(numeral.value());
    return true;
  }

  /** Adds a cell's text. */
  public void add(String text) {
    add(text, 0, text.length());
  }

  /** Adds a number from a file that spells numbers in one way only. */
  public void add(double value) {
    if (Double.isNaN(value)) {
      add("NaN");
    } else {
      store(value);
    }
  }

  /** Adds a number with its text, which counts for an id that no double holds exactly. */
  public void add(double value, String text) {
    if (Math.abs(value) >= 1e15) {
      texts.set(size, text, 0, text.length());
    }
    add(value);
  }

  /** Adds empty cells up to this size. */
  public void padTo(int rows) {
    size = Math.max(size, rows);
  }

  public String name() {
    return name;
  }

  public int index() {
    return index;
  }

  public int size() {
    return size;
  }

  /** The name for messages: the file's, else the number from 1. */
  public String label() {
    return name.isEmpty() ? Integer.toString(index + 1) : MessageText.plain(name);
  }

  /** The cell's number, or NaN. {@link Table#require} vouches for it. */
  public double value(int row) {
    return row < values.length ? values[row] : Double.NaN;
  }

  public boolean isBlank(int row) {
    return Double.isNaN(value(row)) && !texts.has(row);
  }

  /** Whether the cell is blank, or stands in for a number as NA and a dash do. */
  public boolean isMissing(int row) {
    return Double.isNaN(value(row)) && Vocabulary.MISSING.matches(texts.get(row));
  }

  /** The cells as written. */
  public List<String> texts() {
    return new CellTexts(verbatim());
  }

  /** The cell as far as it is at hand: enough for a message. */
  public String excerpt(int row) {
    return texts.has(row) || Double.isNaN(value(row))
        ? texts.get(row)
        : MessageText.number(value(row));
  }

  /** Whether two rows have the same number, or the same text. */
  public boolean isSame(int row, int other) {
    double value = value(row);
    if (Double.isNaN(value)) {
      return Double.isNaN(value(other)) && texts.isSame(row, other);
    }
    return value == value(other)
        && (Math.abs(value) < EXACT_WHOLE_NUMBERS || ids().code(row) == ids().code(other));
  }

  /** The cells as ids, once the column is full. */
  public ColumnIds ids() {
    ids = ids == null ? new ColumnIds(this) : ids;
    return ids;
  }

  /** How many cells are numbers. */
  public int numbers() {
    return numbers;
  }

  public boolean isEmpty() {
    return numbers + others == 0;
  }

  /** Whether the column is meant to hold numbers, although some of its cells may be bad. */
  public boolean isNumeric() {
    double scale = others == 0 ? 0 : (double) others / Math.min(others, EXAMINED);
    double numeric = numbers + dressed * scale;
    return numeric > 0 && numeric >= others - (missing + dressed) * scale;
  }

  /** Whether the column holds words, and nothing that is or stands for a number. */
  public boolean isText() {
    return numbers + dressed == 0 && Math.min(others, EXAMINED) > missing;
  }

  /** Whether every cell is a whole number. */
  public boolean isWhole() {
    int row = 0;
    while (row < size && value(row) == Math.rint(value(row))) {
      row++;
    }
    return row == size;
  }

  /** Whether the cells count up by one, as row numbers do. */
  public boolean countsUp() {
    return IntStream.range(0, size).allMatch(row -> value(row) == Math.rint(value(0)) + row);
  }

  /** Whether every cell is a number that gives its text back. */
  boolean isPlainNumbers() {
    return numbers == size && texts.isEmpty() && !lostTexts;
  }

  /** The column of just these rows. */
  Column select(int[] rows) {
    Supplier<Column> again = rereader;
    Column part = new Column(name, index, again == null ? null : () -> again.get().select(rows));
    part.lostTexts = lostTexts;
    for (int row : rows) {
      String text = texts.get(row);
      if (Double.isNaN(value(row))) {
        part.addText(text, 0, text.length());
      } else {
        if (!text.isEmpty()) {
          part.texts.set(part.size, text, 0, text.length());
        }
        part.store(value(row));
      }
    }
    return part;
  }

  NumberSpellings spellings() {
    return spellings;
  }

  /** Reads the cells in these rows, stored as 1.234, as 1234. */
  void regroup(BitSet rows) {
    rows.stream().forEach(row -> values[row] = Math.rint(values[row] * 1000));
  }

  private Column verbatim() {
    if (verbatim == null) {
      verbatim = lostTexts && rereader != null ? rereader.get() : this;
    }
    if (verbatim.size != size) {
      throw new BadInputException("a file changed while it was read; try again");
    }
    return verbatim;
  }

  private void addText(String text, int from, int to) {
    if (from < to) {
      boolean cut = rereader != null && to - from > LONGEST_KEPT;
      lostTexts |= cut;
      texts.set(size, text, from, cut ? from + LONGEST_KEPT : to);
      if (others++ < EXAMINED) {
        examine(text.substring(from, to));
      }
    }
    size++;
  }

  private void examine(String text) {
    if (Vocabulary.MISSING.matches(text)) {
      missing++;
    } else if (Vocabulary.DRESSED_NUMBER.matches(text)) {
      dressed++;
    }
  }

  /** Whether the text is a whole number as Java prints it. */
  private static boolean isCanonical(String text, int from, int to) {
    int first = text.charAt(from) == '-' ? from + 1 : from;
    for (int at = first; at < to; at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return to - first <= EXACT_DIGITS && (text.charAt(first) != '0' || to - from == 1);
  }

  private void store(double value) {
    if (size >= values.length) {
      int old = values.length;
      values = Arrays.copyOf(values, size + size / 2 + 4);
      Arrays.fill(values, old, values.length, Double.NaN);
    }
    values[size++] = value;
    numbers++;
  }
}
