package dev.roundcut.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the symbols of a picture mean, and what else its reader must know. */
final class Legend {
  private final Map<String, String> meanings = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Explains a symbol, which the style sheet draws, if the picture has it. */
  void add(boolean isDrawn, String symbol, String meaning) {
    if (isDrawn) {
      meanings.put(symbol, meaning);
    }
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void writeSymbols(Markup page) {
    page.open("ul", "class", "legend");
    meanings.forEach((symbol, meaning) -> page.element("li", meaning, "class", "as-" + symbol));
    page.close("ul");
  }

  void writeNotes(Markup page) {
    if (!notes.isEmpty()) {
      page.note(String.join(" ", notes));
    }
  }
}
