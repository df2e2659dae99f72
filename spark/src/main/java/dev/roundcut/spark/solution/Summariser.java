package dev.roundcut.spark.solution;

import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.spark.problem.Served;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.rows.Pile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Summarises clients up a tree of tasks, with the engine's grouping of near neighbours. No group
 * spans two clusters of the given centres, so each cluster keeps its weight and its mean.
 *
 * <p>For a sum, a group becomes its centre of mass. For a radius or for radii, single clients
 * decide: the most strained ones of each cluster stay as they are, and a group becomes its most
 * central client. Such a summary is a subset of the clients.
 *
 * @param centers none, before the first solve
 */
@SuppressWarnings("ArrayRecordComponent") // Never written or compared.
record Summariser(Terms terms, double[][] centers, boolean constrained) implements Serializable {
  private static final int FAN_IN = 16;
  private static final int LEAST_GROUPS = 4;

  /** One summary of about so many rows, in one partition. */
  JavaRDD<Summary> of(JavaRDD<Pile> piles, int size) {
    JavaRDD<Summary> level = piles.map(Summary::of);
    for (int parts = piles.getNumPartitions(); parts > 1; parts = level.getNumPartitions()) {
      int share = size / Math.min(parts, FAN_IN);
      int parents = (parts + FAN_IN - 1) / FAN_IN;
      level =
          JavaPairRDD.fromJavaRDD(
                  level.mapPartitionsWithIndex(
                      (index, one) ->
                          List.of(new Tuple2<>(index, shrink(one.next(), share))).iterator(),
                      false))
              .repartitionAndSortWithinPartitions(new HashPartitioner(parents))
              .values()
              .mapPartitions(
                  children -> List.of(Summary.join(terms.width(), () -> children)).iterator());
    }
    return level;
  }

  /** Of each cluster, the rows that are strained most. */
  Summary strained(Summary summary, int each) {
    return summary.pick(
        clusters(summary).stream().flatMapToInt(rows -> IntStream.of(rows).limit(each)).toArray());
  }

  private Summary shrink(Summary summary, int size) {
    if (summary.rows.size() <= size) {
      return summary;
    }
    List<int[]> clusters = clusters(summary);
    int groups = Math.max(LEAST_GROUPS, size / clusters.size());
    int kept = constrained && centers.length > 0 ? groups / 4 : 0;
    List<Summary> parts = new ArrayList<>();
    for (int[] rows : clusters) {
      int whole = rows.length <= groups ? rows.length : kept;
      parts.add(summary.pick(Arrays.copyOf(rows, whole)));
      if (whole < rows.length) {
        parts.add(group(summary.pick(Arrays.copyOfRange(rows, whole, rows.length)), groups - kept));
      }
    }
    return Summary.join(terms.width(), parts);
  }

  /** The rows of each cluster. Under constraints, the most strained come first. */
  private List<int[]> clusters(Summary summary) {
    IntStream rows = IntStream.range(0, summary.rows.size());
    if (centers.length == 0) {
      return List.of(rows.toArray());
    }
    Served served = new Served(terms, summary.rows, centers);
    if (constrained) {
      double[] strains =
          IntStream.range(0, summary.rows.size()).mapToDouble(served::strain).toArray();
      rows = rows.boxed().sorted(Comparator.comparingDouble(row -> -strains[row])).mapToInt(i -> i);
    }
    IntStream.Builder[] members = new IntStream.Builder[centers.length];
    Arrays.setAll(members, center -> IntStream.builder());
    rows.forEachOrdered(row -> members[served.center(row)].add(row));
    return Arrays.stream(members).map(cluster -> cluster.build().toArray()).toList();
  }

  private Summary group(Summary summary, int count) {
    ValidatedProblem statement = terms.state(summary.rows);
    CoordinateSpace clients = statement.coordinates();
    SummaryLevels levels = new SummaryLevels(statement, Terms.budget(), count);
    PointSet groups = levels.points(0);
    double[] groupOf =
        levels.toClients(IntStream.range(0, groups.size).asDoubleStream().toArray(), 0);
    int[] central = new int[groups.size];
    double[] least = new double[groups.size];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int v = 0; v < groupOf.length; v++) {
      int group = (int) groupOf[v];
      double key = groups.geometry.key(clients.points(), v, groups.points, group);
      if (key < least[group]) {
        least[group] = key;
        central[group] = clients.firstRow(v);
      }
    }
    Pile.Builder rows = new Pile.Builder(terms.width());
    for (int group = 0; group < groups.size; group++) {
      double[] client = summary.rows.client(central[group]);
      if (!constrained) {
        double[] middle = groups.geometry.release(groups.point(group));
        System.arraycopy(middle, 0, client, 0, middle.length);
      }
      rows.add(client, groups.weights[group]);
    }
    return new Summary(rows.build(), summary.pick(central).clients().weights());
  }
}
