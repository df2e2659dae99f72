package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Centres at coordinates, in a fixed number of slots that are open or closed. */
final class CenterSlots {
  private final Geometry geometry;
  private final int width;
  private final double[] points;
  private final boolean[] open;
  private int used;
  private int count;

  CenterSlots(Geometry geometry, int capacity) {
    this.geometry = geometry;
    this.width = geometry.width();
    this.points = new double[capacity * width];
    this.open = new boolean[capacity];
  }

  int capacity() {
    return open.length;
  }

  /** The number of open slots. */
  int count() {
    return count;
  }

  /** No slot from this one on has ever been open. */
  int used() {
    return used;
  }

  boolean isOpen(int slot) {
    return open[slot];
  }

  OptionalInt closedSlot() {
    return IntStream.range(0, open.length).filter(slot -> !open[slot]).findFirst();
  }

  /** A copy of a centre's point. */
  double[] point(int slot) {
    return Arrays.copyOfRange(points, slot * width, (slot + 1) * width);
  }

  /** The open centres in some of the slots. */
  List<Site> sites(IntPredicate slots) {
    return IntStream.range(0, used)
        .filter(slot -> open[slot] && slots.test(slot))
        .mapToObj(slot -> Site.at(point(slot)))
        .toList();
  }

  /** The key from a centre to one of some packed points. */
  double key(int slot, double[] others, int index) {
    return geometry.key(others, index, points, slot);
  }

  double keyBetween(int slot, int other) {
    return geometry.key(points, slot, points, other);
  }

  void place(int slot, double[] point) {
    System.arraycopy(point, 0, points, slot * width, width);
    count += open[slot] ? 0 : 1;
    open[slot] = true;
    used = Math.max(used, slot + 1);
  }

  void close(int slot) {
    open[slot] = false;
    count--;
  }

  void copyFrom(CenterSlots other) {
    System.arraycopy(other.points, 0, points, 0, points.length);
    System.arraycopy(other.open, 0, open, 0, open.length);
    used = other.used;
    count = other.count;
  }
}
