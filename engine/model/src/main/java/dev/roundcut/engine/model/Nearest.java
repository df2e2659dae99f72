package dev.roundcut.engine.model;

/** For each row, the index of its nearest centre, and the distance; infinite if it has none. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
public record Nearest(int[] centers, double[] distances) {}
