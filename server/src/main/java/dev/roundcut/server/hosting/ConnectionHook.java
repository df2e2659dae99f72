package dev.roundcut.server.hosting;

import io.grpc.ServerCredentials;
import io.grpc.netty.shaded.io.grpc.netty.GrpcHttp2ConnectionHandler;
import io.grpc.netty.shaded.io.grpc.netty.InternalNettyServerCredentials;
import io.grpc.netty.shaded.io.grpc.netty.InternalProtocolNegotiator.ProtocolNegotiator;
import io.grpc.netty.shaded.io.grpc.netty.InternalProtocolNegotiators;
import io.grpc.netty.shaded.io.netty.channel.ChannelHandler;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2ConnectionHandler;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslContext;
import io.grpc.netty.shaded.io.netty.util.AsciiString;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Shows each new connection's HTTP/2 handler to a hook. gRPC has no stable API for that, so this is
 * the one class to check when its version changes. An embedder's server never loads it.
 */
final class ConnectionHook implements ProtocolNegotiator {
  private final ProtocolNegotiator negotiator;
  private final Consumer<Http2ConnectionHandler> hook;

  private ConnectionHook(ProtocolNegotiator negotiator, Consumer<Http2ConnectionHandler> hook) {
    this.negotiator = negotiator;
    this.hook = hook;
  }

  /** Credentials for TLS or plain text, which run the hook before a connection's first byte. */
  static ServerCredentials credentials(
      Optional<SslContext> tls, Consumer<Http2ConnectionHandler> hook) {
    ProtocolNegotiator usual =
        tls.map(InternalProtocolNegotiators::serverTls)
            .orElseGet(InternalProtocolNegotiators::serverPlaintext);
    return InternalNettyServerCredentials.create(new ConnectionHook(usual, hook));
  }

  @Override
  public ChannelHandler newHandler(GrpcHttp2ConnectionHandler http2) {
    hook.accept(http2);
    return negotiator.newHandler(http2);
  }

  @Override
  public AsciiString scheme() {
    return negotiator.scheme();
  }

  @Override
  public void close() {
    negotiator.close();
  }
}
