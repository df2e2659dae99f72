package dev.roundcut.engine.solver.bounds.eigenvalues;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** The few triangle inequalities, of a block's b^3, that matter at present. */
final class TriangleCuts {
  /** A renewal adds up to so many for each client. More raise the bound sooner, and slow steps. */
  private static final int NEW_PER_CLIENT = 8;

  /** It tries so many pairs for each of those. */
  private static final int TRIES_PER_NEW = 3;

  /** Passes over the inequalities in a step. More meet them more closely. */
  private static final int SWEEPS = 4;

  /** Only clients that share this much of a cluster with the first are tried. */
  private static final float NEAR = 0.2f;

  /** An inequality is added if its left side exceeds its right by this factor. */
  private static final float VIOLATED = 1.02f;

  private final double[] direction;
  private final int mostPerClient;
  private final Random random = new Random(1);
  private final List<TriangleCut> active = new ArrayList<>();

  TriangleCuts(double[] direction, int mostPerClient) {
    this.direction = direction;
    this.mostPerClient = mostPerClient;
  }

  List<TriangleCut> active() {
    return active;
  }

  /** The work of {@link #enforce}. */
  long work() {
    return 8L * SWEEPS * active.size();
  }

  /** Brings the state's positive part nearer to meeting all the inequalities. */
  void enforce(float[][] state) {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (TriangleCut triangle : active) {
        triangle.enforce(state);
      }
    }
  }

  /** Drops the idle inequalities, and adds some that the state's positive part violates. */
  void renew(float[][] state, float[][] scratch) {
    active.removeIf(TriangleCut::isIdle);
    int size = state.length;
    float[] inverse = new float[size];
    for (int i = 0; i < size; i++) {
      inverse[i] = (float) (1 / direction[i]);
    }
    for (int i = 0; i < size; i++) {
      unweigh(scratch[i], state[i], inverse, inverse[i]);
    }
    int room = Math.min(NEW_PER_CLIENT, (mostPerClient * size - active.size()) / size);
    int[] near = new int[size];
    for (int i = 0; i < size; i++) {
      separate(scratch, i, near, room);
    }
    // Sweeps then go through the state row by row.
    active.sort(Comparator.comparingInt(triangle -> triangle.i));
  }

  private static void unweigh(float[] target, float[] row, float[] inverse, float own) {
    for (int j = 0; j < row.length; j++) {
      target[j] = FloatMatrices.positive(row[j]) * own * inverse[j];
    }
  }

  /** Tries random j, so that the inequalities differ, each with the l that suits it best. */
  private void separate(float[][] x, int i, int[] near, int room) {
    float[] own = x[i];
    int count = 0;
    for (int j = 0; j < own.length; j++) {
      if (j != i && own[j] > NEAR * own[i]) {
        near[count++] = j;
      }
    }
    int full = active.size() + room;
    for (int tried = 0;
        tried < Math.min(count, TRIES_PER_NEW * room) && active.size() < full;
        tried++) {
      int pick = tried + random.nextInt(count - tried);
      int j = near[pick];
      near[pick] = near[tried];
      near[tried] = j;
      float[] other = x[j];
      int third = j;
      float most = 0;
      for (int index = 0; index < count; index++) {
        int l = near[index];
        if (own[l] - other[l] > most && l != j) {
          most = own[l] - other[l];
          third = l;
        }
      }
      if (own[j] + most > VIOLATED * own[i]) {
        active.add(new TriangleCut(i, j, third, direction));
      }
    }
  }
}
