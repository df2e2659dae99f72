package dev.roundcut.spark;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.spark.problem.ClientReader;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** Gives a row the index of its nearest centre, or -1 if it goes unserved. One to a task. */
final class Labeller implements UDF1<Row, Integer> {
  private static final long serialVersionUID = 1;

  private final Terms terms;
  private final ClientReader reader;
  private final double[] centers;
  private final boolean penalties;
  private final boolean cover;
  private final int columns;

  /** Rows of positive weight beyond this distance are outliers. */
  private final double radius;

  private transient @Nullable Geometry geometry;

  Labeller(Terms terms, FittedCenters fit) {
    Goal goal = terms.goal();
    this.terms = terms;
    this.reader = new ClientReader(terms);
    this.centers =
        geometry().embed(Arrays.stream(fit.centers()).flatMapToDouble(Arrays::stream).toArray());
    this.penalties = goal.service().hasPenalties();
    this.cover = goal.isCover();
    this.columns = columns().size();
    this.radius = goal.outliers() > 0 ? fit.cost() : Double.POSITIVE_INFINITY;
  }

  /** Whether a row goes unserved only if it has weight. In a cover its radius alone decides. */
  boolean needsWeights() {
    return !cover && (penalties || Double.isFinite(radius));
  }

  /** The objective's columns that a label depends on. */
  List<String> columns() {
    return penalties ? terms.columns() : List.of();
  }

  @Override
  public Integer call(Row row) {
    Geometry geometry = geometry();
    double[] client = reader.client(row, columns);
    double[] point = geometry.embed(Arrays.copyOf(client, terms.dimension()));
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int center = 0; center < centers.length / geometry.width(); center++) {
      double key = geometry.key(point, 0, centers, center);
      nearest = key < least ? center : nearest;
      least = Math.min(least, key);
    }
    boolean unserved =
        (cover || (needsWeights() && ClientReader.weight(row) > 0))
            && isUnserved(client, geometry.between(point, 0, centers, nearest));
    return unserved ? -1 : nearest;
  }

  private boolean isUnserved(double[] client, double distance) {
    if (!penalties) {
      return distance > radius;
    }
    ServiceTerms service = terms.serviceOf(client);
    return distance > service.limit(0) || service.curve().at(distance) > service.statedPenalty(0);
  }

  private Geometry geometry() {
    if (geometry == null) {
      geometry = new Geometry(terms.metric(), terms.dimension());
    }
    return geometry;
  }
}
