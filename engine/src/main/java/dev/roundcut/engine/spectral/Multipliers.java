package dev.roundcut.engine.spectral;

/**
 * A block's multipliers, rounded as a certificate holds them.
 *
 * @param codes for each pair j below i, row by row, the q that stands for {@code scale * q * q}
 * @param lowest guesses at the eigenvectors that decide the bound
 * @param estimate about the bound that they prove, and seldom below it
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
record Multipliers(Block block, char[] codes, double scale, float[][] lowest, double estimate) {
  /** Rounds the negative part of a matrix over the block, times a factor. */
  static Multipliers of(
      Block block, float[][] state, double factor, float[][] lowest, double estimate) {
    int size = block.size();
    double[] direction = block.direction;
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double multiplier = -state[i][j] / (direction[i] * direction[j]);
        if (multiplier > largest) {
          largest = multiplier;
        }
      }
    }
    char[] codes = new char[size * (size - 1) / 2];
    for (int i = 0, pair = 0; i < size; i++) {
      for (int j = 0; j < i; j++, pair++) {
        double part = Math.max(0, -state[i][j]) / (direction[i] * direction[j] * largest);
        codes[pair] = (char) (Math.sqrt(part) * Character.MAX_VALUE + 0.5);
      }
    }
    double scale = largest * factor * block.unit / Character.MAX_VALUE / Character.MAX_VALUE;
    return new Multipliers(block, codes, scale, lowest, estimate);
  }

  /** The block's scaled costs less these multipliers. */
  double[][] reducedCosts() {
    double[][] reduced = block.costs();
    for (int i = 0, pair = 0; i < reduced.length; i++) {
      double own = scale / block.unit * block.direction[i];
      for (int j = 0; j < i; j++, pair++) {
        reduced[i][j] -= own * block.direction[j] * codes[pair] * codes[pair];
        reduced[j][i] = reduced[i][j];
      }
    }
    return reduced;
  }
}
