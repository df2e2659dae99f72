package dev.roundcut.engine;

/** The caller's own distance, or cost, between two rows. */
@FunctionalInterface
public interface DistanceFunction {
  /** What the client in row {@code client} travels to a centre at row {@code site}; at least 0. */
  double distance(int client, int site);
}
