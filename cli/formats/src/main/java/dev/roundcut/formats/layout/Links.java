package dev.roundcut.formats.layout;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Lengths from starts to ends, such as pairs or edges: at most one for each start and end, and
 * sorted by both. Building them takes time linear in the links, starts and ends.
 */
public final class Links {
  private final int[] firstOfStart;
  private final int[] ends;
  private final double[] lengths;

  private Links(int[] firstOfStart, int[] ends, double[] lengths) {
    this.firstOfStart = firstOfStart;
    this.ends = ends;
    this.lengths = lengths;
  }

  public int starts() {
    return firstOfStart.length - 1;
  }

  public int size() {
    return firstOfStart[starts()];
  }

  /** The length of the link, infinite if there is none. */
  public double length(int start, int end) {
    int at = Arrays.binarySearch(ends, firstOfStart[start], firstOfStart[start + 1], end);
    return at < 0 ? Double.POSITIVE_INFINITY : lengths[at];
  }

  /** Visits the links of one start, in the order of their ends. */
  public void forEach(int start, Distances.Visitor visitor) {
    for (int at = firstOfStart[start]; at < firstOfStart[start + 1]; at++) {
      visitor.visit(ends[at], lengths[at]);
    }
  }

  /** Collects links in any order. An infinite length stands for no link. */
  public static final class Builder {
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private double[] lengths = new double[16];
    private int size;

    public void add(int start, int end, double length) {
      if (size == starts.length) {
        int room = size + size / 2;
        starts = Arrays.copyOf(starts, room);
        ends = Arrays.copyOf(ends, room);
        lengths = Arrays.copyOf(lengths, room);
      }
      starts[size] = start;
      ends[size] = end;
      lengths[size++] = length;
    }

    /** Adds a two-way link, which is held from the lower of its nodes to the higher. */
    public void addTwoWay(int one, int other, double length) {
      add(Math.min(one, other), Math.max(one, other), length);
    }

    /** The links, with the shortest of those that repeat. */
    public Links shortest(int startCount, int endCount) {
      return build(
          startCount, endCount, (kept, next) -> lengths[next] < lengths[kept] ? next : kept);
    }

    /**
     * The links.
     *
     * @param choice picks one of two that repeat, by their numbers from 0 as they were added, the
     *     earlier first
     */
    public Links build(int startCount, int endCount, IntBinaryOperator choice) {
      int[] byEnd = sorted(IntStream.range(0, size).toArray(), ends, endCount);
      int[] order = sorted(byEnd, starts, startCount);
      Links links = new Links(new int[startCount + 1], new int[size], new double[size]);
      int count = 0;
      for (int at = 0; at < size; ) {
        int kept = order[at++];
        while (at < size && starts[order[at]] == starts[kept] && ends[order[at]] == ends[kept]) {
          kept = choice.applyAsInt(kept, order[at++]);
        }
        if (Double.isFinite(lengths[kept])) {
          links.firstOfStart[starts[kept] + 1]++;
          links.ends[count] = ends[kept];
          links.lengths[count++] = lengths[kept];
        }
      }
      accumulate(links.firstOfStart);
      return links;
    }

    /** A stable counting sort. */
    private static int[] sorted(int[] links, int[] keys, int keyCount) {
      int[] next = new int[keyCount + 1];
      for (int link : links) {
        next[keys[link] + 1]++;
      }
      accumulate(next);
      int[] sorted = new int[links.length];
      for (int link : links) {
        sorted[next[keys[link]]++] = link;
      }
      return sorted;
    }

    private static void accumulate(int[] counts) {
      for (int i = 1; i < counts.length; i++) {
        counts[i] += counts[i - 1];
      }
    }
  }
}
