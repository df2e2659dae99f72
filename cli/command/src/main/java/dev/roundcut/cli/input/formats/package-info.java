/** The formats beside plain tables: matrices, graphs, TSPLIB, GeoJSON and NumPy. */
package dev.roundcut.cli.input.formats;
