/** What a table means: points, a matrix, pairs or edges. */
package dev.roundcut.formats.layout;
