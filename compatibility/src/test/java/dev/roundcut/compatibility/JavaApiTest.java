package dev.roundcut.compatibility;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JavaApiTest {
  private static final Pattern PROMISE = Pattern.compile("(?s)## What stays stable\n(.*?)\n\n");

  /** Whoever depends on one artifact must find the stable classes that it brought, in any jar. */
  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void eachArtifactKeepsItsStableClasses(Build release) throws IOException {
    StableApi api = promisedBy(release);
    Build current = Build.current();
    Set<String> breaks = new TreeSet<>();
    for (Artifact released : release.artifacts().values()) {
      breaks.addAll(
          api.breaks(released.compilePath(), current.artifact(released.id()).compilePath()));
    }
    assertThat(breaks).as("breaks of the Java API of %s", release).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void eachArtifactStillBringsItsObjectivesAndNativeCode(Build release) throws IOException {
    Build current = Build.current();
    for (Artifact released : release.artifacts().values()) {
      assertThat(brought(current.artifact(released.id())))
          .as("what %s brings", released.id())
          .containsAll(brought(released));
    }
  }

  private static List<String> brought(Artifact artifact) {
    return artifact.dependencies().stream()
        .map(Artifact.Dependency::id)
        .filter(id -> id.startsWith("roundcut-") || id.startsWith("ortools-"))
        .toList();
  }

  /** Read from the release's own page, so that no later edit can take a promise back. */
  private static StableApi promisedBy(Build release) throws IOException {
    String page = Files.readString(release.root().resolve("docs/java.md")) + "\n";
    String promise = PROMISE.matcher(page).results().findFirst().orElseThrow().group(1);
    Set<String> packages = quoted("dev\\.roundcut[a-z.]+", promise);
    String closed = promise.replaceFirst("(?s).*only\\s+Roundcut\\s+implements([^.]*).*|.*", "$1");
    assertThat(packages).contains("dev.roundcut.engine", "dev.roundcut.spi", "dev.roundcut.spark");
    return new StableApi(
        packages,
        quoted("\\w+", closed).stream()
            .map(name -> "dev.roundcut.engine." + name)
            .collect(toSet()));
  }

  private static Set<String> quoted(String pattern, String text) {
    return Pattern.compile("`(" + pattern + ")`")
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .collect(toSet());
  }
}
