package dev.roundcut.cli.serve;

import dev.roundcut.server.discovery.PluginLoader;
import dev.roundcut.server.errors.SetupException;
import dev.roundcut.server.hosting.BearerToken;
import dev.roundcut.server.hosting.GrpcLog;
import dev.roundcut.server.hosting.NetworkHost;
import dev.roundcut.server.hosting.ServerSecurity;
import dev.roundcut.server.hosting.ServerSettings;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the service on a socket until the process is told to end. */
@Command(
    name = "serve",
    description = "Run the gRPC service.",
    sortOptions = false,
    abbreviateSynopsis = true,
    defaultValueProvider = EnvironmentDefaults.class,
    footer = {
      "%nEach flag has a variable: --max-calls is ROUNDCUT_SERVE_MAX_CALLS.",
      "%nExamples:",
      "  roundcut serve --plugins plugins --metrics-port 9464",
      "  roundcut serve --host 0.0.0.0 --tls-cert cert.pem --tls-key key.pem \\",
      "      --token-file token"
    })
public final class ServeCommand implements Callable<Integer> {
  private static final String LOOPBACK = "127.0.0.1";

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on (default: " + LOOPBACK + ").")
  private String host = LOOPBACK;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port, or 0 for a free one (default: 50051).")
  private int port = 50051;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Add the objectives in this directory's jars.")
  private @Nullable Path plugins;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Use TLS, with this PEM certificate chain.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "The certificate's PEM key, in unencrypted PKCS #8.")
  private @Nullable Path key;

  @Option(
      names = "--tls-client-ca",
      paramLabel = "FILE",
      description = "Require client certificates that these PEM authorities signed.")
  private @Nullable Path clientAuthority;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Require the bearer token in this file (default: ROUNDCUT_TOKEN, if set).")
  private @Nullable Path tokenFile;

  @Option(
      names = "--insecure",
      description = "Listen beyond loopback without both TLS and a check of the caller.")
  private boolean insecure;

  @Option(
      names = "--metrics-port",
      paramLabel = "PORT",
      description = "Publish Prometheus metrics at /metrics on this port.")
  private @Nullable Integer metricsPort;

  @Option(
      names = "--metrics-host",
      paramLabel = "HOST",
      description = "The address of the metrics, in plain HTTP (default: " + LOOPBACK + ").")
  private String metricsHost = LOOPBACK;

  @Option(
      names = "--grace-seconds",
      paramLabel = "N",
      description = "How long a shutdown waits for replies to arrive (default: 20).")
  private long graceSeconds = 20;

  @Option(
      names = "--max-message-mib",
      paramLabel = "N",
      description = "MiB in one message (default: " + ServerSettings.DEFAULT_MESSAGE_MIB + ").")
  private long messageMib = ServerSettings.DEFAULT_MESSAGE_MIB;

  @Mixin private final LimitOptions limits = new LimitOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws InterruptedException {
    GrpcLog.silence();
    for (String name : EnvironmentDefaults.unknownVariables(spec)) {
      complain(name + " is no setting, and is ignored; see 'roundcut serve --help'");
    }
    NetworkHost server;
    try {
      ServerSettings settings = settings();
      server = NetworkHost.start(PluginLoader.solver(Optional.ofNullable(plugins)), settings);
    } catch (SetupException unusable) {
      complain(String.valueOf(unusable.getMessage()));
      return ExitCode.USAGE;
    }
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "roundcut-shutdown"));
    PrintWriter out = spec.commandLine().getOut();
    out.println("listening on " + server.address());
    server.metricsUrl().ifPresent(url -> out.println("metrics on " + url));
    out.flush();
    server.awaitTermination();
    return ExitCode.OK;
  }

  private void complain(String message) {
    PrintWriter err = spec.commandLine().getErr();
    err.println("roundcut: " + message);
    err.flush();
  }

  private ServerSettings settings() {
    if (graceSeconds < 0) {
      throw new SetupException("--grace-seconds is " + graceSeconds + "; give at least 0");
    }
    BearerToken token = BearerToken.find(tokenFile).orElse(null);
    return new ServerSettings(
        address("--", host, port),
        Optional.ofNullable(metricsPort).map(number -> address("--metrics-", metricsHost, number)),
        new ServerSecurity(certificate, key, clientAuthority, token, insecure),
        limits.limits(),
        messageMib,
        Duration.ofSeconds(graceSeconds));
  }

  private static InetSocketAddress address(String prefix, String name, int number) {
    try {
      return new InetSocketAddress(InetAddress.getByName(name), number);
    } catch (UnknownHostException unknown) {
      throw new SetupException(
          prefix + "host " + name + ": it is unknown; give an address of this machine", unknown);
    } catch (IllegalArgumentException outOfRange) {
      throw new SetupException(prefix + "port is " + number + "; give 0 to 65535", outOfRange);
    }
  }
}
