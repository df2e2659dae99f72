package dev.roundcut.cli.report;

import com.google.common.html.HtmlEscapers;
import dev.roundcut.cli.answer.FigureText;
import dev.roundcut.cli.terminal.Terminal;

/** HTML or SVG under construction. Every text and attribute value is escaped. */
final class Markup {
  private final StringBuilder page = new StringBuilder();

  /** A length in pixels, to a tenth. */
  static String pixels(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  /** Starts an element. Its attributes are names and values in turn; a double is in pixels. */
  Markup open(String tag, Object... attributes) {
    page.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      String value =
          attributes[i + 1] instanceof Double d ? pixels(d) : attributes[i + 1].toString();
      page.append(' ').append(attributes[i]).append("=\"");
      text(value);
      page.append('"');
    }
    page.append('>');
    return this;
  }

  Markup close(String tag) {
    page.append("</").append(tag).append('>');
    return this;
  }

  Markup text(String text) {
    page.append(HtmlEscapers.htmlEscaper().escape(Terminal.harmless(text)));
    return this;
  }

  /** An element that holds only text. */
  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  /** An element that holds nothing. */
  Markup shape(String tag, Object... attributes) {
    return open(tag, attributes).close(tag);
  }

  /** A section with its heading, and whatever the body adds. */
  void section(String heading, Runnable body) {
    verbatim("\n").open("section").element("h2", heading);
    body.run();
    close("section");
  }

  /** A remark in small print. */
  Markup note(String text) {
    return element("p", text, "class", "key");
  }

  /** Says how many more there are than were shown, if any, and which flag gives them. */
  void noteRest(int count, String noun, String flag) {
    if (count > 0) {
      note("And " + FigureText.count(count, "more " + noun) + "; " + flag + " gives all.");
    }
  }

  /** Markup of the report's own, never the user's. */
  Markup verbatim(String markup) {
    page.append(markup);
    return this;
  }

  String build() {
    return page.toString();
  }
}
