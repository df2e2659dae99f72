package dev.roundcut.server.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.errors.SetupException;
import dev.roundcut.spi.Objective;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginLoaderTest {
  private static final String SERVICES = "META-INF/services/dev.roundcut.spi.Objective";
  private static final String SOURCE =
      """
      import dev.roundcut.spi.*;
      public class Plugin implements Objective {
        public int spiVersion() { return %s; }
        public String name() { return "%s"; }
        public String description() { return %s; }
        public java.util.List<Parameter> parameters() { return java.util.List.of(); }
        public Goal goal(Clients clients, Arguments arguments) {
          return Goal.sumWithCenters(ServiceCost.ofPower(2), 1);
        }
      }
      """;

  @TempDir Path plugins;
  @TempDir Path scratch;

  @Test
  void jarsWithTheSameClassNameStayApartAndSolve() throws IOException {
    plugin("a.jar", "SPI_VERSION", "one-mean", "\"first\"");
    plugin("b.jar", "SPI_VERSION", "other-mean", "\"second\"");
    Files.writeString(plugins.resolve("notes.txt"), "no jar");

    Roundcut roundcut = PluginLoader.solver(Optional.of(plugins));

    assertThat(roundcut.objectives()).map(Objective::description).contains("first", "second");
    assertThat(roundcut.objectives()).map(Objective::name).contains("k-means");
    Problem problem = Problem.of("one-mean", Instance.ofPoints(new double[] {0, 2}, 1));
    assertThat(roundcut.solve(problem).cost()).isBetween(1.999999, 2.000001);
  }

  @Test
  void aPluginSeesNeitherTheEngineNorTheHostsLibraries() throws IOException {
    plugin("a.jar", "SPI_VERSION", "nosy", "\"\" + dev.roundcut.engine.Roundcut.class");
    assertRefused("a.jar", "NoClassDefFoundError");

    plugin("a.jar", "SPI_VERSION", "nosy", "com.google.common.base.Ascii.toLowerCase(\"A\")");
    assertRefused("a.jar", "NoClassDefFoundError");
  }

  @Test
  void aTakenNameNamesBothSources() throws IOException {
    plugin("a.jar", "SPI_VERSION", "k-means", "\"\"");
    assertRefused("a.jar", "Roundcut itself", "k-means");

    plugin("a.jar", "SPI_VERSION", "twin", "\"\"");
    Files.copy(plugins.resolve("a.jar"), plugins.resolve("b.jar"));
    assertRefused("a.jar", "b.jar", "twin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"max-cover", "set-cover"})
  void aJarTakesTheNameOfACoverButNotThatOfAnotherJar(String name) throws IOException {
    plugin("a.jar", "SPI_VERSION", name, "\"mine\"");

    Roundcut roundcut = PluginLoader.solver(Optional.of(plugins));

    assertThat(roundcut.objectives())
        .hasSameSizeAs(Roundcut.create().objectives())
        .filteredOn(objective -> objective.name().equals(name))
        .map(Objective::description)
        .containsExactly("mine");
    Problem problem = Problem.of(name, Instance.ofPoints(new double[] {0, 2}, 1));
    assertThat(roundcut.solve(problem).cost()).isBetween(1.999999, 2.000001);

    Files.copy(plugins.resolve("a.jar"), plugins.resolve("b.jar"));
    assertRefused("a.jar", "b.jar", name);
  }

  @Test
  void aWrongSpiVersionNamesTheJar() throws IOException {
    plugin("old.jar", "0", "old", "\"\"");

    assertRefused("old.jar", "SPI version 0");
  }

  @Test
  void aBrokenJarIsNamed() throws IOException {
    Files.writeString(plugins.resolve("bad.jar"), "cut short");
    assertRefused("bad.jar", "no readable jar");

    jar("bad.jar", Map.of("README", new byte[1]));
    assertRefused("bad.jar", SERVICES);

    jar("bad.jar", Map.of(SERVICES, "Missing".getBytes(StandardCharsets.UTF_8)));
    assertRefused("bad.jar", "Missing");

    jar("bad.jar", classes(new byte[] {1, 2, 3}));
    assertRefused("bad.jar", "ClassFormatError");
  }

  @Test
  void aPluginThatThrowsAsItLoadsIsNamedWithItsLine() throws IOException {
    plugin("a.jar", "SPI_VERSION", "throws", "\"\".substring(1)");

    assertRefused("a.jar", "at Plugin.description(Plugin.java:5)");
  }

  @Test
  void aPluginThatNeverLoadsIsNamed() throws IOException {
    plugin(
        "a.jar",
        "SPI_VERSION",
        "waits",
        "\"\" + new java.util.concurrent.CompletableFuture<>().join()");

    assertThatExceptionOfType(SetupException.class)
        .isThrownBy(() -> PluginLoader.solver(Optional.of(plugins), Duration.ZERO))
        .withMessageContainingAll("a.jar", "has not loaded");
  }

  @Test
  void aMissingDirectoryIsNamed() {
    assertThatExceptionOfType(SetupException.class)
        .isThrownBy(() -> PluginLoader.solver(Optional.of(plugins.resolve("nowhere"))))
        .withMessageContaining("nowhere");
  }

  private void assertRefused(String... words) {
    assertThatExceptionOfType(SetupException.class)
        .isThrownBy(() -> PluginLoader.solver(Optional.of(plugins)))
        .withMessageContainingAll(words);
  }

  private void plugin(String jar, String version, String name, String description)
      throws IOException {
    Path source = scratch.resolve("Plugin.java");
    Files.writeString(source, SOURCE.formatted(version, name, description));
    String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), "" + source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    jar(jar, classes(Files.readAllBytes(scratch.resolve("Plugin.class"))));
  }

  private static Map<String, byte[]> classes(byte[] plugin) {
    return Map.of("Plugin.class", plugin, SERVICES, "Plugin".getBytes(StandardCharsets.UTF_8));
  }

  private void jar(String name, Map<String, byte[]> entries) throws IOException {
    try (var jar = new JarOutputStream(Files.newOutputStream(plugins.resolve(name)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }
}
