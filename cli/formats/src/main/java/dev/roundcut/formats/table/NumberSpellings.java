package dev.roundcut.formats.table;

import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Numeral.Kind;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the numbers of one column are spelled: the evidence for its decimal mark. */
final class NumberSpellings {
  /** A cell that a message may have to show. */
  record Cell(int row, String text) {}

  private final Map<Kind, Cell> first = new EnumMap<>(Kind.class);
  private final BitSet pointOrGroup = new BitSet();
  private final BitSet commaOrGroup = new BitSet();
  private boolean smallWhole;
  private boolean largeWhole;
  private boolean trailingZero;

  void add(Numeral numeral, int row, String text, int from, int to) {
    Kind kind = numeral.kind();
    if (!first.containsKey(kind)) {
      first.put(kind, new Cell(row, text.substring(from, to)));
    }
    if (kind == Kind.PLAIN) {
      double size = Math.abs(numeral.value());
      smallWhole |= size > 0 && size < 1000;
      largeWhole |= size >= 1000;
    } else if (kind == Kind.POINT_OR_GROUP || kind == Kind.COMMA_OR_GROUP) {
      rows(kind).set(row);
      trailingZero |= text.charAt(to - 1) == '0';
    }
  }

  /** The first cell of this kind, if there is one. */
  @Nullable Cell first(Kind kind) {
    return first.get(kind);
  }

  /** The rows of one of the two ambiguous kinds. */
  BitSet rows(Kind kind) {
    return kind == Kind.POINT_OR_GROUP ? pointOrGroup : commaOrGroup;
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
