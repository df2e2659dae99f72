package dev.roundcut.cli.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.Limits;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.server.hosting.BearerToken;
import dev.roundcut.server.hosting.NetworkHost;
import dev.roundcut.server.hosting.ServerSecurity;
import dev.roundcut.server.hosting.ServerSettings;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.ExchangeRequest;
import dev.roundcut.v1.ExchangeResponse;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.Termination;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ConnectionTest {
  private static final int BUILT_IN_OBJECTIVES = 8;
  private static final InetSocketAddress LOOPBACK =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStopEndsTheRunningSolveAndTheNext(boolean remote) {
    try (NetworkHost host = start(ServerSecurity.NONE);
        Connection connection =
            remote ? ClientFixtures.open("--server", host.address()) : ClientFixtures.open()) {
      Result running =
          connection
              .run(ClientFixtures.endless(20_000), progress -> connection.stop())
              .getSolve()
              .getResult();
      Result next =
          connection.run(ClientFixtures.endless(20_000), progress -> {}).getSolve().getResult();

      assertThat(List.of(running, next))
          .allSatisfy(
              result -> {
                assertThat(result.getTermination()).isEqualTo(Termination.TERMINATION_STOPPED);
                assertThat(result.getAssignmentsCount()).isEqualTo(20_000);
              });
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFaultAtTheEndOfALargeInstanceKeepsItsPlace(boolean remote) {
    Call.Builder call = ClientFixtures.endless(200_000).toBuilder();
    var instance = call.getSolveBuilder().getProblemBuilder().getInstanceBuilder();
    instance.getPointsBuilder().setCoordinates(799_999, Double.NaN);

    try (NetworkHost host = start(ServerSecurity.NONE);
        Connection connection =
            remote ? ClientFixtures.open("--server", host.address()) : ClientFixtures.open()) {
      CallFailure failure =
          catchThrowableOfType(
              CallFailure.class, () -> connection.run(call.build(), progress -> {}));

      assertThat(failure.isBadInput()).isTrue();
      assertThat(failure.field()).isEqualTo("problem.instance.points.coordinates");
      assertThat(failure.row()).hasValue(199_999);
      assertThat(failure.getMessage()).startsWith(failure.field()).endsWith(failure.fault());
    }
  }

  @ParameterizedTest
  @CsvSource({"EC, Ed25519", "Ed25519, RSA"})
  void tlsATokenAndMutualTlsLetInOnlyWhoHoldsThem(String serverKey, String clientKey)
      throws Exception {
    Identity server = Identity.create(directory, "server", serverKey);
    Identity client = Identity.create(directory, "client", clientKey);
    Path right = Files.writeString(directory.resolve("right"), "sesame\n");
    Path wrong = Files.writeString(directory.resolve("wrong"), "sesame2\n");
    BearerToken token = BearerToken.find(right).orElseThrow();
    Path trusted = server.certificate();

    try (NetworkHost host = start(new ServerSecurity(trusted, server.key(), null, token, false))) {
      assertThat(objectives(host, "--tls-ca", trusted, "--token-file", right))
          .isEqualTo(BUILT_IN_OBJECTIVES);
      assertRefused("token", host, "--tls-ca", trusted, "--token-file", wrong);
      assertRefused("token", host, "--tls-ca", trusted);
      assertRefused("TLS", host, "--token-file", right);
      assertRefused("TLS", host, "--tls-ca", client.certificate(), "--token-file", right);
    }
    try (NetworkHost host =
        start(new ServerSecurity(trusted, server.key(), client.certificate(), null, false))) {
      assertThat(
              objectives(
                  host,
                  "--tls-ca",
                  trusted,
                  "--tls-cert",
                  client.certificate(),
                  "--tls-key",
                  client.key()))
          .isEqualTo(BUILT_IN_OBJECTIVES);
      assertRefused("TLS", host, "--tls-ca", trusted);
      assertRefused(
          "TLS", host, "--tls-ca", trusted, "--tls-cert", trusted, "--tls-key", server.key());
      assertRefused("not the key", host, "--tls-cert", trusted, "--tls-key", client.key());
      assertRefused("openssl pkey", host, "--tls-cert", trusted, "--tls-key", trusted);
    }
    assertThatThrownBy(
            () -> start(new ServerSecurity(trusted, client.key(), null, null, false)).close())
        .hasMessageContainingAll("not the key", client.key().toString());
  }

  @Test
  void aKeyOfAnUnusableKindIsNotSentToBeConverted() throws Exception {
    Identity dsa = Identity.create(directory, "server", "DSA");

    assertThatThrownBy(
            () -> start(new ServerSecurity(dsa.certificate(), dsa.key(), null, null, false)))
        .hasMessageContainingAll(dsa.key().toString(), "Ed25519")
        .hasMessageNotContaining("openssl pkey");
  }

  @Test
  void aLargeCallToABusyServerIsTriedAgain() throws IOException {
    AtomicInteger attempts = new AtomicInteger();
    ServerCallHandler<ExchangeRequest, ExchangeResponse> busyAtFirst =
        (call, headers) -> {
          call.request(Integer.MAX_VALUE);
          var reason =
              attempts.incrementAndGet() == 1 ? ErrorReason.OVERLOADED : ErrorReason.CHECK_LIMIT;
          return new ServerCall.Listener<>() {
            @Override
            public void onMessage(ExchangeRequest request) {
              if (request.getChunk().getLast()) {
                new ServiceException(reason, "no").close(call);
              }
            }
          };
        };
    var service =
        ServerServiceDefinition.builder(RoundcutServiceGrpc.SERVICE_NAME)
            .addMethod(RoundcutServiceGrpc.getExchangeMethod(), busyAtFirst);
    Server server = NettyServerBuilder.forAddress(LOOPBACK).addService(service.build()).build();

    try (Connection connection =
        ClientFixtures.open("--server", "127.0.0.1:" + server.start().getPort())) {
      assertThatThrownBy(() -> connection.run(ClientFixtures.endless(100_000), progress -> {}))
          .hasMessage("no");
      assertThat(attempts).hasValue(2);
    } finally {
      server.shutdownNow();
    }
  }

  // Opening connects to nothing, and no call is made.
  @Test
  void aTokenDoesNotLeaveTheMachineInPlainText() throws Exception {
    String token = Files.writeString(directory.resolve("token"), "sesame").toString();

    assertThatThrownBy(
            () -> ClientFixtures.open("--server", "roundcut.invalid:1", "--token-file", token))
        .hasMessageContaining("--insecure");
  }

  @ParameterizedTest
  @CsvSource({
    "--server localhost:port, HOST:PORT",
    "--server http://localhost:1, HOST:PORT",
    "--server localhost:1 --tls-ca nowhere, nowhere",
    "--server localhost:1 --tls-ca pom.xml, PEM",
    "--server localhost:1 --tls-cert pom.xml, --tls-key",
    "--server localhost:1 --plugins ., serve",
    "--plugins nowhere, nowhere"
  })
  void badFlagsAreBadInput(String flags, String message) {
    CallFailure failure =
        catchThrowableOfType(CallFailure.class, () -> ClientFixtures.open(flags.split(" ")));

    assertThat(failure).hasMessageContaining(message);
    assertThat(failure.isBadInput()).isTrue();
  }

  private static void assertRefused(String message, NetworkHost host, Object... flags) {
    assertThatThrownBy(() -> objectives(host, flags))
        .isInstanceOf(CallFailure.class)
        .hasMessageContaining(message);
  }

  private static int objectives(NetworkHost host, Object... flags) {
    List<String> all = new ArrayList<>(List.of("--server", host.address()));
    List.of(flags).forEach(flag -> all.add(flag.toString()));
    try (Connection connection = ClientFixtures.open(all.toArray(String[]::new))) {
      return connection.objectives().size();
    }
  }

  private static NetworkHost start(ServerSecurity security) {
    return NetworkHost.start(
        Roundcut.create(),
        new ServerSettings(
            LOOPBACK,
            Optional.empty(),
            security,
            Limits.defaults(),
            ServerSettings.DEFAULT_MESSAGE_MIB,
            Duration.ZERO));
  }
}
