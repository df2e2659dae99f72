package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.Fit.Strength;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ColumnIds;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.EndpointRole;

/** How well a table with two columns of ids fits a list of pairs. */
public final class PairFit {
  /** Fewer rows of bare numbers form a product by chance, as a square's corners do. */
  private static final int TELLING_ROWS = 6;

  /** Fewer nodes than this often have nearly all edges. Five cannot, on a map without bridges. */
  private static final int TELLING_NODES = 5;

  /** Nobody draws a complete graph on more nodes, and the search for detours is cubic. */
  private static final int MOST_NODES_OF_A_COMPLETE_GRAPH = 200;

  private final LinkColumns columns;
  private final Endpoints ends;
  private final PairCounts counts;

  private PairFit(LinkColumns columns) {
    this.columns = columns;
    this.ends = columns.ends();
    this.counts = ends.counts();
  }

  /** The fit. */
  public static Fit of(LinkColumns columns) {
    PairFit judge = new PairFit(columns);
    return new Fit(InputFormat.PAIRS, judge.strength(), judge.reason(), judge::read);
  }

  /** Read as pairs, roads would give a wrong answer, and nothing else would show it. */
  private FileData read() {
    boolean roles = ends.hasRole(EndpointRole.CLIENT) || ends.hasRole(EndpointRole.SITE);
    if (counts.resemblesRoads() && !roles) {
      throw columns
          .table()
          .source()
          .fault(
              "%s share ids, and some of their pairs are missing; add --format pairs if those cannot be served, or --format edges if the rows are roads"
                  .formatted(ends.labels()));
    }
    return PairTable.read(columns);
  }

  private Strength strength() {
    if (columns.costs().isEmpty() || EdgeDirections.areIn(columns)) {
      return Strength.NONE;
    }
    if (!holdsIds()) {
      boolean telling = ends.areText() || columns.table().rows() >= TELLING_ROWS;
      boolean product =
          counts.isProduct()
              || (counts.isNearlyProduct() && columns.table().rows() >= 2 * TELLING_ROWS);
      return telling && product && !counts.hasRepeatedPairs() ? Strength.POSSIBLE : Strength.NONE;
    }
    if (counts.isProduct()) {
      return ends.namesClients() || !hasDetours() ? Strength.CERTAIN : Strength.LIKELY;
    }
    if (columns.hasAxes() && !columns.isMeasured()) {
      return Strength.NONE;
    }
    if (!counts.startsRepeat()) {
      return ends.namesClients() && columns.isMeasured() ? Strength.POSSIBLE : Strength.NONE;
    }
    boolean bipartite = counts.shared() == 0 && !counts.hasRepeatedPairs();
    if (ends.namesClients() || counts.hasSelfPairs() || (bipartite && columns.isNamed())) {
      return Strength.CERTAIN;
    }
    if (counts.isNearlyProduct() && (bipartite || ends.start().ids().count() >= TELLING_NODES)) {
      return Strength.LIKELY;
    }
    return bipartite ? Strength.POSSIBLE : Strength.NONE;
  }

  private String reason() {
    if (counts.isProduct()) {
      return ends.labels() + " pair each id of one with each of the other";
    }
    return ends.labels() + " lead from clients to sites";
  }

  /** Whether more than their shape shows the ends to be ids, and no categories or coordinates. */
  private boolean holdsIds() {
    boolean telling =
        ends.columns().stream().anyMatch(c -> !c.isNumeric() || EndpointSearch.isNamedId(c));
    return columns.isNamed()
        || (columns.isMeasured()
            && telling
            && (columns.isChosen()
                || ends.columns().stream().allMatch(EndpointSearch::looksLikeIds)))
        || (ends.areText() && (columns.isChosen() || !columns.table().hasHeader()));
  }

  /** Whether the pairs may be a complete graph in which some shortest path is no single edge. */
  private boolean hasDetours() {
    ColumnIds starts = ends.start().ids();
    int size = starts.count();
    if (!counts.isSquare()
        || !counts.lacksOnlySelfPairs()
        || size > MOST_NODES_OF_A_COMPLETE_GRAPH) {
      return false;
    }
    int[] asStart = ends.end().ids().codesIn(starts);
    Column costs = columns.costs().get(0);
    double[][] direct = new double[size][size];
    for (int row = 0; row < costs.size(); row++) {
      direct[starts.code(row)][asStart[ends.end().ids().code(row)]] = costs.value(row);
    }
    for (double[] from : direct) {
      for (int via = 0; via < size; via++) {
        for (int to = 0; to < size; to++) {
          if (from[via] + direct[via][to] < from[to] * (1 - ValueRange.ROUNDING_NOISE)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
