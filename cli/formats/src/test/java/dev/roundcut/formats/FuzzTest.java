package dev.roundcut.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Instance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damages a file of each kind at random: any input gives a sound instance or a clear error. */
final class FuzzTest extends Reading {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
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
  private static final List<String> FLAGS =
      List.of(
          "--format=csv",
          "--format=matrix",
          "--format=edges",
          "--format=orlib",
          "--format=tsplib",
          "--format=geojson",
          "--format=npy",
          "--columns=2,1",
          "--weight=2",
          "--id=1",
          "--header",
          "--no-header",
          "--standardize",
          "--metric=great-circle",
          "--decimal=comma",
          "--skip=1",
          "--keep=1-3",
          "--delimiter=blanks",
          "--delimiter=comma",
          "--directed",
          "--encoding=utf-16");

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  @Test
  void anyInputGivesAnInstanceOrAnError() throws IOException {
    List<String> tables = TableFormsTest.forms().map(t -> latin(t.getBytes(UTF_8))).toList();
    List<String> others =
        List.of(
            PointFormatsTest.TSPLIB,
            PointFormatsTest.GEOJSON,
            "DIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2\n3\n",
            "3 3 1\n1 2 5\n2 3 4\n1 3 7\n",
            "from,to,cost\na,b,1\nb,c,2\n",
            ",a,b,c\na,0,3,5\nb,3,0,4\nc,5,4,0\n",
            "{\"result\": {\"centers\": [{\"coordinates\": [1, 2], \"site\": 1}]}}",
            "a\nc\n",
            "client,site,cost\na,s,1\na,t,2\nb,s,3\nb,t,4\n",
            latin(npy("(2, 2)", 1, 2, 3, 4)),
            latin(gzip("x,y\n1,2\n3,4\n".getBytes(UTF_8))));
    List<Input> hosts = List.of(read("x,y\n1,2\n3,5\n", "--centers=clients"), read(others.get(5)));
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(pick(random.nextBoolean() ? tables : others));
      Path file = file("fuzz", text.getBytes(ISO_8859_1));
      List<String> flags = new ArrayList<>(random.nextBoolean() ? List.of(pick(FLAGS)) : List.of());
      if (random.nextInt(8) == 0) {
        flags.add(pick(List.of("--sites=" + file, "--centers=anywhere")));
      }
      try {
        if (random.nextInt(5) == 0) {
          assertThat(pick(hosts).readCenters(file)).isNotEmpty();
        } else {
          check(options(file.toString(), flags.toArray(String[]::new)).read(Set.of(), note -> {}));
        }
        accepted++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).isNotBlank().doesNotContain("\n");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("round " + round + ", flags " + flags + ", file:\n" + text, e);
      }
    }
    assertThat(accepted).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  private static void check(Input input) {
    Instance instance = input.instance();
    int sites = instance.getMatrix().getSites();
    int width =
        instance.hasPoints() ? input.columnNames().size() : sites > 0 ? sites : input.rows();
    List<Double> values =
        Stream.concat(coordinates(input).stream(), distances(input).stream()).toList();
    assertThat(values).isNotEmpty().hasSize(input.rows() * width);
    assertThat(values).allMatch(value -> Math.abs(value) <= 1e100);
    assertThat(ids(input)).hasSize(input.rows());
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

  private static String latin(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
