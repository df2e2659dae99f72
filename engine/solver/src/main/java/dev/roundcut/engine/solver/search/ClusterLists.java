package dev.roundcut.engine.solver.search;

import java.util.Arrays;

/** The clients of each slot, as doubly linked lists. At first all are in slot 0. */
final class ClusterLists {
  private final int[] slots;
  private final int[] firsts;
  private final int[] nexts;
  private final int[] previous;

  ClusterLists(int clients, int capacity) {
    this.slots = new int[clients];
    this.firsts = new int[capacity];
    this.nexts = new int[clients];
    this.previous = new int[clients];
    Arrays.fill(firsts, 1, capacity, -1);
    Arrays.setAll(nexts, v -> v + 1 < clients ? v + 1 : -1);
    Arrays.setAll(previous, v -> v - 1);
  }

  int slotOf(int client) {
    return slots[client];
  }

  /** A slot's first client, or -1. */
  int first(int slot) {
    return firsts[slot];
  }

  /** The next client of the same slot, or -1. */
  int next(int client) {
    return nexts[client];
  }

  void move(int client, int slot) {
    if (previous[client] >= 0) {
      nexts[previous[client]] = nexts[client];
    } else {
      firsts[slots[client]] = nexts[client];
    }
    if (nexts[client] >= 0) {
      previous[nexts[client]] = previous[client];
    }
    slots[client] = slot;
    previous[client] = -1;
    nexts[client] = firsts[slot];
    if (nexts[client] >= 0) {
      previous[nexts[client]] = client;
    }
    firsts[slot] = client;
  }

  void copyFrom(ClusterLists other) {
    System.arraycopy(other.slots, 0, slots, 0, slots.length);
    System.arraycopy(other.firsts, 0, firsts, 0, firsts.length);
    System.arraycopy(other.nexts, 0, nexts, 0, nexts.length);
    System.arraycopy(other.previous, 0, previous, 0, previous.length);
  }
}
