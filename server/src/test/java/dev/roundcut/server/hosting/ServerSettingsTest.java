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
class ServerSettingsTest {
  private static final Path PEM = Path.of("any.pem");

  @TempDir Path directory;

  @Test
  void beyondLoopbackNeedsTlsAndACheckOfTheCallerOrTheFlag() throws IOException {
    BearerToken token = token("secret\n");
    for (ServerSecurity open :
        List.of(
            ServerSecurity.NONE,
            new ServerSecurity(PEM, PEM, null, null, false),
            new ServerSecurity(null, null, null, token, false))) {
      assertThatCode(() -> settings("127.0.0.1", open)).doesNotThrowAnyException();
      for (String everywhere : List.of("0.0.0.0", "::")) {
        assertThatThrownBy(() -> settings(everywhere, open)).hasMessageContaining("--insecure");
      }
    }
    for (ServerSecurity allowed :
        List.of(
            new ServerSecurity(PEM, PEM, PEM, null, false),
            new ServerSecurity(PEM, PEM, null, token, false),
            new ServerSecurity(null, null, null, null, true))) {
      assertThatCode(() -> settings("0.0.0.0", allowed)).doesNotThrowAnyException();
    }
  }

  @Test
  void halfASetupIsRefused() {
    assertThatThrownBy(() -> new ServerSecurity(PEM, null, null, null, false))
        .hasMessageContaining("--tls-key");
    assertThatThrownBy(() -> new ServerSecurity(null, null, PEM, null, false))
        .hasMessageContaining("--tls-cert");
    assertThatThrownBy(() -> token(" \n")).isInstanceOf(SetupException.class);
    assertThatThrownBy(() -> token("two secrets")).hasMessageNotContaining("secrets");
  }

  private BearerToken token(String text) throws IOException {
    return BearerToken.find(Files.writeString(directory.resolve("token"), text)).orElseThrow();
  }

  private static ServerSettings settings(String host, ServerSecurity security) {
    return new ServerSettings(
        new InetSocketAddress(host, 0),
        Optional.empty(),
        security,
        Limits.defaults(),
        ServerSettings.DEFAULT_MESSAGE_MIB,
        Duration.ZERO);
  }
}
