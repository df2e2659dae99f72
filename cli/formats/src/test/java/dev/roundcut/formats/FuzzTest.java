package dev.roundcut.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages a file of each kind at random, and holds the readers to {@link FuzzTarget}. */
final class FuzzTest {
  private static final int ROUNDS = 2500;
  private static final List<String> PIECES =
      List.of(
          "",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "#",
          ".",
          "-",
          "0",
          "1",
          "e",
          "1e999",
          "NaN",
          "99999999999",
          "1,234",
          "Total",
          "\0",
          "\377",
          "{",
          "}",
          "[",
          "]",
          "null",
          ":",
          "EOF");
  private final Random random = new Random(1);

  @Test
  void anyInputGivesAnInstanceOrAnError(@TempDir Path folder) throws IOException {
    List<byte[]> seeds = FuzzTarget.seeds();
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String seed = new String(pick(seeds), ISO_8859_1);
      byte[] choices = new byte[FuzzTarget.CHOICES];
      random.nextBytes(choices);
      String text = new String(choices, ISO_8859_1) + damage(seed.substring(FuzzTarget.CHOICES));
      try {
        accepted += FuzzTarget.isAccepted(text.getBytes(ISO_8859_1), folder) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("round " + round + ", file:\n" + text, e);
      }
    }
    assertThat(accepted).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  private String damage(String original) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextInt(6) == 0 ? 200 : 3));
      String copy = text.substring(from, to);
      text.replace(from, to, random.nextInt(5) == 0 ? copy + copy : pick(PIECES));
    }
    return text.toString();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
