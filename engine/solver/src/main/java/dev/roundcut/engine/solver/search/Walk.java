package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** Iterated local search: disturb a few centres, descend, and keep the outcome if it is good. */
final class Walk {
  private final PointSet crowd;
  private final Clustering current;
  private final Clustering trial;
  private final Descent descent;
  private final SplittableRandom random;
  private final List<Site> favoured;
  private final List<Site> donor;
  private final IntPredicate owned;
  private final boolean resizes;

  /** Only the centres in the owned slots are disturbed, though their neighbours follow. */
  Walk(Supplier<Clustering> start, IntPredicate owned, SearchHints hints, SplittableRandom random) {
    this.current = start.get();
    this.trial = start.get();
    this.crowd = current.crowd;
    this.descent = new Descent(trial);
    this.random = random;
    this.favoured = hints.favoured();
    this.donor = hints.rounding();
    this.owned = owned;
    this.resizes = current.loss.opening() > 0;
  }

  /**
   * Makes so many trials, and returns where they end.
   *
   * @param heat at first, a trial may lose about this share of one cluster's cost; at last, nothing
   */
  Clustering run(int trials, double heat) {
    for (int done = 0; done < trials && current.cost() > 0; done++) {
      double temperature = heat * Math.max(0, 1 - 1.25 * done / trials);
      double allowed = -Math.log(1 - random.nextDouble()) * temperature / current.count();
      double target = current.cost() * (1 + allowed - 1e-12);
      trial.copy(current);
      disturb();
      descent.run(3e-4, target);
      if (trial.cost() < target) {
        descent.run(1e-5, target);
        current.copy(trial);
      }
    }
    return current;
  }

  private void disturb() {
    int slot = ownedSlot();
    double kind = random.nextDouble();
    if (resizes && random.nextInt(3) == 0) {
      int free = trial.freeSlot();
      if (kind < 0.5 && trial.count() > 1) {
        trial.close(spareSlot());
      } else if (free >= 0) {
        trial.place(free, promisingPoint());
      }
    } else if (!donor.isEmpty() && random.nextInt(5) == 0) {
      transplant(memberOf(slot));
    } else if (kind < 0.4) {
      trial.place(spareSlot(), promisingPoint());
    } else if (kind < 0.6) {
      trial.place(slot, memberOf(neighbourOf(slot)));
    } else if (kind < 0.8 && !favoured.isEmpty()) {
      for (int moves = 1 + random.nextInt(4); moves > 0; moves--) {
        trial.place(slot, favouredNear(slot));
        slot = neighbourOf(slot);
      }
    } else {
      for (int moves = 1 + random.nextInt(3); moves > 0; moves--) {
        trial.place(slot, memberOf(slot));
        slot = neighbourOf(slot);
      }
    }
  }

  /** Replaces the centres nearest to a place by as many of another solution's, or by one more. */
  private void transplant(double[] place) {
    int most = Math.min(Math.min(donor.size(), current.count()), 20);
    int count = 1 + random.nextInt(most);
    int[] own =
        nearest(
            current.slots(),
            count,
            slot ->
                current.open[slot]
                    ? crowd.geometry.key(current.centers, slot, place, 0)
                    : Double.POSITIVE_INFINITY);
    boolean extra = count < donor.size() && random.nextInt(4) == 0;
    int[] given =
        nearest(
            donor.size(),
            extra ? count + 1 : count,
            i -> crowd.geometry.key(donor.get(i).point(), 0, place, 0));
    for (int i = 0; i < given.length; i++) {
      trial.place(i < count ? own[i] : spareSlot(), donor.get(given[i]).point());
    }
  }

  private static int[] nearest(int size, int count, IntToDoubleFunction key) {
    double[] keys = new double[size];
    Arrays.setAll(keys, key);
    int[] nearest = new int[count];
    for (int rank = 0; rank < count; rank++) {
      for (int i = 1; i < size; i++) {
        nearest[rank] = keys[i] < keys[nearest[rank]] ? i : nearest[rank];
      }
      keys[nearest[rank]] = Double.POSITIVE_INFINITY;
    }
    return nearest;
  }

  private int ownedSlot() {
    for (int attempt = 0; ; attempt++) {
      int slot = random.nextInt(current.slots());
      if (current.open[slot] && (owned.test(slot) || attempt > 100)) {
        return slot;
      }
    }
  }

  /** Of a few centres, the one whose clients seem to miss it least. */
  private int spareSlot() {
    int best = ownedSlot();
    int others = random.nextInt(5);
    double least = others == 0 ? 0 : worth(best);
    for (; others > 0; others--) {
      int slot = ownedSlot();
      double worth = worth(slot);
      if (worth < least) {
        least = worth;
        best = slot;
      }
    }
    return best;
  }

  private double worth(int slot) {
    double apart = Double.POSITIVE_INFINITY;
    for (int other = 0; other < current.slots(); other++) {
      if (other != slot && current.open[other]) {
        apart = Math.min(apart, crowd.geometry.key(current.centers, slot, current.centers, other));
      }
    }
    double distance = crowd.geometry.distanceOf(apart);
    double worth = 0;
    for (int v = current.members.first(slot);
        v >= 0 && Double.isFinite(apart);
        v = current.members.next(v)) {
      worth += current.loss.at(v, distance);
    }
    return worth;
  }

  /** Of a few dear clients and favoured sites, the one where a centre gains most. */
  private double[] promisingPoint() {
    double[] best = dearPoint();
    int others = random.nextInt(4);
    double most = others == 0 ? 0 : current.gain(best);
    for (; others > 0; others--) {
      double[] point = dearPoint();
      double gain = current.gain(point);
      if (gain > most) {
        most = gain;
        best = point;
      }
    }
    return best;
  }

  private double[] dearPoint() {
    if (!favoured.isEmpty() && random.nextInt(4) == 0) {
      return favoured.get(random.nextInt(favoured.size())).point();
    }
    int client = current.drawByLoss(random);
    for (int attempt = 0; attempt < 8 && !owned.test(current.members.slotOf(client)); attempt++) {
      client = current.drawByLoss(random);
    }
    return crowd.point(client);
  }

  /** One of the few centres nearest to another. */
  private int neighbourOf(int slot) {
    int best = slot;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < current.slots(); other++) {
      double key = crowd.geometry.key(current.centers, slot, current.centers, other);
      if (key < least && other != slot && current.open[other] && random.nextInt(4) == 0) {
        least = key;
        best = other;
      }
    }
    return best;
  }

  private double[] favouredNear(int slot) {
    double[] best = current.center(slot);
    double least = Double.POSITIVE_INFINITY;
    for (int draw = 0; draw < current.count(); draw++) {
      double[] point = favoured.get(random.nextInt(favoured.size())).point();
      double key = crowd.geometry.key(current.centers, slot, point, 0);
      if (key < least) {
        least = key;
        best = point;
      }
    }
    return best;
  }

  private double[] memberOf(int slot) {
    int size = 0;
    for (int v = current.members.first(slot); v >= 0; v = current.members.next(v)) {
      size++;
    }
    if (size == 0) {
      return dearPoint();
    }
    int member = current.members.first(slot);
    for (int skipped = random.nextInt(size); skipped > 0; skipped--) {
      member = current.members.next(member);
    }
    return crowd.point(member);
  }
}
