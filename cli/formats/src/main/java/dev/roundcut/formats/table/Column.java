package dev.roundcut.formats.table;

import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Vocabulary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column, filled cell by cell. It holds the numbers in a primitive array, the first cell that
 * is no number, and the texts only on request.
 */
public final class Column {
  /** A cell that a message may have to show. */
  record Cell(int row, String text) {}

  /** So many texts are examined for whether they stand in for numbers. */
  private static final int EXAMINED = 200;

  private final String name;
  private final int index;
  private final @Nullable TextList texts;
  private final NumberSpellings spellings = new NumberSpellings();
  private final BitSet written = new BitSet();
  private double[] values = new double[0];
  private int size;
  private int numbers;
  private int others;
  private int missing;
  private int dressed;
  private @Nullable Cell firstText;

  /** An empty column, at an index from 0. Its name is empty if the file gives none. */
  public Column(String name, int index, boolean keepsTexts) {
    this.name = name;
    this.index = index;
    this.texts = keepsTexts ? new TextList() : null;
  }

  /** Adds the cell in a stretch of text, and says whether it is a number. */
  public boolean add(String text, int from, int to) {
    if (texts != null) {
      texts.append(text, from, to);
    }
    Numeral numeral = Numeral.of(text, from, to);
    if (numeral.isNumber()) {
      spellings.add(numeral, size, text, from, to);
      store(numeral.value());
      return true;
    }
    if (from < to) {
      written.set(size);
      if (others++ < EXAMINED) {
        examine(text.substring(from, to));
      }
    }
    size++;
    return false;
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
      add(value, texts == null ? "" : MessageText.number(value));
    }
  }

  /** As {@link #add(double)}, with the text that stood for the number. */
  public void add(double value, String text) {
    if (texts != null) {
      texts.append(text, 0, text.length());
    }
    store(value);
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
    return Double.isNaN(value(row)) && !written.get(row);
  }

  /** Whether the cell is blank or a dash, as on the diagonal of a printed matrix. */
  public boolean isVoid(int row) {
    Cell text = firstText;
    return isBlank(row) || (text != null && text.row() == row && text.text().matches("[-–—]"));
  }

  /** The cells as written, or no cells if they were not kept. */
  public List<String> texts() {
    return texts == null ? List.of() : texts;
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

  /** Whether the cells count up by one, as row numbers do. */
  public boolean countsUp() {
    for (int row = 1; row < size; row++) {
      if (value(row) != value(0) + row) {
        return false;
      }
    }
    return value(0) == Math.rint(value(0));
  }

  @Nullable Cell firstText() {
    return firstText;
  }

  NumberSpellings spellings() {
    return spellings;
  }

  /** Reads the cells in these rows, stored as 1.234, as 1234. */
  void regroup(BitSet rows) {
    rows.stream().forEach(row -> values[row] = Math.rint(values[row] * 1000));
  }

  private void examine(String text) {
    if (firstText == null) {
      firstText = new Cell(size, text);
    }
    if (Vocabulary.MISSING.matches(text)) {
      missing++;
    } else if (Vocabulary.DRESSED_NUMBER.matches(text)) {
      dressed++;
    }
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
