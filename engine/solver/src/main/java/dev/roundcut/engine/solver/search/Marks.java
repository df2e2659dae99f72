package dev.roundcut.engine.solver.search;

/** A set of small numbers that remembers their order, and is quick to clear. */
final class Marks {
  private final boolean[] marked;
  private final int[] items;
  private int count;

  Marks(int capacity) {
    this.marked = new boolean[capacity];
    this.items = new int[capacity];
  }

  void add(int item) {
    if (!marked[item]) {
      marked[item] = true;
      items[count++] = item;
    }
  }

  boolean has(int item) {
    return marked[item];
  }

  int size() {
    return count;
  }

  int get(int index) {
    return items[index];
  }

  void clear() {
    while (count > 0) {
      marked[items[--count]] = false;
    }
  }
}
