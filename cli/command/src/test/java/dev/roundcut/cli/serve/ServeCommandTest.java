package dev.roundcut.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.cli.Main;
import dev.roundcut.cli.connect.ClientFixtures;
import dev.roundcut.cli.connect.Connection;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.admission.RequestLimits;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Reply;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.Termination;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

@Timeout(120)
class ServeCommandTest {
  private static final List<String> SERVE =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-cp",
          System.getProperty("java.class.path"),
          Main.class.getName(),
          "serve");

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM.")
  void takesSettingsFromTheEnvironmentAndAnswersOnSigterm(@TempDir Path directory)
      throws Exception {
    Path log = directory.resolve("log");
    String token = Files.writeString(directory.resolve("token"), "sesame").toString();
    Map<String, String> settings =
        Map.of(
            "ROUNDCUT_SERVE_PORT", "0",
            "ROUNDCUT_SERVE_MAX_CLIENTS", "20000",
            "ROUNDCUT_SERVE_MAX_CLINETS", "1",
            "ROUNDCUT_TOKEN", "sesame");

    try (ServerProcess server = new ServerProcess(SERVE, settings, log);
        Connection stranger = ClientFixtures.open("--server", server.address);
        Connection connection =
            ClientFixtures.open("--server", server.address, "--token-file", token)) {
      assertThat(server.address).matches("127\\.0\\.0\\.1:\\d+");
      assertThatThrownBy(stranger::objectives).hasMessageContaining("token");
      assertThatThrownBy(() -> connection.run(ClientFixtures.endless(20_001), progress -> {}))
          .hasMessageContaining("--max-clients");

      Reply reply =
          connection.run(
              ClientFixtures.endless(20_000), progress -> server.process.toHandle().destroy());

      assertThat(reply.getSolve().getResult().getTermination())
          .isEqualTo(Termination.TERMINATION_STOPPED);
      server.process.waitFor();
      assertThat(Files.readAllLines(log))
          .anyMatch(line -> line.contains("ROUNDCUT_SERVE_MAX_CLINETS is no setting"))
          .filteredOn(line -> line.contains("method="))
          .hasSize(3)
          .anyMatch(line -> line.contains("outcome=STOPPED"))
          .noneMatch(line -> line.contains("sesame"));
    }
  }

  // Kept as they came, chunks of 1 MiB would take two of G1's regions each, and the frames of one
  // message would fill the native buffers.
  @Test
  void anUploadThatOutgrowsTheHeapIsRefusedAndTheServerCarriesOn(@TempDir Path directory)
      throws IOException {
    String small = "-Xmx96m -XX:+UseG1GC -XX:MaxDirectMemorySize=48m";
    var settings = Map.of("ROUNDCUT_SERVE_PORT", "0", "JDK_JAVA_OPTIONS", small);
    Call large = ClientFixtures.endless(2_000_000);

    try (ServerProcess server = new ServerProcess(SERVE, settings, directory.resolve("log"));
        Connection connection = ClientFixtures.open("--server", server.address)) {
      assertThatThrownBy(() -> connection.run(large, progress -> {}))
          .hasMessageContaining("--max-memory-mib");
      ManagedChannel channel =
          Grpc.newChannelBuilder(server.address, InsecureChannelCredentials.create()).build();
      assertThatThrownBy(() -> RoundcutServiceGrpc.newBlockingStub(channel).solve(large.getSolve()))
          .hasMessageContaining("--max-memory-mib");
      channel.shutdownNow();
      assertThat(connection.objectives()).isNotEmpty();
    }
  }

  @Test
  void aBadVariableIsNamed(@TempDir Path directory) {
    var settings = Map.of("ROUNDCUT_SERVE_PORT", "0", "ROUNDCUT_SERVE_MAX_CALLS", "many");

    assertThatThrownBy(() -> new ServerProcess(SERVE, settings, directory.resolve("log")).close())
        .hasMessageContaining("ROUNDCUT_SERVE_MAX_CALLS is 'many'");
  }

  @ParameterizedTest
  @EnumSource(Limit.class)
  void eachLimitHasTheFlagThatItsErrorsName(Limit limit) {
    Limits limits =
        CommandLine.populateCommand(new LimitOptions(), RequestLimits.flag(limit), "777").limits();

    assertThat(limits.toString()).isEqualTo(Limits.defaults().with(limit, 777).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "--port 70000, 0 to 65535",
    "--port 0 --max-calls 0, --max-calls",
    "--port 0 --max-message-mib 2048, --max-message-mib",
    "--port 0 --plugins nowhere, nowhere",
    "--port 0 --token-file nowhere, nowhere",
    "--port 0 --tls-cert pom.xml, --tls-key",
    "--port 0 --tls-cert nowhere --tls-key nowhere, nowhere",
    "--port 0 --tls-cert pom.xml --tls-key pom.xml, PEM"
  })
  void aBadSettingIsAMessageAndStatusTwo(String flags, String message) {
    assertThat(refusal(flags)).contains(message);
  }

  @Test
  void aTakenPortIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + taken.getLocalPort();

      assertThat(refusal("--port " + taken.getLocalPort())).contains(address);
      assertThat(refusal("--port 0 --metrics-port " + taken.getLocalPort())).contains(address);
    }
  }

  private static String refusal(String flags) {
    StringWriter errors = new StringWriter();
    CommandLine serve = new CommandLine(new ServeCommand()).setErr(new PrintWriter(errors));
    assertThat(serve.execute(flags.split(" "))).as("%s", errors).isEqualTo(2);
    return errors.toString();
  }
}
