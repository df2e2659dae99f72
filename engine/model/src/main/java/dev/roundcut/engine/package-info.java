/**
 * The Java API. Start at {@code Roundcut}.
 *
 * <p>This package and the SPI stay compatible from release to release. The packages below this one
 * are internal, whatever their modifiers.
 */
package dev.roundcut.engine;
