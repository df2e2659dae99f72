package dev.roundcut.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison's exemptions must let no break through. */
class StableApiTest {
  private static final StableApi API =
      new StableApi(Set.of("dev.roundcut.api"), Set.of("dev.roundcut.api.T$Closed"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public void f(int x) {}        | public void f(long x) {}            | METHOD_REMOVED
          protected void f() {}          | void f() {}                         | METHOD_REMOVED
          public void f() {}             | public void f() throws Exception {} | CHECKED_EXCEPTION
          public void f(Set<Long> x) {}  | public void f(Set<Byte> x) {}       | GENERICS_CHANGED
          public native Set<Long> f();   | public native Set<Byte> f();        | GENERICS_CHANGED
          public void f(T x) {}          | public void f(Inner x) {}           | METHOD_REMOVED
          public T f() { return null; }  | public Inner f() { return null; }   | METHOD_REMOVED
          public T(int x) {}             | public T() {}                       | CONSTRUCTOR_REMOVED
          public T() {}                  | T() {}                              | CONSTRUCTOR_REMOVED
          public enum E { A, B }         | public enum E { A }                 | FIELD_REMOVED
          public class C {}              | class C {}                          | CLASS_
          public interface Open {}       | public interface Open { int f(); }  | ADDED_TO_INTERFACE
          public interface Closed { int f(); } | public interface Closed {}    | METHOD_REMOVED
          """)
  void aBreakIsFound(String before, String after, String change) throws IOException {
    assertThat(breaks(before, after)).anyMatch(found -> found.contains(change));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public void f(Inner x) {}      | public void g() {}
          public void f(Set<Inner> x) {} | public void g() {}
          public enum E { A }            | public enum E { A, B }
          T(int x) {} void f() {} int x; | T(long x) {}
          private void f() {}            | private void g() {}
          class C { public int x; }      | class C {}
          public interface Closed {}     | public interface Closed { int f(); }
          public interface Open {}       | public interface Open { default void f() {} }
          """)
  void anAllowedChangePasses(String before, String after) throws IOException {
    assertThat(breaks(before, after)).isEmpty();
  }

  private List<String> breaks(String before, String after) throws IOException {
    return API.breaks(List.of(compile("before", before)), List.of(compile("after", after)));
  }

  private Path compile(String name, String members) throws IOException {
    Path sources = Files.createDirectory(folder.resolve(name));
    String stable =
        """
        package dev.roundcut.api;
        import dev.roundcut.api.inner.Inner;
        import java.util.Set;
        public class T { %s }
        """
            .formatted(members);
    String internal = "package dev.roundcut.api.inner; public class Inner { public int %s; }";
    return Javac.jar(
        sources.resolve("roundcut-api.jar"),
        List.of(
            Files.writeString(sources.resolve("T.java"), stable),
            Files.writeString(sources.resolve("Inner.java"), internal.replace("%s", name))),
        List.of(sources));
  }
}
