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
  LATITUDE("(.*[ _.-])?(lat|latitude|latitud|latitudine|breite|breitengrad)([ _.(\\[-].*)?"),
  LONGITUDE(
      "(.*[ _.-])?(lon|lng|longitude|longitud|longitudine|längengrad)([ _.(\\[-].*)?|(long|länge)("
          + " ?[(\\[].*)?"),
  /** The name of a column that identifies its rows. */
  IDENTIFIER(
      "#|(.*[ _.-])?(id|zip|zipcode|postcode|fips)|index|idx|row|no\\.?|nr\\.?|key|code|plz"
          + "|(row|object|f|geo)_?(id|number|num)|unnamed: 0"),
  /** The name of a column that holds the rows' names. */
  LABEL(
      "names?|labels?|sites?|city|town|place|country|region|clients?|customers?|nodes?|origin"
          + "|store|from|from ?[/\\\\] ?to|cent(er|re)s?"),
  /** What stands above a matrix's labels to say what its entries are. */
  CORNER("km|miles|min|minutes|times?|costs?|distances?"),
  COORDINATE("[xyz]\\d*|east(ing)?|north(ing)?"),
  WEIGHT("weights?|demand|pop|population"),
  /** The name of the first column in a list of costs from clients to sites. */
  CLIENT(Vocabulary.CLIENTS),
  EDGE_START(
      Vocabulary.CLIENTS
          + "|from|source|src|tail|u|node[ _]?(1|a)|(from|source|start)[ _]?(id|node)"),
  EDGE_END(
      "to|target|dst|head|v|node[ _]?(2|b)|(to|target|end)[ _]?(id|node)"
          + "|(dest|destination|site|facility|depot|warehouse)([ _]?id)?"),
  EDGE_LENGTH(
      "((total|travel)[ _]?)?(weight|w|cost|length|dist|distance|time|duration|minutes|km|miles)"
          + "([ _(].*)?");

  private static final String CLIENTS = "(client|customer|origin)([ _]?id)?";
  private static final String UNITS = "%|[kcm]?m|mi|miles|ft|[km]g|lbs?|min|sec|ms|deg|eur|usd|gbp";
  private static final int LONGEST = 80;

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
        || LATITUDE.matches(text)
        || LONGITUDE.matches(text)
        || IDENTIFIER.matches(text)
        || LABEL.matches(text)
        || WEIGHT.matches(text);
  }
}
