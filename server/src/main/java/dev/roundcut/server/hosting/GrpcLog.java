package dev.roundcut.server.hosting;

import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * gRPC's own log, which prints a stack trace for each oversized message, failed handshake or
 * unknown host. The call's status already says what went wrong.
 */
public final class GrpcLog {
  // Java forgets the level of a logger that nothing refers to.
  private static final Logger LOGGER = Logger.getLogger("io.grpc");

  private GrpcLog() {}

  /** Turns it off for the whole process, unless the user has configured Java's logging. */
  public static void silence() {
    if (System.getProperty("java.util.logging.config.file") == null) {
      LOGGER.setLevel(Level.OFF);
    }
  }
}
