package dev.roundcut.formats.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of words that tell what a cell or a column is. Each matches in any letter case. */
public enum Vocabulary {
  /** What stands where a number is missing or failed. */
  MISSING(
      "|[-–—?.*]+|[+-]?(nan|inf|infinity|∞)|n/?a|n\\.a\\.|<na>|null|none|nil|missing|unknown|tbd"
          + "|\\\\n|#n/a|#nv|#[\\p{L}/0]+[!?]|###+"),
  /** A number with a currency, a unit or an accountant's minus. */
  DRESSED_NUMBER(
      "-?\\p{Sc} ?-?\\d[\\d., ]*|\\(\\d[\\d.,]*\\)|[<>~≈] ?\\d[\\d.,]*|\\d[\\d.,]*-"
          + "|-?\\d[\\d., ]*(\\p{Sc}|°.*|"
          + Vocabulary.UNITS
          + ")|\\d+[.,]\\d+ ?\\p{L}{1,5}"),
  UNIT(
      "\\[.*\\]|\\(.*\\)|°.?|\\p{Sc}|(in )?("
          + Vocabulary.UNITS
          + "|s|g|t|l|h|in|units?|count|pcs|people|persons|inhabitants|years?|days?|hours?"
          + "|minutes?|seconds?|(kilo|centi|milli)?met(er|re)s?|feet|degrees?.*|grad|rad|dd"
          + "|ton(ne)?s?|euros?|dollars?|px|pixels?|ppm|ha|[nμ]m|[mdc]l|[km]?wh?|[kmg]?hz|[hkm]?pa"
          + "|mph|kph|yrs?|hrs?|pct|percent|(us)?\\$)([23]|/\\p{L}+[23]?)?"),
  /** The name of a column that identifies its rows. */
  IDENTIFIER(
      "#|(.*[ _.-])?(id|zip|zipcode|postcode|fips)|index|idx|row|no\\.?|nr\\.?|key|code|plz"
          + "|(row|object|f|geo)_?(id|number|num)|unnamed: 0"),
  /** The name of a column that holds the rows' names. */
  LABEL(
      "names?|labels?|sites?|city|town|place|country|region|clients?|customers?|nodes?|origin"
          + "|store|from|cent(er|re)s?|zones?|taz|tracts?|row labels"),
  /** What a pivot has in its corner, above the labels of its rows. */
  PIVOT("(from|origin|orig|input|source)s?[ _]?(id|name|zone)?(( ?[/\\\\] ?).*)?|row labels"),
  /** What stands above a matrix's labels to say what its entries are. */
  CORNER("km|miles|min|minutes|times?|costs?|distances?"),
  COORDINATE("[xyz]\\d*|east(ing)?|north(ing)?"),
  WEIGHT("weights?|demand|pop|population"),
  /** The name of a column that holds shapes, as WKT or WKB. */
  GEOMETRY("geometry|geom|the_geom|wkt|wkb|wkb_geometry");

  private static final String UNITS = "%|[kcm]?m|mi|miles|ft|[km]g|lbs?|min|sec|ms|deg|eur|usd|gbp";
  private static final int LONGEST = 80;

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})"
              + "|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  private final Pattern pattern;

  Vocabulary(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  public boolean matches(String text) {
    return text.length() <= LONGEST && pattern.matcher(fold(text)).matches();
  }

  /** The text in one letter case and one Unicode form, for comparing names. */
  public static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  /** Whether the text is a common name for a column, and so hardly a title or a datum. */
  public static boolean isColumnName(String text) {
    return COORDINATE.matches(text)
        || AxisNames.isLatitude(text)
        || AxisNames.isLongitude(text)
        || IDENTIFIER.matches(text)
        || LABEL.matches(text)
        || WEIGHT.matches(text);
  }

  /** A name's words, folded and with one blank between them; none for a text too long for one. */
  public static String words(String name) {
    return name.length() > LONGEST ? "" : fold(BETWEEN_WORDS.matcher(name).replaceAll(" "));
  }

  /** Whether a column of this name says who or what its rows are. */
  public static boolean namesRows(String name) {
    return LABEL.matches(name) || isIdentifier(name) || PIVOT.matches(name);
  }

  /** Whether the name is that of an id, also as its last word, as in "OriginID". */
  public static boolean isIdentifier(String name) {
    return IDENTIFIER.matches(name) || words(name).matches(".* [ofv]?id");
  }
}
