package dev.roundcut.cli.connect;

import dev.roundcut.server.discovery.PluginLoader;
import dev.roundcut.server.errors.SetupException;
import dev.roundcut.server.hosting.InProcessHost;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which service a command calls. */
public final class ConnectionOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      defaultValue = "${env:ROUNDCUT_PLUGINS}",
      description = "Add the objectives in this directory's jars.")
  private @Nullable Path plugins;

  @Option(
      names = "--server",
      paramLabel = "HOST:PORT",
      defaultValue = "${env:ROUNDCUT_SERVER}",
      description = "Call this server instead of solving in this process.")
  private @Nullable String server;

  @Option(
      names = "--tls",
      defaultValue = "${env:ROUNDCUT_TLS:-false}",
      description = "Reach the server over TLS. The other TLS flags imply it.")
  private boolean tls;

  @Option(
      names = "--tls-ca",
      paramLabel = "FILE",
      defaultValue = "${env:ROUNDCUT_TLS_CA}",
      description = "Trust these PEM certificates instead of Java's.")
  private @Nullable Path authority;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      defaultValue = "${env:ROUNDCUT_TLS_CERT}",
      description = "This client's PEM certificate, for mutual TLS.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      defaultValue = "${env:ROUNDCUT_TLS_KEY}",
      description = "Its PEM key, in unencrypted PKCS #8.")
  private @Nullable Path key;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      defaultValue = "${env:ROUNDCUT_TOKEN_FILE}",
      description = "Send the bearer token in this file (default: that in ROUNDCUT_TOKEN, if set).")
  private @Nullable Path tokenFile;

  @Option(
      names = "--insecure",
      defaultValue = "${env:ROUNDCUT_INSECURE:-false}",
      description = "Allow a token to leave this machine without TLS.")
  private boolean insecure;

  /**
   * Starts the in-process server, or prepares to call another.
   *
   * @throws CallFailure if the flags, or the files that they name, are unusable
   */
  public Connection open() {
    try {
      if (server == null || server.isEmpty()) {
        return new Connection(new InProcessHost(PluginLoader.solver(Optional.ofNullable(plugins))));
      }
      if (plugins != null) {
        throw new SetupException(
            "--plugins does not reach another server; give it to that server's serve command");
      }
      var remote = new RemoteServer(server, tls, authority, certificate, key, tokenFile, insecure);
      return new Connection(remote.channel(), server);
    } catch (SetupException unusable) {
      throw CallFailure.badInput(String.valueOf(unusable.getMessage()), unusable);
    }
  }
}
