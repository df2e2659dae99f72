/**
 * Internal: each {@code roundcut.v1} message to and from the engine's type. A message of the wrong
 * shape is an {@link dev.roundcut.spi.InvalidInputException}; the engine checks the values.
 */
package dev.roundcut.wire.mapping;
