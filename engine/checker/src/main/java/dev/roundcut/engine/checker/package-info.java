/**
 * Internal: the checker. It computes every cost and bound that a result states, shares no logic
 * with the solver, and allows for its own rounding. {@code docs/certificates.md} has the proofs.
 */
package dev.roundcut.engine.checker;
