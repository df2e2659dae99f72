package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.Arrays;

/** The clients that one centre serves, in an order that the methods of location may change. */
final class MemberSet {
  /** The list starts at this size, and doubles. */
  private static final int INITIAL_CAPACITY = 64;

  /** The least squared cosine in {@link #tangentLength}, which keeps an antipode's above 0. */
  private static final double MIN_SQUARED_COSINE = 1e-12;

  final PointSet clients;
  private final Geometry geometry;
  private int[] members = new int[INITIAL_CAPACITY];
  private int size;

  MemberSet(PointSet clients) {
    this.clients = clients;
    this.geometry = clients.geometry;
  }

  int size() {
    return size;
  }

  /** The client at a position. */
  int get(int position) {
    return members[position];
  }

  void clear() {
    size = 0;
  }

  void add(int client) {
    if (size == members.length) {
      members = Arrays.copyOf(members, 2 * size);
    }
    members[size++] = client;
  }

  void swap(int a, int b) {
    int client = members[a];
    members[a] = members[b];
    members[b] = client;
  }

  double key(int client, double[] point) {
    return geometry.key(clients.points, client, point, 0);
  }

  double distance(int client, double[] point) {
    return geometry.distanceOf(key(client, point));
  }

  int nearestTo(double[] point) {
    int nearest = members[0];
    for (int i = 1; i < size; i++) {
      nearest = key(members[i], point) < key(nearest, point) ? members[i] : nearest;
    }
    return nearest;
  }

  /** Adds a multiple of the vector from a point to a client. */
  void addOffset(int client, double[] point, double multiple, double[] sum) {
    int width = sum.length;
    for (int axis = 0; axis < width; axis++) {
      sum[axis] += multiple * (clients.points[client * width + axis] - point[axis]);
    }
  }

  /** Adds a multiple of a subgradient of the distance to a client, whose key is given. */
  void addSubgradient(int client, double[] point, double key, double multiple, double[] sum) {
    if (multiple == 0 || key == 0) {
      return;
    }
    int width = sum.length;
    int start = client * width;
    if (geometry.isStraight()) {
      double scale = multiple / tangentLength(key);
      double cosine = geometry.isSphere() ? 1 - key / 2 : 1;
      for (int axis = 0; axis < width; axis++) {
        sum[axis] += scale * (cosine * point[axis] - clients.points[start + axis]);
      }
      return;
    }
    for (int axis = 0; axis < width; axis++) {
      double offset = point[axis] - clients.points[start + axis];
      if (geometry.metric() == Metric.MANHATTAN) {
        sum[axis] += multiple * Math.signum(offset);
      } else if (Math.abs(offset) == key) {
        sum[axis] += multiple * Math.signum(offset);
        return;
      }
    }
  }

  /** The length of a straight offset; on the sphere, of its part in the tangent plane. */
  double tangentLength(double key) {
    return Math.sqrt(geometry.isSphere() ? key * Math.max(MIN_SQUARED_COSINE, 1 - key / 4) : key);
  }
}
