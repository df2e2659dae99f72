package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Platform;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeLibraryTest {
  private static final String ALL_OF_OR_TOOLS = "ortools-";
  private static final String THIS_PLATFORM = "ortools-" + Platform.RESOURCE_PREFIX;

  /** Whether a method gives a valid result, in so many dimensions that only cuts prove much. */
  public static final class Trial implements BiPredicate<String, String> {
    @Override
    public boolean test(String method, String objective) {
      Instance points = Instance.ofPoints(new Random(1).doubles(100 * 70).toArray(), 70);
      Problem problem = Problem.of(objective, points).with("k", 10);
      Roundcut roundcut =
          Roundcut.of(ServiceLoader.load(Objective.class, getClass().getClassLoader()));
      Options options = Options.defaults().withMethod(Method.valueOf(method));
      Result result = roundcut.solve(problem, options.withWorkLimit(100_000_000));
      return roundcut.verify(problem, result).valid();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"k-median", "k-center"})
  void theAutomaticMethodAnswersWithoutIt(String objective) throws Exception {
    assertThat(solveWithout(THIS_PLATFORM, "AUTO", objective)).isTrue();
    assertThat(solveWithout(ALL_OF_OR_TOOLS, "AUTO", objective)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"SIMPLEX", "ELLIPSOID"})
  void aMethodThatNeedsItNamesTheMissingArtifact(String method) {
    assertThatThrownBy(() -> solveWithout(THIS_PLATFORM, method, "k-median"))
        .hasToString(
            InvalidInputException.class.getName()
                + ": options.method: this method needs OR-Tools, which has no native code for "
                + Platform.RESOURCE_PREFIX
                + " here; take the distribution for that platform, or add com.google.ortools:"
                + THIS_PLATFORM
                + " to the class path. The method auto can do without it");
    assertThatThrownBy(() -> solveWithout(ALL_OF_OR_TOOLS, method, "k-median"))
        .hasMessageContaining("add com.google.ortools:ortools-java");
  }

  @Test
  void itIsThereByDefault() {
    assertThat(NativeLibrary.isAvailableWithin(60)).isTrue();
  }

  private static boolean solveWithout(String jars, String method, String objective)
      throws IOException, ReflectiveOperationException {
    List<URL> kept = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.contains(jars)) {
        kept.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      @SuppressWarnings("unchecked")
      BiPredicate<String, String> trial =
          (BiPredicate<String, String>)
              loader.loadClass(Trial.class.getName()).getConstructor().newInstance();
      return trial.test(method, objective);
    }
  }
}
