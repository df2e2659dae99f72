/** From a file to its bytes, lines and numbers, within the limits on size. */
package dev.roundcut.formats.text;
