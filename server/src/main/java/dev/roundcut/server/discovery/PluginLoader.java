package dev.roundcut.server.discovery;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.roundcut.engine.PluginException;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.errors.Frames;
import dev.roundcut.server.errors.SetupException;
import dev.roundcut.server.supervision.SupervisedObjective;
import dev.roundcut.spi.Objective;
import dev.roundcut.wire.mapping.ObjectiveMapping;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Finds the objectives on the class path, and then those in a directory's jars, in the order of
 * their names. Each jar has its own class loader. No faulty jar is skipped: it stops the start.
 */
public final class PluginLoader {
  private static final String SERVICES = "META-INF/services/" + Objective.class.getName();

  /** Many times what a jar with large libraries takes on a busy machine. */
  private static final Duration LONGEST_LOAD = Duration.ofSeconds(15);

  /** Two objectives clash if their claims are equal. Otherwise the replaceable one gives way. */
  private record Claim(String name, boolean replaceable) {
    Claim(Objective objective) {
      this(objective.name(), objective.isReplaceable());
    }
  }

  private PluginLoader() {}

  /**
   * A solver with every objective found.
   *
   * @throws SetupException naming the jar or directory at fault
   */
  public static Roundcut solver(Optional<Path> directory) {
    return solver(directory, LONGEST_LOAD);
  }

  static Roundcut solver(Optional<Path> directory, Duration patience) {
    Roundcut builtIn = Roundcut.create();
    if (directory.isEmpty()) {
      return builtIn;
    }
    List<Objective> objectives = new ArrayList<>(builtIn.objectives());
    Map<Claim, String> sources = new HashMap<>();
    objectives.forEach(objective -> sources.put(new Claim(objective), "Roundcut itself"));
    for (Path jar : jars(directory.get())) {
      for (Objective objective : load(jar, patience)) {
        String earlier = sources.putIfAbsent(new Claim(objective), jar.toString());
        if (earlier != null) {
          throw new SetupException(
              "%s: %s already provides the objective '%s'; rename it, or remove the jar"
                  .formatted(jar, earlier, objective.name()));
        }
        objectives.add(objective);
      }
    }
    return Roundcut.of(objectives);
  }

  private static List<Path> jars(Path directory) {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException unreadable) {
      throw new SetupException(
          "--plugins " + directory + ": it is no readable directory; name the one with the jars",
          unreadable);
    }
  }

  /** Loads a jar on a thread of its own, since a plugin's code may never return. */
  private static List<Objective> load(Path jar, Duration patience) {
    FutureTask<List<Objective>> loading = new FutureTask<>(() -> load(jar));
    Thread thread = Timers.daemons("loader").newThread(loading);
    thread.start();
    try {
      return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(loading, patience));
    } catch (ExecutionException failed) {
      Throwable cause = Objects.requireNonNull(failed.getCause());
      Throwables.throwIfUnchecked(cause);
      throw new SetupException(jar + ": its objective threw " + cause + Frames.place(cause), cause);
    } catch (TimeoutException stuck) {
      String place = Frames.place(thread.getStackTrace());
      thread.interrupt();
      throw new SetupException(
          "%s: its objective has not loaded after %d s%s; make it start sooner, or remove the jar"
              .formatted(jar, patience.toSeconds(), place),
          stuck);
    }
  }

  private static List<Objective> load(Path jar) {
    URL location = locate(jar);
    try {
      var loader =
          new URLClassLoader(jar.toString(), new URL[] {location}, new SpiOnlyClassLoader());
      List<Objective> objectives =
          Roundcut.of(ServiceLoader.load(Objective.class, loader)).objectives();
      objectives.forEach(ObjectiveMapping::write);
      if (!objectives.isEmpty()) {
        return objectives.stream().<Objective>map(SupervisedObjective::new).toList();
      }
    } catch (PluginException faulty) {
      throw new SetupException(jar + ": " + Frames.describe(faulty), faulty);
    } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
      throw new SetupException(
          jar
              + ": its objective cannot be loaded ("
              + broken
              + (broken.getCause() == null ? "" : ", from " + broken.getCause())
              + Frames.place(Throwables.getRootCause(broken))
              + "); build it for this Java and SPI version "
              + Objective.SPI_VERSION
              + ", with every library that it uses inside the jar",
          broken);
    }
    throw new SetupException(
        jar + ": it provides no objective; list the class in " + SERVICES + ", or remove the jar");
  }

  // A class loader would pass over a damaged jar in silence.
  private static URL locate(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException damaged) {
      throw new SetupException(
          jar + ": it is no readable jar (" + damaged.getMessage() + "); rebuild or remove it",
          damaged);
    }
  }
}
