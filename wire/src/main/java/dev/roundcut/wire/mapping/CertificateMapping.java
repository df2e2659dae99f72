package dev.roundcut.wire.mapping;

import static dev.roundcut.wire.mapping.Fields.addDoubles;
import static dev.roundcut.wire.mapping.Fields.addInts;
import static dev.roundcut.wire.mapping.Fields.doubles;
import static dev.roundcut.wire.mapping.Fields.ints;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.BoxCover;
import dev.roundcut.v1.Certificate;
import dev.roundcut.v1.EigenvalueBlock;
import dev.roundcut.v1.EigenvalueCertificate;
import dev.roundcut.v1.MetricCover;
import dev.roundcut.v1.Packing;
import dev.roundcut.v1.PackingCertificate;
import dev.roundcut.v1.PriceCertificate;
import dev.roundcut.v1.ScatterCertificate;
import dev.roundcut.v1.SiteCover;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Certificates to and from messages. Whether one proves anything is for the checker to say. */
final class CertificateMapping {
  private static final String FIELD = "result.certificate";

  private CertificateMapping() {}

  /** The evidence that a message holds. */
  static Evidence read(Certificate message) {
    Fields.requireKnown(message, FIELD);
    Evidence.Argument argument =
        switch (message.getKindCase()) {
          case PACKINGS ->
              new Evidence.Packings(
                  message.getPackings().getPackingsList().stream()
                      .map(CertificateMapping::readPacking)
                      .toList());
          case PRICES -> readPrices(message.getPrices());
          case EIGENVALUES ->
              new Evidence.Eigenvalues(
                  message.getEigenvalues().getBlocksList().stream()
                      .map(CertificateMapping::readBlock)
                      .toList());
          case SCATTER -> {
            ScatterCertificate scatter = message.getScatter();
            yield new Evidence.Scatter(
                scatter.getShift(), doubles(scatter.getFactorsCount(), scatter::getFactors));
          }
          case KIND_NOT_SET -> new Evidence.Trivial();
        };
    return new Evidence(message.getRadius(), argument);
  }

  /** The message for some evidence. */
  static Certificate write(Evidence evidence) {
    Certificate.Builder message = Certificate.newBuilder().setRadius(evidence.radius());
    Evidence.Argument argument = evidence.argument();
    if (argument instanceof Evidence.Packings packings) {
      var written = PackingCertificate.newBuilder();
      packings.packings().forEach(packing -> written.addPackings(writePacking(packing)));
      message.setPackings(written);
    } else if (argument instanceof Evidence.Prices prices) {
      message.setPrices(writePrices(prices));
    } else if (argument instanceof Evidence.Eigenvalues eigenvalues) {
      var written = EigenvalueCertificate.newBuilder();
      eigenvalues.blocks().forEach(block -> written.addBlocks(writeBlock(block)));
      message.setEigenvalues(written);
    } else if (argument instanceof Evidence.Scatter scatter) {
      var written = ScatterCertificate.newBuilder().setShift(scatter.shift());
      addDoubles(scatter.factors(), written::addFactors);
      message.setScatter(written);
    } else if (!(argument instanceof Evidence.Trivial)) {
      throw new IllegalStateException("no message holds a " + argument.getClass());
    }
    return message.build();
  }

  private static Evidence.WeightedPacking readPacking(Packing packing) {
    return new Evidence.WeightedPacking(
        packing.getWeight(),
        ints(packing.getClientsCount(), packing::getClients),
        doubles(packing.getRadiiCount(), packing::getRadii));
  }

  private static Packing writePacking(Evidence.WeightedPacking packing) {
    Packing.Builder message = Packing.newBuilder().setWeight(packing.weight());
    addInts(packing.clients(), message::addClients);
    addDoubles(packing.radii(), message::addRadii);
    return message.build();
  }

  private static Evidence.Prices readPrices(PriceCertificate prices) {
    Fields.requireKnown(prices, FIELD + ".prices");
    Evidence.Cover cover =
        switch (prices.getCoverCase()) {
          case SITES -> new Evidence.SiteCover();
          case BOXES -> {
            BoxCover boxes = prices.getBoxes();
            yield new Evidence.BoxCover(
                doubles(boxes.getAxesCount(), boxes::getAxes), boxes.getSplits().toByteArray());
          }
          case METRIC -> {
            MetricCover metric = prices.getMetric();
            yield new Evidence.MetricCover(
                ints(metric.getBlocksCount(), metric::getBlocks),
                doubles(metric.getPeaksCount(), metric::getPeaks));
          }
          case COVER_NOT_SET ->
              throw new InvalidInputException(
                  FIELD + ".prices", "it has no cover; give sites, boxes or metric");
        };
    return new Evidence.Prices(doubles(prices.getPricesCount(), prices::getPrices), cover);
  }

  private static PriceCertificate writePrices(Evidence.Prices prices) {
    PriceCertificate.Builder message = PriceCertificate.newBuilder();
    addDoubles(prices.prices(), message::addPrices);
    if (prices.cover() instanceof Evidence.BoxCover boxes) {
      var written = BoxCover.newBuilder().setSplits(ByteString.copyFrom(boxes.splits()));
      addDoubles(boxes.axes(), written::addAxes);
      message.setBoxes(written);
    } else if (prices.cover() instanceof Evidence.MetricCover metric) {
      var written = MetricCover.newBuilder();
      addInts(metric.blocks(), written::addBlocks);
      addDoubles(metric.peaks(), written::addPeaks);
      message.setMetric(written);
    } else if (prices.cover() instanceof Evidence.SiteCover) {
      message.setSites(SiteCover.getDefaultInstance());
    } else {
      throw new IllegalStateException("no message holds a " + prices.cover().getClass());
    }
    return message.build();
  }

  private static Evidence.EigenvalueBlock readBlock(EigenvalueBlock block) {
    ByteString bytes = block.getMultipliers();
    if (bytes.size() % Character.BYTES != 0) {
      throw new InvalidInputException(
          FIELD + ".eigenvalues.blocks.multipliers",
          "it has " + bytes.size() + " bytes; give two for each multiplier");
    }
    char[] multipliers = new char[bytes.size() / Character.BYTES];
    bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().get(multipliers);
    return new Evidence.EigenvalueBlock(
        ints(block.getClientsCount(), block::getClients),
        ints(block.getPartsCount(), block::getParts),
        block.getCap(),
        multipliers,
        block.getScale(),
        doubles(block.getOffsetsCount(), block::getOffsets),
        block.getShift(),
        doubles(block.getFactorsCount(), block::getFactors));
  }

  private static EigenvalueBlock writeBlock(Evidence.EigenvalueBlock block) {
    byte[] bytes = new byte[block.multipliers().length * Character.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().put(block.multipliers());
    EigenvalueBlock.Builder message =
        EigenvalueBlock.newBuilder()
            .setMultipliers(UnsafeByteOperations.unsafeWrap(bytes))
            .setCap(block.cap())
            .setScale(block.scale())
            .setShift(block.shift());
    addInts(block.clients(), message::addClients);
    addInts(block.parts(), message::addParts);
    addDoubles(block.offsets(), message::addOffsets);
    addDoubles(block.factors(), message::addFactors);
    return message.build();
  }
}
