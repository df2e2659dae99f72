/** Reads the files that people have into an instance, or says exactly why it cannot. */
package dev.roundcut.formats;
