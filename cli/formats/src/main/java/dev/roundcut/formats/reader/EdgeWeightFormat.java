package dev.roundcut.formats.reader;

/**
 * TSPLIB's orders for a matrix's entries. A triangle read by columns is the other triangle read by
 * rows, and both are mirrored.
 */
enum EdgeWeightFormat {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean below;
  private final boolean diagonal;
  private final boolean above;

  EdgeWeightFormat(boolean below, boolean diagonal, boolean above) {
    this.below = below;
    this.diagonal = diagonal;
    this.above = above;
  }

  /** How many entries the file lists for so many nodes. */
  int entries(int size) {
    int triangle = size * (size - 1) / 2;
    return (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
  }

  /** The whole matrix. Its diagonal is 0, where the asymmetric instances have a stand-in. */
  double[] unpack(double[] listed, int size) {
    double[] matrix = new double[size * size];
    int next = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (column < row ? below : column == row ? diagonal : above) {
          double value = listed[next++];
          matrix[row * size + column] = row == column ? 0 : value;
          if (below != above) {
            matrix[column * size + row] = matrix[row * size + column];
          }
        }
      }
    }
    return matrix;
  }
}
