/** The flags that say how to read the input. */
package dev.roundcut.cli.input;
