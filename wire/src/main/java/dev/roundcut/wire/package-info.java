/**
 * Stores the engine's problems and results as {@code roundcut.v1} messages. {@link
 * dev.roundcut.wire.Proofs} stays compatible from release to release; the package below this one is
 * internal, whatever its modifiers.
 */
package dev.roundcut.wire;
