/** Columns of numbers and names, whatever file they came from. */
package dev.roundcut.formats.table;
