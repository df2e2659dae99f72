/**
 * What an objective plugin compiles against. Start at {@link dev.roundcut.spi.Objective}.
 *
 * <p>Nothing here is null. Interfaces grow only by default methods.
 */
package dev.roundcut.spi;
