/** The person at the other end: the two streams, the progress line, and Ctrl-C. */
package dev.roundcut.cli.terminal;
