package dev.roundcut.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the same commands on a release and on this checkout, and compares the names they write. */
class OutputsTest {
  /** Two groups and an outlier. The radii are such that one centre cannot keep them. */
  private static final String TABLE =
      """
      name,x,y,w,r
      a,0,0,1,2
      b,1,0,2,2
      c,0,1,1,2
      d,9,9,1,2
      e,10,9,3,2
      f,30,2,1,2
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void theOutputsKeepTheirNamesAndTypes(Build release) throws IOException {
    Set<String> lost = outputs(release, "before");
    assertThat(lost).contains("solve.lowerBound is a number", "sweep.sweep[].k is a number");
    lost.removeAll(outputs(Build.current(), "after"));

    assertThat(lost).as("what %s wrote, and this checkout does not", release).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void theObjectivesKeepTheirParameters(Build release) throws IOException {
    JsonObject current = objectives(Build.current());
    for (var objective : objectives(release).entrySet()) {
      assertThat(current.keySet()).as("the objectives").contains(objective.getKey());
      JsonObject before = objective.getValue().getAsJsonObject();
      JsonObject after = current.getAsJsonObject(objective.getKey());
      assertThat(after.keySet()).as(objective.getKey()).containsAll(before.keySet());
      for (String name : after.keySet()) {
        String parameter = objective.getKey() + " " + name;
        JsonObject now = after.getAsJsonObject(name);
        if (before.has(name)) {
          assertTakesAsMuch(parameter, before.getAsJsonObject(name), now);
        } else {
          assertThat(now.get("required").getAsBoolean()).as("%s is required", parameter).isFalse();
        }
      }
    }
  }

  private static void assertTakesAsMuch(String parameter, JsonObject before, JsonObject after) {
    assertThat(after.get("kind")).as("the kind of %s", parameter).isEqualTo(before.get("kind"));
    if (!before.get("required").getAsBoolean()) {
      for (String key : List.of("required", "defaultValue")) {
        assertThat(after.get(key)).as("%s of %s", key, parameter).isEqualTo(before.get(key));
      }
    }
    assertThat(number(after, "minimum", Double.NEGATIVE_INFINITY))
        .as("the minimum of %s", parameter)
        .isLessThanOrEqualTo(number(before, "minimum", Double.NEGATIVE_INFINITY));
    assertThat(number(after, "maximum", Double.POSITIVE_INFINITY))
        .as("the maximum of %s", parameter)
        .isGreaterThanOrEqualTo(number(before, "maximum", Double.POSITIVE_INFINITY));
  }

  private static double number(JsonObject object, String key, double otherwise) {
    return object.has(key) ? object.get(key).getAsDouble() : otherwise;
  }

  /** Each objective's parameters, by their names. */
  private static JsonObject objectives(Build build) throws IOException {
    JsonObject objectives = new JsonObject();
    for (JsonElement each :
        build.roundcut("objectives", "--json").json().getAsJsonArray("objectives")) {
      JsonObject parameters = new JsonObject();
      for (JsonElement parameter : each.getAsJsonObject().getAsJsonArray("parameters")) {
        parameters.add(parameter.getAsJsonObject().get("name").getAsString(), parameter);
      }
      objectives.add(each.getAsJsonObject().get("name").getAsString(), parameters);
    }
    return objectives;
  }

  private Set<String> outputs(Build build, String name) throws IOException {
    Path work = Files.createDirectory(folder.resolve(name));
    Files.writeString(work.resolve("in.csv"), TABLE);
    String data = " in.csv --columns x,y --weight w --id name --json --objective ";
    String files = " --proof proof.json --geojson map.json --labels labels.csv";
    String solve = "solve" + data + "k-center -k 2 --param outliers=1 --centers clients" + files;
    String infeasible = "solve" + data + "fair-k-median -k 1 --param radius=r";

    Set<String> facts = new TreeSet<>();
    describe("solve", run(build, work, solve, 0), facts);
    describe("sweep", run(build, work, "solve" + data + "k-means -k 2..3", 0), facts);
    describe("infeasible", run(build, work, infeasible, 3), facts);
    describe("verify", run(build, work, "verify proof.json --json", 0), facts);
    describe("objectives", run(build, work, "objectives --json", 0), facts);
    describe("proof", JsonParser.parseString(Files.readString(work.resolve("proof.json"))), facts);
    describe("geojson", JsonParser.parseString(Files.readString(work.resolve("map.json"))), facts);
    String[] header = Files.readAllLines(work.resolve("labels.csv")).get(0).split(",", -1);
    for (int column = 0; column < header.length; column++) {
      facts.add("column " + column + " of the labels is " + header[column]);
    }
    return facts;
  }

  private static JsonElement run(Build build, Path work, String line, int status)
      throws IOException {
    return JsonParser.parseString(build.roundcut(line.split(" ", -1)).in(work).output(status));
  }

  /** The solver may choose any kind of certificate, so the stored proofs guard their names. */
  private static void describe(String path, JsonElement value, Set<String> facts) {
    if (value.isJsonObject()) {
      facts.add(path + " is an object");
      if (!path.endsWith(".certificate")) {
        value.getAsJsonObject().asMap().forEach((key, v) -> describe(path + "." + key, v, facts));
      }
    } else if (value.isJsonArray()) {
      facts.add(path + " is an array");
      value.getAsJsonArray().forEach(element -> describe(path + "[]", element, facts));
    } else if (value.isJsonNull() || value.getAsJsonPrimitive().isBoolean()) {
      facts.add(path + (value.isJsonNull() ? " is null" : " is a boolean"));
    } else if (value.getAsJsonPrimitive().isNumber()) {
      facts.add(path + " is a number");
    } else {
      boolean isKeyword = path.endsWith(".role") || path.endsWith(".type");
      facts.add(path + " is " + (isKeyword ? value : "a string"));
    }
  }
}
