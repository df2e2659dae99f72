package dev.roundcut.engine.solver.search;

/** A set of small numbers that remembers their order, and is quick to clear. */
final class IndexSet {
  private final boolean[] present;
  private final int[] items;
  private int count;

  IndexSet(int capacity) {
    this.present = new boolean[capacity];
    this.items = new int[capacity];
  }

  void add(int item) {
    if (!present[item]) {
      present[item] = true;
      items[count++] = item;
    }
  }

  boolean contains(int item) {
    return present[item];
  }

  int size() {
    return count;
  }

  int get(int index) {
    return items[index];
  }

  void clear() {
    while (count > 0) {
      present[items[--count]] = false;
    }
  }
}
