package dev.roundcut.engine;

/** Why a solve ended. */
public enum Termination {
  /** The gap asked for is proved. */
  GAP_REACHED,
  /** The paper's algorithm, run alone, proved its factor. */
  FACTOR_PROVED,
  /** Neither the cost nor the bound was still moving. */
  STALLED,
  /** The time limit ran out. */
  TIME_LIMIT,
  /** The work limit ran out. */
  WORK_LIMIT,
  /** {@link Control#stop} was called. */
  STOPPED,
  /** The certificate proves that no solution keeps the rules. */
  INFEASIBLE,
  /** The solve ended with neither a solution nor a proof that there is none. */
  NO_SOLUTION_FOUND
}
