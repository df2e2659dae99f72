package dev.roundcut.engine.solver.bounds.packings;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import dev.roundcut.spi.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads OR-Tools' native code, on first use. Its own loader leaves 70 MB in the temporary folder
 * until the JVM exits in good order. Where files may be deleted while they are mapped, this one
 * removes them at once.
 */
final class NativeLibrary {
  /** About the time that loading takes, which nothing interrupts. */
  private static final double LOADING_SECONDS = 1;

  private static boolean loaded;

  private NativeLibrary() {}

  /**
   * Whether the library is loaded, or loads now and has the time to. The automatic method asks, and
   * does without it otherwise.
   */
  static synchronized boolean isAvailableWithin(double seconds) {
    if (!loaded && seconds < LOADING_SECONDS) {
      return false;
    }
    try {
      load();
      return true;
    } catch (InvalidInputException unavailable) {
      return false;
    }
  }

  /**
   * Loads the library unless it is loaded. Thread-safe.
   *
   * @throws InvalidInputException at {@code options.method}, with the cause and its fix, if the
   *     library is missing or does not load here
   */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    String temporary = System.getProperty("java.io.tmpdir");
    try {
      loadForPlatform();
    } catch (NoClassDefFoundError missing) {
      throw unavailable(
          "is not on the class path; add com.google.ortools:ortools-java and what it brings",
          missing);
    } catch (IOException unwritable) {
      throw unavailable(
          "cannot be unpacked into %s; set java.io.tmpdir to a writable folder with 100 MB free"
              .formatted(temporary),
          unwritable);
    } catch (UnsatisfiedLinkError refused) {
      throw unavailable(
          "does not load (%s); on Linux it needs glibc, and a java.io.tmpdir that is not noexec"
              .formatted(refused.getMessage()),
          refused);
    }
    loaded = true;
  }

  private static void loadForPlatform() throws IOException {
    String artifact = "ortools-" + Platform.RESOURCE_PREFIX;
    String library = System.mapLibraryName("jniortools");
    URL source = Loader.class.getClassLoader().getResource(artifact + "/" + library);
    if (source == null) {
      loadInstalled(artifact);
    } else if (!Platform.isWindows()
        && source.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        unpackAndLoad(jar, artifact + "/", library);
      }
    } else {
      Loader.loadNativeLibraries();
      // That loader can fail in silence, and a native call cannot.
      MPSolver.infinity();
    }
  }

  /** A platform without a jar may have its own build on {@code java.library.path}. */
  private static void loadInstalled(String artifact) {
    try {
      System.loadLibrary("jniortools");
    } catch (UnsatisfiedLinkError missing) {
      throw unavailable(
          ("has no native code for %s here; take the distribution for that platform, or add"
                  + " com.google.ortools:%s to the class path")
              .formatted(Platform.RESOURCE_PREFIX, artifact),
          missing);
    }
  }

  private static InvalidInputException unavailable(String fault, Throwable cause) {
    InvalidInputException failure =
        new InvalidInputException(
            "options.method",
            "this method needs OR-Tools, which " + fault + ". The method auto can do without it");
    failure.initCause(cause);
    return failure;
  }

  private static void unpackAndLoad(JarFile jar, String folder, String library) throws IOException {
    Path target = Files.createTempDirectory("roundcut-ortools");
    List<Path> files = new ArrayList<>();
    try {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
          Path file = target.resolve(Path.of(entry.getName()).getFileName());
          files.add(file);
          try (InputStream content = jar.getInputStream(entry)) {
            Files.copy(content, file);
          }
        }
      }
      System.load(target.resolve(library).toAbsolutePath().toString());
    } finally {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.delete(target);
    }
  }
}
