package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.locate.Locator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Moves each centre of a cover so that it keeps the clients that it covers, and gains the next. */
final class BallFitting {
  /** No ball that keeps a client gains one beyond this stretch. */
  private static final double MAX_STRETCH = 3;

  /** A centre gives up after so many clients that did not fit. Each try is an enclosing ball. */
  private static final int MAX_FAILURES = 4;

  private final Clustering clustering;
  private final PointSet clients;
  private final Locator locator;

  BallFitting(Clustering clustering) {
    this.clustering = clustering;
    this.clients = clustering.clients;
    this.locator = new Locator(clients, clustering.problem.loss(), clustering.problem.budget());
  }

  List<Site> fitMore() {
    return IntStream.range(0, clustering.centers.used()).mapToObj(this::fitMore).toList();
  }

  private Site fitMore(int slot) {
    Site start = Site.at(clustering.centers.point(slot));
    ClusterLists clusters = clustering.clusters;
    List<Integer> near =
        IntStream.iterate(clusters.first(slot), v -> v >= 0, clusters::next)
            .filter(v -> Double.isFinite(clients.unit(v, 1)) && stretch(v, start) <= MAX_STRETCH)
            .boxed()
            .sorted(Comparator.comparingDouble(v -> stretch(v, start)))
            .toList();
    List<Integer> covered = new ArrayList<>();
    Site center = start;
    int failures = 0;
    for (int next = 0; next < near.size() && failures < MAX_FAILURES; next++) {
      covered.add(near.get(next));
      if (stretch(near.get(next), center) > 1) {
        Site moved = enclosing(covered, center);
        if (covered.stream().allMatch(v -> stretch(v, moved) <= 1)) {
          center = moved;
        } else {
          covered.remove(covered.size() - 1);
          failures++;
        }
      }
    }
    return center;
  }

  private Site enclosing(List<Integer> members, Site from) {
    locator.clear();
    members.forEach(locator::add);
    double[] point = from.point().clone();
    locator.enclose(point, v -> clients.unit(v, 1));
    return Site.at(point);
  }

  private double stretch(int client, Site center) {
    double distance = clients.distance(client, center);
    return distance == 0 ? 0 : distance / clients.unit(client, 1);
  }
}
