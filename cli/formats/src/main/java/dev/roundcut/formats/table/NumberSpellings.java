package dev.roundcut.formats.table;

import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Numeral.Notation;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the numbers of one column are spelled: the evidence for its decimal mark. */
final class NumberSpellings {
  /** A cell that a message may have to show. */
  record Example(int row, String text) {}

  private final Map<Notation, Example> first = new EnumMap<>(Notation.class);
  private final BitSet pointOrGroup = new BitSet();
  private final BitSet commaOrGroup = new BitSet();
  private boolean smallWhole;
  private boolean largeWhole;
  private boolean trailingZero;

  void add(Numeral numeral, int row, String text, int from, int to) {
    Notation notation = numeral.notation();
    if (!first.containsKey(notation)) {
      first.put(notation, new Example(row, text.substring(from, to)));
    }
    if (notation == Notation.PLAIN) {
      double size = Math.abs(numeral.value());
      smallWhole |= size > 0 && size < 1000;
      largeWhole |= size >= 1000;
    } else if (notation == Notation.POINT_OR_GROUP || notation == Notation.COMMA_OR_GROUP) {
      rows(notation).set(row);
      trailingZero |= text.charAt(to - 1) == '0';
    }
  }

  /** The first cell of this notation, if there is one. */
  @Nullable Example first(Notation notation) {
    return first.get(notation);
  }

  /** The rows of one of the two ambiguous kinds. */
  BitSet rows(Notation notation) {
    return notation == Notation.POINT_OR_GROUP ? pointOrGroup : commaOrGroup;
  }

  /** Whether a number of four digits stands without a separator, so that none marks thousands. */
  boolean hasUngroupedThousands() {
    return largeWhole;
  }

  /** Whether numbers such as 850 stand among those such as 1,234. */
  boolean hasSmallWholeNumbers() {
    return smallWhole;
  }

  /** Whether 850 stands beside 1.200: a writer that drops ".000" would drop those zeros too. */
  boolean suggestsThousands() {
    return smallWhole && trailingZero && !largeWhole;
  }
}
