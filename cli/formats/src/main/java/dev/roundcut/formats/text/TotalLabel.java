package dev.roundcut.formats.text;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A name such as spreadsheets give to a row or a column of totals or averages.
 *
 * @param bare whether it is that word alone, unlike "Total Wine" or "North total"
 */
public record TotalLabel(boolean mean, boolean bare) {
  private static final Set<String> TOTALS =
      words(
          "total|totals|subtotal|subtotals|sub-total|sub total|grand total|grand totals|totaal"
              + "|totale|totalt|totaux|sum|summe|summa|suma|soma|somme|gesamt|gesamtsumme"
              + "|gesamtergebnis|insgesamt|zwischensumme|razem|celkem|toplam|yhteensä|итого|всего"
              + "|合計|合计|总计|総計|합계|σ|∑|all|overall");
  private static final Set<String> MEANS =
      words("average|avg|mean|mittelwert|durchschnitt|moyenne|promedio");
  private static final int LONGEST = 60;

  /** So many letters tell nearly all names from these words. */
  private static final int OPENING = 3;

  private static final BitSet OPENINGS = new BitSet();

  static {
    for (Set<String> words : List.of(TOTALS, MEANS)) {
      words.stream()
          .filter(word -> word.length() >= OPENING)
          .forEach(word -> OPENINGS.set(opening(word)));
    }
  }

  /** The label, or null for any other name. It runs on every row, and so uses no pattern. */
  public static @Nullable TotalLabel of(String name) {
    if (name.length() > LONGEST || !mayBeLabel(name)) {
      return null;
    }
    String text = name.toLowerCase(Locale.ROOT);
    TotalLabel whole = ofWord(text, true);
    int blank = text.indexOf(' ');
    if (whole != null || blank < 0) {
      return whole;
    }
    boolean total =
        text.startsWith("grand total") || text.endsWith(" total") || text.endsWith(" subtotal");
    return total ? new TotalLabel(false, false) : ofWord(text.substring(0, blank), false);
  }

  /** Rules out most names without making a string: by their first letters, and their last. */
  private static boolean mayBeLabel(String name) {
    return name.length() < OPENING
        || name.charAt(0) > 'z'
        || OPENINGS.get(opening(name))
        || name.regionMatches(true, name.length() - 5, "total", 0, 5);
  }

  private static int opening(String word) {
    int hash = 0;
    for (int at = 0; at < OPENING; at++) {
      hash = 31 * hash + Character.toLowerCase(word.charAt(at));
    }
    return hash & 0xffff;
  }

  private static @Nullable TotalLabel ofWord(String text, boolean bare) {
    boolean stopped = text.endsWith(":") || text.endsWith(".");
    String word = stopped ? text.substring(0, text.length() - 1) : text;
    boolean mean = MEANS.contains(word);
    return mean || TOTALS.contains(word) ? new TotalLabel(mean, bare) : null;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split("\\|", -1));
  }
}
