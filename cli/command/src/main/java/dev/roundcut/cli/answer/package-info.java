/** A result beside its input, and what to say of it. Every output draws on this package. */
package dev.roundcut.cli.answer;
