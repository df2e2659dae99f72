package dev.roundcut.server;

import com.google.common.base.Splitter;
import com.google.common.net.HostAndPort;
import io.grpc.EquivalentAddressGroup;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.NameResolver;
import io.grpc.NameResolverProvider;
import io.grpc.NameResolverRegistry;
import io.grpc.StatusOr;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** Stands in for a DNS name with several addresses, which cannot differ in their ports. */
final class Replicas extends NameResolverProvider {
  static {
    NameResolverRegistry.getDefaultRegistry().register(new Replicas());
  }

  private Replicas() {}

  /** A channel with the service config that the operating guide gives. */
  static ManagedChannel roundRobin(String... addresses) {
    Map<String, ?> retry =
        Map.of(
            "maxAttempts",
            4.0,
            "initialBackoff",
            "1s",
            "maxBackoff",
            "8s",
            "backoffMultiplier",
            2.0,
            "retryableStatusCodes",
            List.of("UNAVAILABLE", "RESOURCE_EXHAUSTED"));
    Map<String, ?> service = Map.of("service", "roundcut.v1.RoundcutService");
    String target = "replicas:///" + String.join(",", addresses);
    return Grpc.newChannelBuilder(target, InsecureChannelCredentials.create())
        .defaultServiceConfig(
            Map.of(
                "loadBalancingConfig", List.of(Map.of("round_robin", Map.of())),
                "healthCheckConfig", Map.of("serviceName", service.get("service")),
                "methodConfig", List.of(Map.of("name", List.of(service), "retryPolicy", retry))))
        .build();
  }

  @Override
  public NameResolver newNameResolver(URI target, NameResolver.Args args) {
    List<EquivalentAddressGroup> addresses =
        Splitter.on(',')
            .splitToStream(target.getPath().substring(1))
            .map(HostAndPort::fromString)
            .map(
                at -> new EquivalentAddressGroup(new InetSocketAddress(at.getHost(), at.getPort())))
            .toList();
    return new NameResolver() {
      @Override
      public String getServiceAuthority() {
        return "localhost";
      }

      @Override
      public void start(Listener2 listener) {
        listener.onResult(
            ResolutionResult.newBuilder()
                .setAddressesOrError(StatusOr.fromValue(addresses))
                .build());
      }

      @Override
      public void shutdown() {}
    };
  }

  @Override
  public String getDefaultScheme() {
    return "replicas";
  }

  @Override
  protected boolean isAvailable() {
    return true;
  }

  @Override
  protected int priority() {
    return 0;
  }
}
