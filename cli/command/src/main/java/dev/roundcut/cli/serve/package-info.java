/** The {@code serve} command. */
package dev.roundcut.cli.serve;
