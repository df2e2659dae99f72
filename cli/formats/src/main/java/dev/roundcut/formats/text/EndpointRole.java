package dev.roundcut.formats.text;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column's name says of its end of a pair or an edge, from most client-like to least. */
public enum EndpointRole {
  CLIENT("clients?|customers?|demand ?point", "demand"),
  ORIGIN("origins?|orig|start vid", "input|in|incident"),
  FROM("from|source|src|tail|u|node ?[1a]", "start"),
  TO("to|target|dst|head|v|node ?[2b]|destinations?|dest", "end|near"),
  SITE("sites?|facility|depot|warehouse|store", "candidate");

  private static final String SUFFIX =
      "( ?([ofv]?id|name|node|vertex|code|no|number|index|idx|zone|taz|city|town|label))";

  private final Pattern pattern;

  /** The words of the second list have other meanings too, unless a word such as "id" follows. */
  EndpointRole(String words, String wordsBeforeSuffix) {
    this.pattern =
        Pattern.compile(
            "(id )?(%s)%s{0,2}|(%s)%s{1,2}".formatted(words, SUFFIX, wordsBeforeSuffix, SUFFIX));
  }

  /** The role that the name gives, else null. */
  public static @Nullable EndpointRole of(String name) {
    String words = Vocabulary.words(name);
    for (EndpointRole role : values()) {
      if (role.pattern.matcher(words).matches()) {
        return role;
      }
    }
    return null;
  }

  /**
   * Whether the name has a role and a word more, as "OriginID" and "originid" have, unlike
   * "target".
   */
  public static boolean namesIds(String name) {
    return of(name) != null && Vocabulary.words(name).matches(".* .*|.+" + SUFFIX);
  }

  /** Whether the names hold the two ends of a pair or an edge. */
  public static boolean areAmong(List<String> names) {
    return names.stream().map(EndpointRole::of).filter(Objects::nonNull).distinct().count() > 1;
  }
}
