/** A reader for each type of file but delimited text. */
package dev.roundcut.formats.reader;
