/** The tests that every objective plugin should pass. Extend {@code ObjectiveContract}. */
package dev.roundcut.spi.contract;
