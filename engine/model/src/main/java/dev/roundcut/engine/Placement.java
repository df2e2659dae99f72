package dev.roundcut.engine;

/** Where centres may open. */
public enum Placement {
  /**
   * Anywhere in the space. For a matrix the centres returned are clients, and the bound holds in
   * every metric space that contains the clients.
   */
  ANYWHERE,
  /** At the clients' rows, those of weight 0 included. */
  CLIENTS,
  /** At the instance's listed sites. */
  SITES
}
