package dev.roundcut.server.hosting;

import dev.roundcut.server.errors.SetupException;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who may call a server, and how calls are encrypted. Files are PEM.
 *
 * @param certificate the server's certificate chain; null for plain text
 * @param key its unencrypted PKCS #8 key
 * @param clientAuthority the authorities that must have signed a client's certificate
 * @param token the token that calls must bear
 * @param insecure whether to listen beyond loopback without both TLS and a check of the caller
 */
public record ServerSecurity(
    @Nullable Path certificate,
    @Nullable Path key,
    @Nullable Path clientAuthority,
    @Nullable BearerToken token,
    boolean insecure) {
  /** Plain text for anyone, which only loopback allows. */
  public static final ServerSecurity NONE = new ServerSecurity(null, null, null, null, false);

  public ServerSecurity {
    if ((certificate == null) != (key == null)) {
      throw new SetupException("TLS needs both --tls-cert and --tls-key; give the other too");
    }
    if (clientAuthority != null && certificate == null) {
      throw new SetupException("--tls-client-ca needs TLS; give --tls-cert and --tls-key too");
    }
  }

  /** Refuses an address at which strangers could read or make calls. */
  void requireSafeAt(InetAddress address) {
    boolean guarded = certificate != null && (token != null || clientAuthority != null);
    if (!address.isLoopbackAddress() && !guarded && !insecure) {
      throw new SetupException(
          "--host "
              + address.getHostAddress()
              + " reaches beyond this machine; give --tls-cert and --tls-key, with --token-file or"
              + " --tls-client-ca, or accept the risk with --insecure");
    }
  }

  Optional<SslContext> tls() throws IOException {
    if (certificate == null || key == null) {
      return Optional.empty();
    }
    return Optional.of(TlsCredentials.ofServer(certificate, key, clientAuthority));
  }
}
