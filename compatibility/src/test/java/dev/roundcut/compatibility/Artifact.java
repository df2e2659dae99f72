package dev.roundcut.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Maven artifact, with all that a project gets by depending on it. */
record Artifact(String id, Path jar, List<Dependency> dependencies) {
  record Dependency(String id, String scope, Path jar) {}

  /** A line of {@code dependency:list}: group, id, type, classifier, version, scope and file. */
  private static final Pattern LINE =
      Pattern.compile("[\\w.-]+:([\\w.-]+):jar:.+?:(compile|runtime|provided):(.+?\\.jar)\\b");

  static Artifact read(String id, Path jar, Path list) throws IOException {
    return new Artifact(
        id,
        jar,
        LINE.matcher(Files.readString(list))
            .results()
            .map(line -> new Dependency(line.group(1), line.group(2), Path.of(line.group(3))))
            .toList());
  }

  /** What a program that depends on this artifact compiles against. */
  List<Path> compilePath() {
    return pathWithout("runtime");
  }

  /** What such a program runs with, Spark included where the cluster provides it. */
  List<Path> runtimePath() {
    return pathWithout("");
  }

  private List<Path> pathWithout(String scope) {
    Stream<Dependency> kept = dependencies.stream().filter(each -> !each.scope().equals(scope));
    return Stream.concat(Stream.of(jar), kept.map(Dependency::jar)).toList();
  }
}
