package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.locate.Loss;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;

/**
 * Keeps the hard limits and the incumbent's stretch while the sum is lowered, by the penalty
 * method. The search runs under a quadratic penalty, which lets it cross the limit, and an exact
 * penalty repairs what it finds. The quadratic penalty rises whenever the repair fails, and the
 * search goes on from where it is.
 */
final class RadiiPenalty {
  /** The first factor, as a share of the cost. A low one moves freely, and needs more repair. */
  private static final double FIRST_FACTOR = 3e-4;

  /** The factor grows by so much at each failure, up to one that no search would cross. */
  private static final double FACTOR_GROWTH = 4;

  private static final double MAX_FACTOR = 10;

  /** A penalty starts at this stretch at the latest, as the incumbent's may be infinite. */
  private static final double MAX_LIMIT = 1e9;

  private final SearchContext context;
  private final Incumbent incumbent;
  private double factor = FIRST_FACTOR;

  RadiiPenalty(SearchContext context) {
    this.context = context;
    this.incumbent = context.incumbent();
  }

  /** The loss to search under. */
  Loss loss(PointSet clients) {
    double limit = Math.min(incumbent.stretch(), MAX_LIMIT);
    return Loss.withQuadraticPenalty(clients, limit, factor * incumbent.best().cost());
  }

  /** Moves centres until the clients themselves are within the stretch, if it can. */
  Clustering repair(List<Site> centers) {
    double limit = Math.min(allowedStretch(), MAX_LIMIT);
    double cost = incumbent.best().cost();
    Clustering clustering =
        context
            .onLevel(context.levels().last(), all -> Loss.withExactPenalty(all, limit, cost))
            .assign(centers);
    new LocationAllocation(clustering).converge();
    return clustering;
  }

  boolean areKeptBy(Clustering clustering) {
    PointSet clients = clustering.clients;
    double stretch = Math.min(allowedStretch(), MAX_LIMIT);
    return clients.maxStretch(clustering.distances(), v -> clients.unit(v, stretch))
        <= allowedStretch() * Incumbent.KEPT_STRETCH;
  }

  /** Says whether the penalty could still rise. */
  boolean raisePenalty() {
    double before = factor;
    factor = Math.min(MAX_FACTOR, FACTOR_GROWTH * factor);
    return factor > before;
  }

  /** Beyond the radii, half of the margin within which the incumbent ranks stretches as equal. */
  private double allowedStretch() {
    double stretch = incumbent.stretch();
    return stretch == 1 ? 1 : stretch * Math.sqrt(Incumbent.SAME_STRETCH);
  }
}
