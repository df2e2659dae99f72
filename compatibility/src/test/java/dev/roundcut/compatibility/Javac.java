package dev.roundcut.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Builds jars with the JDK's tools, against exactly the jars that it is given. */
final class Javac {
  private Javac() {}

  /** Compiles the sources into a jar, beside the content of any resource folders. */
  static Path jar(Path jar, List<Path> sources, List<Path> classPath, Path... resources) {
    String classes = jar + ".classes";
    List<String> compile = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    compile.addAll(List.of("-d", classes, "-cp", Command.join(classPath)));
    sources.forEach(source -> compile.add(source.toString()));
    run("javac", compile);

    List<String> pack = new ArrayList<>(List.of("cf", jar.toString(), "-C", classes, "."));
    for (Path folder : resources) {
      pack.addAll(List.of("-C", folder.toString(), "."));
    }
    run("jar", pack);
    return jar;
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter log = new StringWriter();
    PrintWriter writer = new PrintWriter(log, true);
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    assertThat(status).as("%s: %s", tool, log).isZero();
  }
}
