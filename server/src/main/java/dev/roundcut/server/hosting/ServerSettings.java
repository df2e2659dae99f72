package dev.roundcut.server.hosting;

import dev.roundcut.server.Limits;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;

/**
 * How a server on a socket is set up. Making one binds nothing.
 *
 * @param address where calls arrive; port 0 takes a free one
 * @param metricsAddress where Prometheus scrapes, if anywhere
 * @param grace how long a shutdown waits for calls to end
 */
public record ServerSettings(
    InetSocketAddress address,
    Optional<InetSocketAddress> metricsAddress,
    ServerSecurity security,
    Limits limits,
    Duration grace) {
  public ServerSettings {
    security.requireSafeAt(address.getAddress());
  }
}
