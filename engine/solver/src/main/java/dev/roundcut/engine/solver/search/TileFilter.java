package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.solver.clients.PointSet;

/**
 * The centres that may be the nearest to some client of one tile, as in the filtering algorithm of
 * Kanungo et al. (2002). One object is filled again for each tile.
 */
final class TileFilter {
  /** A centre passes up to this multiple of the limit, which covers the rounding of keys. */
  private static final double SLACK = 1 + 1e-12;

  private final PointSet clients;
  private final CenterSlots centers;
  private final int[] slots;
  private final double[] keys;
  private int size;
  private double othersBeyond;

  TileFilter(PointSet clients, CenterSlots centers) {
    this.clients = clients;
    this.centers = centers;
    this.slots = new int[centers.capacity()];
    this.keys = new double[centers.capacity()];
  }

  int size() {
    return size;
  }

  int slot(int index) {
    return slots[index];
  }

  /** A key that no centre outside the list is below, for any client of the tile. */
  double othersBeyond() {
    return othersBeyond;
  }

  /** Lists those of some centres that lie within a key of the tile's middle. */
  void filterSome(int tile, IndexSet some, double pruningKey) {
    int count = 0;
    for (int i = 0; i < some.size(); i++) {
      int slot = some.get(i);
      if (centers.isOpen(slot) && centers.key(slot, clients.tileMiddles, tile) <= pruningKey) {
        slots[count++] = slot;
      }
    }
    size = count;
    othersBeyond = 0;
  }

  /** Lists all centres but those that the one nearest to the tile's middle beats everywhere. */
  void filterAll(int tile) {
    int used = centers.used();
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < used; slot++) {
      double key = centers.key(slot, clients.tileMiddles, tile);
      keys[slot] = key;
      if (key < least && centers.isOpen(slot)) {
        least = key;
      }
    }
    othersBeyond = clients.pruningKey(tile, least);
    double limit = clients.pruningKey(tile, othersBeyond) * SLACK;
    int count = 0;
    for (int slot = 0; slot < used; slot++) {
      if (keys[slot] <= limit && centers.isOpen(slot)) {
        slots[count++] = slot;
      }
    }
    size = count;
  }
}
