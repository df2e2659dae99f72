/** The files and the text that a solve leaves behind. */
package dev.roundcut.cli.output;
