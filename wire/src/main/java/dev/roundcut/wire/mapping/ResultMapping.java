package dev.roundcut.wire.mapping;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Progress;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Shortfall;
import dev.roundcut.engine.Stats;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.ResultData;
import dev.roundcut.engine.model.result.ShortfallData;
import dev.roundcut.engine.model.result.StatsData;
import dev.roundcut.spi.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Results, centres and progress to and from messages. */
public final class ResultMapping {
  private static final String TERMINATION = "TERMINATION_";

  private ResultMapping() {}

  /** The result that a message claims. */
  public static Result read(dev.roundcut.v1.Result message) {
    Termination termination = termination(message);
    if (!message.hasCertificate()
        && (message.getLowerBound() > 0 || termination == Termination.INFEASIBLE)) {
      throw new InvalidInputException(
          "result.certificate", "it is missing; solve again with options.include_certificate");
    }
    dev.roundcut.v1.Stats stats = message.getStats();
    return new ResultData(
        termination,
        readCenters(message.getCentersList()),
        Fields.ints(message.getAssignmentsCount(), message::getAssignments),
        message.getCentersList().stream()
            .filter(dev.roundcut.v1.Center::hasLoad)
            .mapToDouble(dev.roundcut.v1.Center::getLoad)
            .toArray(),
        message.getCost(),
        message.getLowerBound(),
        message.getGap(),
        optional(message.hasFactor(), message.getFactor()),
        message.getMeasuresMap(),
        message.getConflictingRowsList(),
        message.hasShortfall() ? Optional.of(shortfall(message.getShortfall())) : Optional.empty(),
        new StatsData(
            stats.getSolveSeconds(),
            stats.getCheckSeconds(),
            stats.getEllipsoidSteps(),
            stats.getCuts(),
            stats.getWork(),
            stats.getBestCostFound(),
            optional(stats.hasExistingCost(), stats.getExistingCost())),
        CertificateMapping.read(message.getCertificate()));
  }

  /** The centres that messages give. */
  public static List<Center> readCenters(List<dev.roundcut.v1.Center> messages) {
    return messages.stream().map(ResultMapping::center).toList();
  }

  /** The message for a result. */
  public static dev.roundcut.v1.Result write(Result result, boolean withCertificate) {
    var message =
        dev.roundcut.v1.Result.newBuilder()
            .setTermination(dev.roundcut.v1.Termination.valueOf(TERMINATION + result.termination()))
            .setCertificateKind(
                dev.roundcut.v1.CertificateKind.valueOf(
                    "CERTIFICATE_KIND_" + result.certificate().kind()))
            .setCost(result.cost())
            .setLowerBound(result.lowerBound())
            .setGap(result.gap())
            .putAllMeasures(result.measures())
            .setStats(stats(result.stats()))
            .addAllConflictingRows(result.conflictingRows());
    double[] loads = result.loads();
    for (Center center : result.centers()) {
      var written = dev.roundcut.v1.Center.newBuilder();
      Fields.addDoubles(center.coordinates(), written::addCoordinates);
      center.site().ifPresent(written::setSite);
      if (center.isExisting()) {
        written.setExisting(true);
      }
      if (message.getCentersCount() < loads.length) {
        written.setLoad(loads[message.getCentersCount()]);
      }
      message.addCenters(written);
    }
    result.shortfall().ifPresent(shortfall -> message.setShortfall(shortfall(shortfall)));
    Fields.addInts(result.assignments(), message::addAssignments);
    result.factor().ifPresent(message::setFactor);
    if (withCertificate) {
      message.setCertificate(CertificateMapping.write((CertificateData) result.certificate()));
    }
    return message.build();
  }

  /** The message for the state of a running solve. */
  public static dev.roundcut.v1.Progress write(Progress progress) {
    return dev.roundcut.v1.Progress.newBuilder()
        .setSeconds(progress.seconds())
        .setCost(progress.cost())
        .setLowerBound(progress.lowerBound())
        .setGap(progress.gap())
        .build();
  }

  private static Termination termination(dev.roundcut.v1.Result message) {
    return switch (message.getTermination()) {
      case TERMINATION_UNSPECIFIED, UNRECOGNIZED ->
          throw Fields.unknownValue("result.termination", message.getTerminationValue());
      default -> Termination.valueOf(message.getTermination().name().replace(TERMINATION, ""));
    };
  }

  private static Center center(dev.roundcut.v1.Center message) {
    double[] coordinates = Fields.doubles(message.getCoordinatesCount(), message::getCoordinates);
    Center center =
        message.hasSite() ? Center.atSite(message.getSite(), coordinates) : Center.at(coordinates);
    return message.getExisting() ? center.asExisting() : center;
  }

  private static Shortfall shortfall(dev.roundcut.v1.Shortfall message) {
    return new ShortfallData(
        message.getUnreachableRowsList(),
        message.getRowsApart(),
        message.getMissedRowsList(),
        message.getMissedWeight(),
        message.hasLeastK() ? OptionalInt.of(message.getLeastK()) : OptionalInt.empty(),
        optional(message.hasLeastDistance(), message.getLeastDistance()));
  }

  private static dev.roundcut.v1.Shortfall shortfall(Shortfall shortfall) {
    var message =
        dev.roundcut.v1.Shortfall.newBuilder()
            .addAllUnreachableRows(shortfall.unreachableRows())
            .setRowsApart(shortfall.rowsApart())
            .addAllMissedRows(shortfall.missedRows())
            .setMissedWeight(shortfall.missedWeight());
    shortfall.leastK().ifPresent(message::setLeastK);
    shortfall.leastDistance().ifPresent(message::setLeastDistance);
    return message.build();
  }

  private static OptionalDouble optional(boolean present, double value) {
    return present ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static dev.roundcut.v1.Stats stats(Stats stats) {
    var message = dev.roundcut.v1.Stats.newBuilder();
    stats.existingCost().ifPresent(message::setExistingCost);
    return message
        .setSolveSeconds(stats.solveSeconds())
        .setCheckSeconds(stats.checkSeconds())
        .setEllipsoidSteps((int) Math.min(Integer.MAX_VALUE, stats.ellipsoidSteps()))
        .setCuts((int) Math.min(Integer.MAX_VALUE, stats.cuts()))
        .setWork(stats.work())
        .setBestCostFound(stats.bestCostFound())
        .build();
  }
}
