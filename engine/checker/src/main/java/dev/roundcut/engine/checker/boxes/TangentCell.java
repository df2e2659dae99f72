package dev.roundcut.engine.checker.boxes;

import static dev.roundcut.engine.model.RoundingError.UNDERFLOW;

/**
 * A cell for any service cost. A line under the cost gives a linear function T above each client's
 * surplus. If T changes sign on the cell, the chord of max(0, T) stands in for it. The sum is
 * linear, and highest at the cell's edge. Where a constant is lower at the middle, it is taken.
 */
final class TangentCell extends Cell {
  private final CostMinorant minorant;

  TangentCell(BoxFrame frame, Region region, int[] clients, int count, CostMinorant minorant) {
    super(frame, region, clients, count);
    this.minorant = minorant;
  }

  @Override
  public Cell half(int axis, boolean upper) {
    Region part = region.half(axis, upper);
    int reach = frame.width + 2;
    int[] kept = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int at = clients[i];
      kept[size] = at;
      size += part.lengthTo(frame.records, at) <= frame.records[at + reach] ? 1 : 0;
    }
    return new TangentCell(frame, part, kept, size, minorant);
  }

  @Override
  public Revenue revenue() {
    int width = frame.width;
    double[] records = frame.records;
    double[] direction = new double[width];
    double[] gradient = new double[width];
    CostMinorant.CostLine line = new CostMinorant.CostLine();
    double radius = region.radius();
    double total = 0;
    double sample = 0;
    for (int i = 0; i < count; i++) {
      int at = clients[i];
      double rate = records[at + width];
      double weight = records[at + width + 1];
      double length = region.fromMiddle(records, at, direction);
      minorant.fit(length, radius, line);
      double surplus = rate - line.value;
      sample += length <= records[at + width + 2] ? weight * Box.positive(rate - line.middle) : 0;
      double spread = line.slope * region.support(direction);
      boolean accurate = minorant.isAccurate(line, length + radius, rate);
      double share = 1;
      if (!accurate || surplus < spread) {
        double constant = Box.positive(rate - minorant.at(region.lengthTo(records, at)));
        double high = Box.positive(surplus + spread);
        boolean chord = accurate && high < 2 * constant;
        share = chord && high > 0 ? high / (2 * spread) : 0;
        surplus = chord ? high / 2 : constant;
      }
      total += weight * surplus;
      if (share > 0) {
        // A slope has no limit, so it must not multiply a product that has underflowed.
        double part = weight * share;
        double slope = part < UNDERFLOW ? weight * (share * line.slope) : part * line.slope;
        for (int j = 0; j < width; j++) {
          gradient[j] += slope * direction[j];
        }
      }
    }
    return new Revenue(total + region.support(gradient), sample);
  }
}
