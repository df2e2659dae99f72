package dev.roundcut.server.hosting;

import dev.roundcut.server.Limits;
import dev.roundcut.server.errors.SetupException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;

/**
 * How a server on a socket is set up. Making one binds nothing.
 *
 * @param address where calls arrive; port 0 takes a free one
 * @param metricsAddress where Prometheus scrapes, if anywhere
 * @param messageMib the mebibytes in the largest message that a client may send
 * @param grace how long a shutdown waits for calls to end
 */
public record ServerSettings(
    InetSocketAddress address,
    Optional<InetSocketAddress> metricsAddress,
    ServerSecurity security,
    Limits limits,
    long messageMib,
    Duration grace) {
  /** About the largest request that can be parsed within the memory limit of a 1 GiB heap. */
  public static final int DEFAULT_MESSAGE_MIB = 128;

  /** Protocol Buffers holds less than 2 GiB in a message. */
  private static final int MOST_MESSAGE_MIB = 2047;

  public ServerSettings {
    if (messageMib < 1 || messageMib > MOST_MESSAGE_MIB) {
      throw new SetupException(
          "--max-message-mib is " + messageMib + "; give 1 to " + MOST_MESSAGE_MIB);
    }
    security.requireSafeAt(address.getAddress());
  }
}
