package dev.roundcut.formats.layout;

import dev.roundcut.formats.text.MessageText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A coordinate reference system, as GeoJSON's {@code crs} member names it. Nothing is reprojected:
 * the name only tells degrees from metres, and one system from another.
 */
public record Crs(String name) {
  private static final Pattern CODE = Pattern.compile("(?is).*(?:epsg\\D.*?|crs)(\\d{2,6})/?");

  /** EPSG numbers its classic geographic systems 4000 to 4999. The others here are the newer. */
  private static final Pattern GEOGRAPHIC =
      Pattern.compile("4\\d{3}|3824|6318|6668|6706|7844|8252|9057");

  /** Whether the system may be one of degrees. A few projected ones have such numbers too. */
  public boolean mayBeGeographic() {
    return GEOGRAPHIC.matcher(code()).matches() || code().equals(name);
  }

  /** Whether both name one system, however they spell it. */
  public boolean isSameAs(Crs other) {
    return code().equals(other.code());
  }

  @Override
  public String toString() {
    return MessageText.quoted(name);
  }

  private String code() {
    Matcher code = CODE.matcher(name);
    if (!code.matches()) {
      return name;
    }
    return switch (code.group(1)) {
      case "84", "4979" -> "4326";
      case "83" -> "4269";
      case "27" -> "4267";
      case "900913", "102100" -> "3857";
      default -> code.group(1);
    };
  }
}
