package dev.roundcut.cli.report;

import java.util.Arrays;

/** A colour for each centre. Where they must repeat, centres of one colour lie far apart. */
final class Palette {
  private static final String[] COLOURS = {
    "#2b6cb0", "#e07b18", "#1f9470", "#b8489a", "#7357c9", "#c9a208", "#1ba3c6", "#8c5a3c",
    "#76a82b", "#e56b7f"
  };

  /** How many earlier centres each is compared with, which keeps the work linear. */
  private static final int MEMORY = 1000;

  private final int[] chosen;

  /** The colours of the layout's centres. Those without a place take them in turn. */
  Palette(PlotLayout layout) {
    chosen = new int[layout.marks().centers().size()];
    for (int center = 0; center < chosen.length; center++) {
      Place here = layout.place(layout.marks().ofCenter(center));
      double[] nearest = new double[COLOURS.length];
      Arrays.fill(nearest, Double.POSITIVE_INFINITY);
      for (int other = Math.max(0, center - MEMORY); other < center; other++) {
        Place there = layout.place(layout.marks().ofCenter(other));
        double apart =
            here.isKnown() && there.isKnown()
                ? Math.abs(here.x() - there.x()) + Math.abs(here.y() - there.y())
                : center - other;
        nearest[chosen[other]] = Math.min(nearest[chosen[other]], apart);
      }
      for (int colour = 0; colour < COLOURS.length; colour++) {
        if (nearest[colour] > nearest[chosen[center]]) {
          chosen[center] = colour;
        }
      }
    }
  }

  /** The colour of a centre, or grey for -1. */
  String of(int center) {
    return center < 0 ? "#8b93a1" : COLOURS[chosen[center]];
  }
}
