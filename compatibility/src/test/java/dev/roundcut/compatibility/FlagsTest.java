package dev.roundcut.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command, flag, value and variable that a release's parser took is still taken. */
class FlagsTest {
  /** The documented forms of values that no flag lists among its choices. */
  private static final List<String> FORMS =
      List.of(
          "2", "0.5", "1e-3", "5%", "2..4", "500ms", "2s", "1.5m", "1h", "3-5", "1,3-5", "p=2",
          "utf-8", ",", ";", "|", "\t", "\\t", " ", ".");

  private static final Pattern OFFER = Pattern.compile("(?m): offers (.*)$");
  private static final Pattern FLAG = Pattern.compile("(?m)^roundcut (\\w+) --([\\w-]+): exists$");

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void theCommandLineKeepsItsFlags(Build release) throws IOException {
    compare(release, "roundcut-cli", "dev.roundcut.cli.Main");
  }

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void theSparkJobKeepsItsFlags(Build release) throws IOException {
    compare(release, "roundcut-spark", "dev.roundcut.spark.job.Main");
  }

  private static void compare(Build release, String artifact, String main) throws IOException {
    Build current = Build.current();
    String outline = probe(release, artifact, main).output();
    String[] values = values(outline);
    Map<String, String> variables = variables(outline);
    // Apart, because a variable's number is no valid value for most flags.
    Set<String> before = facts(probe(release, artifact, main).with(values));
    Set<String> after = facts(probe(current, artifact, main).with(values));
    before.addAll(facts(probe(release, artifact, main).withVariables(variables)));
    after.addAll(facts(probe(current, artifact, main).withVariables(variables)));
    assertThat(before).contains("roundcut solve -k: accepts 2", "roundcut solve -h: exists");

    List<String> lost =
        before.stream()
            .filter(fact -> !fact.endsWith(": is required") && !fact.contains(": passes on "))
            .filter(fact -> !after.contains(fact))
            .filter(fact -> !after.contains(fact.replace(": accepts ", ": passes on ")))
            .toList();
    assertThat(lost).as("what held in %s, and does not here", release).isEmpty();
    List<String> demanded =
        after.stream()
            .filter(fact -> fact.endsWith(": is required") && !before.contains(fact))
            .filter(fact -> before.contains(fact.replaceFirst(" (-|operand).*", ": exists")))
            .toList();
    assertThat(demanded).as("what the commands of %s did not require", release).isEmpty();
  }

  private static Command probe(Build build, String artifact, String main) {
    List<Path> classPath = new ArrayList<>(build.artifact(artifact).runtimePath());
    classPath.add(Path.of("target/test-classes"));
    return Command.java(classPath, FlagProbe.class.getName()).with(main);
  }

  private static Set<String> facts(Command probe) throws IOException {
    return new TreeSet<>(probe.output().lines().toList());
  }

  private static String[] values(String outline) {
    Set<String> values = new TreeSet<>(FORMS);
    for (MatchResult offer : OFFER.matcher(outline).results().toList()) {
      values.add(offer.group(1));
      values.add(offer.group(1).toUpperCase(Locale.ROOT));
    }
    return values.toArray(String[]::new);
  }

  /** Each variable that might set a flag, with a number of its own by which to know it. */
  private static Map<String, String> variables(String outline) {
    Map<String, String> variables = new HashMap<>();
    for (MatchResult flag : FLAG.matcher(outline).results().toList()) {
      for (String name : List.of(flag.group(2), flag.group(1) + "-" + flag.group(2))) {
        String variable = "ROUNDCUT_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
        variables.putIfAbsent(variable, Integer.toString(77_000 + variables.size()));
      }
    }
    return variables;
  }
}
