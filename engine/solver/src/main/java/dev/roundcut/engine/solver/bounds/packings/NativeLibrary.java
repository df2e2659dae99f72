package dev.roundcut.engine.solver.bounds.packings;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
  private static boolean loaded;

  private NativeLibrary() {}

  /** Loads the library unless it is loaded. Thread-safe. */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    String library = System.mapLibraryName("jniortools");
    URL source = Loader.class.getClassLoader().getResource(folder + library);
    try {
      if (source != null
          && !Platform.isWindows()
          && source.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          unpackAndLoad(jar, folder, library);
        }
      } else {
        Loader.loadNativeLibraries();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot unpack OR-Tools into %s; set java.io.tmpdir to a writable folder with 100 MB free"
              .formatted(System.getProperty("java.io.tmpdir")),
          failure);
    }
    loaded = true;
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
