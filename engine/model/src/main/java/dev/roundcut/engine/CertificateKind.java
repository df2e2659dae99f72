package dev.roundcut.engine;

/** The kind of argument that proves a lower bound. Later releases may add kinds. */
public enum CertificateKind {
  /** No argument: the bound is 0. */
  NONE,
  /** Disjoint balls, from round-or-cut. */
  PACKINGS,
  /** Prices, tried at every listed site. */
  SITE_PRICES,
  /** Prices, with boxes that cover the space. */
  BOX_PRICES,
  /** Prices, with the triangle inequality alone. */
  METRIC_PRICES,
  /** Eigenvalues of blocks of clients, for k-means. */
  EIGENVALUES,
  /** Eigenvalues of the scatter matrix, for k-means. */
  SCATTER
}
