package dev.roundcut.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A source tree that {@code compatibility/check} has built: a release, or this checkout. */
record Build(String name, Path root, Map<String, Artifact> artifacts) {
  /** The source of a test that runs once for each release. */
  static final String RELEASES = "dev.roundcut.compatibility.Build#releases";

  private static final Path HERE = Path.of("").toAbsolutePath();
  private static final Path DEPENDENCIES = Path.of("target", "dependencies.txt");

  /** The deepest that a module lies in a tree, as {@code plugins/k-center} does, and one more. */
  private static final int MODULE_DEPTH = 3;

  static Build current() throws IOException {
    return read("this checkout", HERE.getParent());
  }

  static List<Build> releases() throws IOException {
    String versions = System.getProperty("releases", "");
    assertThat(versions).as("the releases, which compatibility/check names").isNotBlank();
    List<Build> releases = new ArrayList<>();
    for (String version : versions.split(" ", -1)) {
      releases.add(read(version, HERE.resolve("target/releases").resolve(version)));
    }
    return releases;
  }

  Artifact artifact(String id) {
    assertThat(artifacts.keySet()).as("the artifacts of %s", name).contains(id);
    return artifacts.get(id);
  }

  /** The command line, with these arguments. */
  Command roundcut(String... arguments) {
    return Command.java(artifact("roundcut-cli").runtimePath(), "dev.roundcut.cli.Main")
        .with(arguments);
  }

  /** The files below a folder of the tree whose names end so. */
  List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  @Override
  public String toString() {
    return name;
  }

  private static Build read(String name, Path root) throws IOException {
    Map<String, Artifact> artifacts = new TreeMap<>();
    try (Stream<Path> modules =
        Files.find(root, MODULE_DEPTH, (path, kind) -> Files.exists(path.resolve(DEPENDENCIES)))) {
      for (Path module : modules.filter(path -> !path.equals(root)).toList()) {
        Properties pom = new Properties();
        try (Reader text =
            Files.newBufferedReader(module.resolve("target/maven-archiver/pom.properties"))) {
          pom.load(text);
        }
        String id = pom.getProperty("artifactId");
        Path jar = module.resolve("target/" + id + "-" + pom.getProperty("version") + ".jar");
        Path own = Files.exists(jar) ? jar : module.resolve("target/lib/" + id + ".jar");
        artifacts.put(id, Artifact.read(id, own, module.resolve(DEPENDENCIES)));
      }
    }
    return new Build(name, root, artifacts);
  }
}
