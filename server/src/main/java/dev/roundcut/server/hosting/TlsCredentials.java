package dev.roundcut.server.hosting;

import io.grpc.ChannelCredentials;
import io.grpc.netty.shaded.io.grpc.netty.GrpcSslContexts;
import io.grpc.netty.shaded.io.grpc.netty.NettySslContextChannelCredentials;
import io.grpc.netty.shaded.io.netty.handler.ssl.ClientAuth;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslContext;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslContextBuilder;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslProvider;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * TLS for both ends, from the files that the flags name. It uses Java's own TLS, because the
 * BoringSSL that gRPC prefers neither offers nor accepts an Ed25519 certificate.
 */
public final class TlsCredentials {
  private TlsCredentials() {}

  /** A client that trusts the authority, or else Java's, and shows the certificate if given. */
  public static ChannelCredentials ofClient(
      @Nullable Path authority, @Nullable Path certificate, @Nullable Path key)
      throws SSLException {
    SslContextBuilder tls = SslContextBuilder.forClient();
    if (authority != null) {
      tls.trustManager(PemFiles.certificates("--tls-ca", authority));
    }
    if (certificate != null && key != null) {
      X509Certificate[] chain = PemFiles.certificates("--tls-cert", certificate);
      tls.keyManager(PemFiles.keyOf(chain[0], certificate, key), chain);
    }
    return NettySslContextChannelCredentials.create(build(tls));
  }

  static SslContext ofServer(Path certificate, Path key, @Nullable Path clientAuthority)
      throws SSLException {
    X509Certificate[] chain = PemFiles.certificates("--tls-cert", certificate);
    var tls = SslContextBuilder.forServer(PemFiles.keyOf(chain[0], certificate, key), chain);
    if (clientAuthority != null) {
      tls.trustManager(PemFiles.certificates("--tls-client-ca", clientAuthority))
          .clientAuth(ClientAuth.REQUIRE);
    }
    return build(tls);
  }

  private static SslContext build(SslContextBuilder tls) throws SSLException {
    return GrpcSslContexts.configure(tls, SslProvider.JDK).build();
  }
}
