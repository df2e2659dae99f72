package dev.roundcut.engine.checker;

/**
 * A cell for any service cost. A line under the cost gives a linear function T above each client's
 * surplus. If T changes sign on the cell, the chord of max(0, T) stands in for it. The sum is
 * linear, and highest at the cell's edge. Where a constant is lower at the middle, it is taken.
 */
final class TangentCell extends Cell {
  private final CostMinorant floor;

  TangentCell(BoxFrame frame, Region region, int[] clients, int count, CostMinorant floor) {
    super(frame, region, clients, count);
    this.floor = floor;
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
      size += part.gap(frame.records, at) <= frame.records[at + reach] ? 1 : 0;
    }
    return new TangentCell(frame, part, kept, size, floor);
  }

  @Override
  public Revenue revenue() {
    int width = frame.width;
    double[] records = frame.records;
    double[] direction = new double[width];
    double[] pull = new double[width];
    CostMinorant.Line line = new CostMinorant.Line();
    double radius = region.radius();
    double total = 0;
    double sample = 0;
    for (int i = 0; i < count; i++) {
      int at = clients[i];
      double rate = records[at + width];
      double weight = records[at + width + 1];
      double length = region.toward(records, at, direction);
      floor.fit(length, radius, line);
      double surplus = rate - line.value;
      sample += length <= records[at + width + 2] ? weight * Box.positive(rate - line.middle) : 0;
      double spread = line.slope * region.sway(direction);
      // The allowance for rounding covers terms of a size near the rate's.
      boolean tame = Math.abs(line.value) + line.slope * (length + radius) <= floor.tameness * rate;
      double share = 1;
      if (!tame || surplus < spread) {
        double flat = Box.positive(rate - floor.at(region.gap(records, at)));
        double high = Box.positive(surplus + spread);
        boolean chord = tame && high < 2 * flat;
        share = chord && high > 0 ? high / (2 * spread) : 0;
        surplus = chord ? high / 2 : flat;
      }
      total += weight * surplus;
      if (share > 0) {
        double force = weight * share * line.slope;
        for (int j = 0; j < width; j++) {
          pull[j] += force * direction[j];
        }
      }
    }
    return new Revenue(total + region.sway(pull), sample);
  }
}
