package dev.roundcut.engine.model.graph;

import java.util.Arrays;

/** The clients or the sites at each node of a graph. Immutable. */
public final class NodeMembers {
  private static final int NONE = -1;

  /** Linked lists: the first member at each node, and the next after each member. */
  private final int[] first;

  private final int[] next;

  public NodeMembers(int nodes, int[] nodeOfMember) {
    this.first = new int[nodes];
    this.next = new int[nodeOfMember.length];
    Arrays.fill(first, NONE);
    for (int member = next.length - 1; member >= 0; member--) {
      next[member] = first[nodeOfMember[member]];
      first[nodeOfMember[member]] = member;
    }
  }

  /** A visitor of nodes that passes each of their members on. */
  public Paths.DistanceVisitor each(Paths.DistanceVisitor visitor) {
    return (node, distance) -> {
      for (int member = first[node]; member != NONE; member = next[member]) {
        visitor.visit(member, distance);
      }
    };
  }
}
