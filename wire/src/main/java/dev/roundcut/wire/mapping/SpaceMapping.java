package dev.roundcut.wire.mapping;

import static dev.roundcut.wire.mapping.Fields.addDoubles;
import static dev.roundcut.wire.mapping.Fields.addInts;
import static dev.roundcut.wire.mapping.Fields.doubles;
import static dev.roundcut.wire.mapping.Fields.ints;
import static dev.roundcut.wire.mapping.Fields.requireKnown;
import static dev.roundcut.wire.mapping.Fields.unknownValue;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.instance.CoordinateData;
import dev.roundcut.engine.model.instance.GraphData;
import dev.roundcut.engine.model.instance.MatrixData;
import dev.roundcut.engine.model.instance.PairData;
import dev.roundcut.engine.model.instance.SpaceData;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Pairs;
import dev.roundcut.v1.Points;

/** The space of an instance to and from messages. */
final class SpaceMapping {
  private SpaceMapping() {}

  static SpaceData read(Instance instance) {
    return switch (instance.getSpaceCase()) {
      case POINTS -> read(instance.getPoints());
      case MATRIX -> read(instance.getMatrix());
      case PAIRS -> read(instance.getPairs());
      case GRAPH -> read(instance.getGraph());
      case SPACE_NOT_SET ->
          throw new InvalidInputException(
              "problem.instance", "there are no clients; give points, a matrix, pairs or a graph");
    };
  }

  static void write(SpaceData space, Instance.Builder instance) {
    if (space instanceof CoordinateData points) {
      write(points, instance.getPointsBuilder());
    } else if (space instanceof MatrixData matrix) {
      write(matrix, instance.getMatrixBuilder());
    } else if (space instanceof PairData pairs) {
      write(pairs, instance.getPairsBuilder());
    } else {
      write((GraphData) space, instance.getGraphBuilder());
    }
  }

  private static CoordinateData read(Points points) {
    requireKnown(points, "problem.instance.points");
    Metric metric =
        switch (points.getMetric()) {
          case METRIC_UNSPECIFIED, METRIC_EUCLIDEAN -> Metric.EUCLIDEAN;
          case METRIC_MANHATTAN -> Metric.MANHATTAN;
          case METRIC_CHEBYSHEV -> Metric.CHEBYSHEV;
          case METRIC_GREAT_CIRCLE -> Metric.GREAT_CIRCLE;
          case UNRECOGNIZED ->
              throw unknownValue("problem.instance.points.metric", points.getMetricValue());
        };
    return new CoordinateData(
        doubles(points.getCoordinatesCount(), points::getCoordinates),
        points.getDimension(),
        metric,
        doubles(points.getSitesCount(), points::getSites));
  }

  private static MatrixData read(Matrix matrix) {
    requireKnown(matrix, "problem.instance.matrix");
    if (matrix.getSites() < 0) {
      throw new InvalidInputException(
          "problem.instance.matrix.sites",
          "it is " + matrix.getSites() + "; give the number of sites, or 0 for a square matrix");
    }
    double[] values = doubles(matrix.getValuesCount(), matrix::getValues);
    return new MatrixData(values, matrix.getClients(), matrix.getSites());
  }

  private static PairData read(Pairs pairs) {
    requireKnown(pairs, "problem.instance.pairs");
    return new PairData(
        pairs.getClients(),
        pairs.getSites(),
        ints(pairs.getPairClientsCount(), pairs::getPairClients),
        ints(pairs.getPairSitesCount(), pairs::getPairSites),
        doubles(pairs.getDistancesCount(), pairs::getDistances));
  }

  private static GraphData read(Graph graph) {
    requireKnown(graph, "problem.instance.graph");
    return new GraphData(
        graph.getNodes(),
        ints(graph.getTailsCount(), graph::getTails),
        ints(graph.getHeadsCount(), graph::getHeads),
        doubles(graph.getLengthsCount(), graph::getLengths),
        graph.getDirected(),
        ints(graph.getClientNodesCount(), graph::getClientNodes),
        ints(graph.getSiteNodesCount(), graph::getSiteNodes));
  }

  private static void write(CoordinateData points, Points.Builder message) {
    message.setDimension(points.dimension());
    message.setMetric(dev.roundcut.v1.Metric.valueOf("METRIC_" + points.metric()));
    addDoubles(points.coordinates(), message::addCoordinates);
    addDoubles(points.sites(), message::addSites);
  }

  private static void write(MatrixData matrix, Matrix.Builder message) {
    message.setClients(matrix.count()).setSites(matrix.siteCount());
    addDoubles(matrix.entries(), message::addValues);
  }

  private static void write(PairData pairs, Pairs.Builder message) {
    message.setClients(pairs.count()).setSites(pairs.siteCount());
    addInts(pairs.clients(), message::addPairClients);
    addInts(pairs.sites(), message::addPairSites);
    addDoubles(pairs.distances(), message::addDistances);
  }

  private static void write(GraphData graph, Graph.Builder message) {
    message.setNodes(graph.nodes()).setDirected(graph.directed());
    addInts(graph.tails(), message::addTails);
    addInts(graph.heads(), message::addHeads);
    addDoubles(graph.lengths(), message::addLengths);
    addInts(graph.clientNodes(), message::addClientNodes);
    addInts(graph.siteNodes(), message::addSiteNodes);
  }
}
