package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.spi.Objective;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class NativeLibraryTest {
  /** Whether a method proves the factor on random points. */
  public static final class Trial implements Predicate<String> {
    @Override
    public boolean test(String method) {
      Instance points = Instance.ofPoints(new Random(1).doubles(200).toArray(), 2);
      return Roundcut.of(ServiceLoader.load(Objective.class, getClass().getClassLoader()))
          .solve(
              Problem.of("k-means", points).with("k", 3),
              Options.defaults().withMethod(Method.valueOf(method)))
          .factor()
          .isPresent();
    }
  }

  @Test
  void isNeededOnlyForALinearProgram() throws Exception {
    List<URL> withoutOrTools = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.contains("ortools-")) {
        withoutOrTools.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(
            withoutOrTools.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      @SuppressWarnings("unchecked")
      Predicate<String> trial =
          (Predicate<String>)
              loader.loadClass(Trial.class.getName()).getConstructor().newInstance();
      assertThat(trial.test("AUTO")).isTrue();
      assertThatThrownBy(() -> trial.test("SIMPLEX"))
          .isInstanceOf(NoClassDefFoundError.class)
          .hasMessageContaining("ortools");
    }
  }
}
