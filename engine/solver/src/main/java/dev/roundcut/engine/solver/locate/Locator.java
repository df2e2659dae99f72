package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.Arrays;

/** Moves one centre towards the best place for its members. Not thread-safe. */
public final class Locator {
  /** Past this many members outside, as in high dimension, a ball is fitted to all at once. */
  private static final int MOST_FITTED = 16;

  private final PointSet crowd;
  private final Geometry geometry;
  private final Loss loss;
  private final Budget budget;
  private final int width;
  private final double[] pull;
  private final double[] trial;
  private int[] members = new int[64];
  private int count;

  public Locator(PointSet crowd, Loss loss, Budget budget) {
    this.crowd = crowd;
    this.geometry = crowd.geometry;
    this.loss = loss;
    this.budget = budget;
    this.width = crowd.width;
    this.pull = new double[width];
    this.trial = new double[width];
  }

  /** Forgets the members. */
  public void clear() {
    count = 0;
  }

  public void add(int member) {
    if (count == members.length) {
      members = Arrays.copyOf(members, 2 * count);
    }
    members[count++] = member;
  }

  /** Takes a cheap step that does not raise the members' loss. */
  public void step(double[] point) {
    if (count == 0) {
      return;
    }
    if (loss.isSquare() && geometry.metric() == Metric.EUCLIDEAN) {
      toMean(point);
    } else if (loss.power() == 1
        && geometry.metric() == Metric.MANHATTAN
        && !crowd.service.hasPenalties()) {
      toMedians(point);
    } else if (loss.power() > 0 && geometry.isStraight()) {
      reweigh(point);
    } else {
      descend(this::total, point, 0.08, 2e-3, 4 + 2 * Math.min(width, 16));
    }
  }

  /** Moves to the place of the least loss, which may be a member's. */
  public void settle(double[] point) {
    step(point);
    if (count == 0 || (loss.isSquare() && geometry.metric() == Metric.EUCLIDEAN)) {
      return;
    }
    if (loss.power() > 0 && geometry.isStraight() && width > 16) {
      for (int round = 0; round < 20; round++) {
        reweigh(point);
      }
    } else {
      descend(this::total, point, 0.02, 1e-11, 60 + 30 * Math.min(width, 32));
    }
    int nearest = members[0];
    for (int i = 1; i < count; i++) {
      nearest = key(members[i], point) < key(nearest, point) ? members[i] : nearest;
    }
    double[] member = crowd.point(nearest);
    if (total(member, pull) <= total(point, pull)) {
      System.arraycopy(member, 0, point, 0, width);
    }
  }

  /** Moves to the middle of the members' smallest enclosing ball, with distances in their units. */
  public void enclose(double[] point) {
    for (int i = 0; i < count; i++) {
      if (crowd.unit(members[i]) == 0 || count == 1) {
        System.arraycopy(crowd.points, members[i] * width, point, 0, width);
        return;
      }
    }
    // Few members touch the ball, so it is fitted to those that have been found outside.
    int all = count;
    int fitted = 0;
    for (double ball = -1; fitted < all; ) {
      count = all;
      int worst = worst(point);
      if (stretch(members[worst], point) <= ball * (1 + 1e-12) || worst < fitted) {
        return;
      }
      int outside = members[worst];
      members[worst] = members[fitted];
      members[fitted] = outside;
      count = ++fitted;
      descend(this::largest, point, 0.1, 1e-13, 80 + 40 * Math.min(width, 32));
      ball = stretch(members[worst(point)], point);
      if (fitted > MOST_FITTED) {
        count = all;
        descend(this::largest, point, 0.1, 1e-13, 80 + 40 * Math.min(width, 32));
        return;
      }
    }
  }

