/**
 * Proto3 JSON as a stream. Protobuf's own {@code JsonFormat} builds a tree of the whole document,
 * which is too slow and too large for a proof about millions of points.
 */
package dev.roundcut.cli.json;
