package dev.roundcut.compatibility;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProtosTest {
  /** Buf's strictest rules, JSON names among them. They stand here, so that none is waived. */
  private static final String RULES =
      "{version: v2, modules: [{path: .}], breaking: {use: [FILE]}}";

  private static final String PROTOS = "proto/src/main/proto";

  @ParameterizedTest
  @MethodSource(Build.RELEASES)
  void bufFindsNoBreakingChange(Build release) throws IOException {
    Path released = release.root().resolve(PROTOS);
    new Command(System.getProperty("buf"), "breaking", "--against", released.toString())
        .with("--config", RULES, "--against-config", RULES)
        .in(Build.current().root().resolve(PROTOS))
        .output();
  }
}