  /** The step and the precision are shares of the cluster's size, or of its least radius. */
  private void descend(
      Shor.Convex function, double[] point, double step, double precision, int steps) {
    double farthest = 0;
    double tightest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      farthest = Math.max(farthest, key(members[i], point));
      double radius = crowd.service.radius(members[i]);
      tightest = radius > 0 && radius < tightest ? radius : tightest;
    }
    double length = crowd.length(Math.min(farthest, 4 * geometry.keyOf(tightest)));
    if (length > 0) {
      Shor.minimise(function, point, step * length, precision * length, steps);
      geometry.project(point);
    }
  }

  private double total(double[] free, double[] gradient) {
    double[] point = begin(free, gradient);
    double total = 0;
    for (int i = 0; i < count; i++) {
      int v = members[i];
      double key = key(v, point);
      double distance = geometry.distanceOf(key);
      total += loss.at(v, distance);
      addGradient(v, point, key, loss.slope(v, distance), gradient);
    }
    return total;
  }

  private double largest(double[] free, double[] gradient) {
    double[] point = begin(free, gradient);
    int worst = members[worst(point)];
    addGradient(worst, point, key(worst, point), 1 / crowd.unit(worst), gradient);
    return stretch(worst, point);
  }

  /** The position of the member of the largest stretch. */
  private int worst(double[] point) {
    budget.spend(count * crowd.effort);
    double largest = -1;
    int worst = 0;
    for (int i = 0; i < count; i++) {
      double stretch = stretch(members[i], point);
      worst = stretch > largest ? i : worst;
      largest = Math.max(largest, stretch);
    }
    return worst;
  }

  private double stretch(int member, double[] point) {
    return geometry.distanceOf(key(member, point)) / crowd.unit(member);
  }

  /** Clears the gradient, and returns the point of the space that a free one stands for. */
  private double[] begin(double[] free, double[] gradient) {
    budget.spend((4L * count + (long) width * Math.min(width, 8)) * crowd.effort);
    Arrays.fill(gradient, 0);
    if (!geometry.isSphere()) {
      return free;
    }
    double[] point = free.clone();
    geometry.project(point);
    return point;
  }

  /** Adds the slope times the gradient of the distance to a member. */
  private void addGradient(int v, double[] point, double key, double slope, double[] gradient) {
    if (slope == 0 || key == 0) {
      return;
    }
    int at = v * width;
    if (geometry.isStraight()) {
      double scale = slope / across(key);
      double inward = geometry.isSphere() ? 1 - key / 2 : 1;
      for (int axis = 0; axis < width; axis++) {
        gradient[axis] += scale * (inward * point[axis] - crowd.points[at + axis]);
      }
      return;
    }
    for (int axis = 0; axis < width; axis++) {
      double offset = point[axis] - crowd.points[at + axis];
      if (geometry.metric() == Metric.MANHATTAN) {
        gradient[axis] += slope * Math.signum(offset);
      } else if (Math.abs(offset) == key) {
        gradient[axis] += slope * Math.signum(offset);
        return;
      }
    }
  }

  /** The length of the part of a member's offset that a centre can move along. */
  private double across(double key) {
    return Math.sqrt(geometry.isSphere() ? key * Math.max(1e-12, 1 - key / 4) : key);
  }

  private void toMean(double[] point) {
    budget.spend(count * crowd.effort);
    Arrays.fill(pull, 0);
    double weight = 0;
    for (int i = 0; i < count; i++) {
      weight += addPull(members[i], point, crowd.weights[members[i]]);
    }
    for (int axis = 0; axis < width; axis++) {
      point[axis] += pull[axis] / weight;
    }
  }

  /** Weiszfeld's step for any power, with Vardi and Zhang's rule for a member under the centre. */
  private void reweigh(double[] point) {
    budget.spend(4L * count * crowd.effort);
    Arrays.fill(pull, 0);
    double weight = 0;
    double held = 0;
    double before = 0;
    for (int i = 0; i < count; i++) {
      int v = members[i];
      double key = key(v, point);
      double distance = geometry.distanceOf(key);
      double slope = loss.slope(v, distance);
      before += loss.at(v, distance);
      if (key > 0) {
        weight += addPull(v, point, slope / across(key));
      } else {
        held += slope;
      }
    }
    double squares = 0;
    for (int axis = 0; axis < width; axis++) {
      pull[axis] /= weight;
      squares += pull[axis] * pull[axis];
    }
    double share = (1 - held / weight / Math.sqrt(squares)) * Math.min(1.7, 2 / loss.power());
    for (int attempt = 0; attempt < 6 && share > 0; attempt++, share /= 2.5) {
      for (int axis = 0; axis < width; axis++) {
        trial[axis] = point[axis] + share * pull[axis];
      }
      geometry.project(trial);
      double after = 0;
      for (int i = 0; i < count; i++) {
        after += loss.at(members[i], geometry.distanceOf(key(members[i], trial)));
      }
      if (after < before) {
        System.arraycopy(trial, 0, point, 0, width);
        return;
      }
    }
  }

  private double addPull(int v, double[] point, double weight) {
    for (int axis = 0; axis < width; axis++) {
      pull[axis] += weight * (crowd.points[v * width + axis] - point[axis]);
    }
    return weight;
  }

  /** Finds the weighted median on each axis by selection. It reorders the members. */
  private void toMedians(double[] point) {
    budget.spend(6L * count * width);
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += crowd.weights[members[i]];
    }
    for (int axis = 0; axis < width; axis++) {
      double wanted = total / 2;
      int from = 0;
      int to = count;
      while (from < to) {
        double pivot = crowd.points[members[(from + to) >>> 1] * width + axis];
        point[axis] = pivot;
        int below = moveForward(from, to, axis, Math.nextDown(pivot));
        int upTo = moveForward(below, to, axis, pivot);
        if (below > from && weightOf(from, below) >= wanted) {
          to = below;
        } else {
          wanted -= weightOf(from, upTo);
          from = wanted > 0 ? upTo : to;
        }
      }
    }
  }

  /** Puts first the members of a range that lie up to the limit, and returns where they end. */
  private int moveForward(int from, int to, int axis, double limit) {
    int end = from;
    for (int i = from; i < to; i++) {
      int member = members[i];
      if (crowd.points[member * width + axis] <= limit) {
        members[i] = members[end];
        members[end++] = member;
      }
    }
    return end;
  }

  private double weightOf(int from, int to) {
    double weight = 0;
    for (int i = from; i < to; i++) {
      weight += crowd.weights[members[i]];
    }
    return weight;
  }

  private double key(int member, double[] point) {
    return geometry.key(crowd.points, member, point, 0);
  }
}
