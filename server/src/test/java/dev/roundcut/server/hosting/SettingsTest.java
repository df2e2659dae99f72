package dev.roundcut.server.hosting;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.server.Limits;
import dev.roundcut.server.errors.SetupException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only makes settings, so nothing is bound. */
class SettingsTest {
  private static final Path PEM = Path.of("any.pem");

  @TempDir Path directory;

  @Test
  void beyondLoopbackNeedsTlsAndACheckOfTheCallerOrTheFlag() throws IOException {
    BearerToken token = token("secret\n");
    for (Security open :
        List.of(
            Security.NONE,
            new Security(PEM, PEM, null, null, false),
            new Security(null, null, null, token, false))) {
      assertThatCode(() -> settings("127.0.0.1", open)).doesNotThrowAnyException();
      for (String everywhere : List.of("0.0.0.0", "::")) {
        assertThatThrownBy(() -> settings(everywhere, open)).hasMessageContaining("--insecure");
      }
    }
    for (Security allowed :
        List.of(
            new Security(PEM, PEM, PEM, null, false),
            new Security(PEM, PEM, null, token, false),
            new Security(null, null, null, null, true))) {
      assertThatCode(() -> settings("0.0.0.0", allowed)).doesNotThrowAnyException();
    }
  }

  @Test
  void halfASetupIsRefused() {
    assertThatThrownBy(() -> new Security(PEM, null, null, null, false))
        .hasMessageContaining("--tls-key");
    assertThatThrownBy(() -> new Security(null, null, PEM, null, false))
        .hasMessageContaining("--tls-cert");
    assertThatThrownBy(() -> token(" \n")).isInstanceOf(SetupException.class);
    assertThatThrownBy(() -> token("two secrets")).hasMessageNotContaining("secrets");
  }

  private BearerToken token(String text) throws IOException {
    return BearerToken.find(Files.writeString(directory.resolve("token"), text)).orElseThrow();
  }

  private static Settings settings(String host, Security security) {
    return new Settings(
        new InetSocketAddress(host, 0),
        Optional.empty(),
        security,
        Limits.defaults(),
        Duration.ZERO);
  }
}
