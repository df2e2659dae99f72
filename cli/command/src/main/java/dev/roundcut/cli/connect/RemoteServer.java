package dev.roundcut.cli.connect;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import dev.roundcut.server.errors.SetupException;
import dev.roundcut.server.hosting.BearerToken;
import dev.roundcut.server.hosting.GrpcLog;
import dev.roundcut.server.hosting.TlsCredentials;
import dev.roundcut.v1.RoundcutServiceGrpc;
import io.grpc.ChannelCredentials;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A server in another process, as {@link ConnectionOptions} describes it. */
record RemoteServer(
    String address,
    boolean tls,
    @Nullable Path authority,
    @Nullable Path certificate,
    @Nullable Path key,
    @Nullable Path tokenFile,
    boolean insecure) {
  private static final int DEFAULT_PORT = 50051;
  private static final double ATTEMPTS = 5;
  // gRPC retries no call that outgrows this. It keeps the chunks, which are held anyway.
  private static final long RETRY_BUFFER_BYTES = 4L << 30;
  // gRPC servers turn away a client that pings more often, unless they are told otherwise.
  private static final int PING_MINUTES = 5;

  RemoteServer {
    if ((certificate == null) != (key == null)) {
      throw new SetupException(
          "mutual TLS needs both --tls-cert and --tls-key; give the other too");
    }
  }

  /** A channel that connects at its first call. */
  ManagedChannel channel() {
    GrpcLog.silence();
    HostAndPort target = target();
    Optional<BearerToken> token = BearerToken.find(tokenFile);
    if (token.isPresent() && !encrypted() && !insecure && !isLoopback(target.getHost())) {
      throw new SetupException(
          "the token would travel to %s in plain text; give --tls, or accept that with --insecure"
              .formatted(address));
    }
    try {
      ManagedChannelBuilder<?> builder =
          Grpc.newChannelBuilderForAddress(target.getHost(), target.getPort(), credentials())
              .defaultLoadBalancingPolicy("round_robin")
              .disableServiceConfigLookUp()
              .defaultServiceConfig(retryWhenBusy())
              .perRpcBufferLimit(RETRY_BUFFER_BYTES)
              .retryBufferSize(RETRY_BUFFER_BYTES)
              .keepAliveTime(PING_MINUTES, TimeUnit.MINUTES);
      token.ifPresent(
          bearer -> builder.intercept(MetadataUtils.newAttachHeadersInterceptor(bearer.headers())));
      return builder.build();
    } catch (SetupException named) {
      throw named;
    } catch (IOException | RuntimeException unusable) {
      throw new SetupException(
          "cannot call %s (%s); check the address%s"
              .formatted(
                  address,
                  String.valueOf(unusable.getMessage()).replace('\n', ' '),
                  encrypted() ? ", and give PEM certificates and an unencrypted PKCS #8 key" : ""),
          unusable);
    }
  }

  // The server's advice sets the delay, and forbids a retry that cannot help.
  private static Map<String, ?> retryWhenBusy() {
    Map<String, ?> policy =
        Map.ofEntries(
            Map.entry("maxAttempts", ATTEMPTS),
            Map.entry("initialBackoff", "1s"),
            Map.entry("maxBackoff", "1s"),
            Map.entry("backoffMultiplier", 1.0),
            Map.entry("retryableStatusCodes", List.of("RESOURCE_EXHAUSTED")));
    var service = List.of(Map.of("service", RoundcutServiceGrpc.SERVICE_NAME));
    return Map.of("methodConfig", List.of(Map.of("name", service, "retryPolicy", policy)));
  }

  private HostAndPort target() {
    String fault =
        "--server " + address + ": it is no address; give HOST:PORT, as in localhost:50051";
    if (address.contains("/")) {
      throw new SetupException(fault);
    }
    try {
      return HostAndPort.fromString(address).withDefaultPort(DEFAULT_PORT);
    } catch (IllegalArgumentException malformed) {
      throw new SetupException(fault, malformed);
    }
  }

  private boolean encrypted() {
    return tls || authority != null || certificate != null;
  }

  private ChannelCredentials credentials() throws IOException {
    return encrypted()
        ? TlsCredentials.ofClient(authority, certificate, key)
        : InsecureChannelCredentials.create();
  }

  // By the name alone, since a look-up could answer otherwise when the channel repeats it.
  private static boolean isLoopback(String host) {
    return InetAddresses.isInetAddress(host)
        ? InetAddresses.forString(host).isLoopbackAddress()
        : host.equalsIgnoreCase("localhost");
  }
}
