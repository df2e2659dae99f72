package dev.roundcut.wire.mapping;

import static dev.roundcut.wire.mapping.Fields.addDoubles;
import static dev.roundcut.wire.mapping.Fields.addInts;
import static dev.roundcut.wire.mapping.Fields.doubles;
import static dev.roundcut.wire.mapping.Fields.ints;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import dev.roundcut.engine.model.result.CertificateData;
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
  static CertificateData read(Certificate message) {
    Fields.requireKnown(message, FIELD);
    ProofFormats.requireKnown(message.getFormatVersion(), FIELD + ".format_version");
    CertificateData.Argument argument =
        switch (message.getKindCase()) {
          case PACKINGS ->
              new CertificateData.Packings(
                  message.getPackings().getPackingsList().stream()
                      .map(CertificateMapping::readPacking)
                      .toList());
          case PRICES -> readPrices(message.getPrices());
          case EIGENVALUES ->
              new CertificateData.Eigenvalues(
                  message.getEigenvalues().getBlocksList().stream()
                      .map(CertificateMapping::readBlock)
                      .toList());
          case SCATTER -> {
            ScatterCertificate scatter = message.getScatter();
            yield new CertificateData.Scatter(
                scatter.getShift(), doubles(scatter.getFactorsCount(), scatter::getFactors));
          }
          case KIND_NOT_SET -> new CertificateData.Trivial();
        };
    return new CertificateData(
        message.getRadius(),
        argument,
        message.getBoundsUnreached(),
        Math.max(1, message.getFormatVersion()));
  }

  /** The message for some evidence. */
  static Certificate write(CertificateData evidence) {
    Certificate.Builder message = Certificate.newBuilder().setRadius(evidence.radius());
    if (evidence.boundsUnreached()) {
      message.setBoundsUnreached(true);
    }
    if (evidence.format() > 1) {
      message.setFormatVersion(evidence.format());
    }
    CertificateData.Argument argument = evidence.argument();
    if (argument instanceof CertificateData.Packings packings) {
      var written = PackingCertificate.newBuilder();
      packings.packings().forEach(packing -> written.addPackings(writePacking(packing)));
      message.setPackings(written);
    } else if (argument instanceof CertificateData.Prices prices) {
      message.setPrices(writePrices(prices));
    } else if (argument instanceof CertificateData.Eigenvalues eigenvalues) {
      var written = EigenvalueCertificate.newBuilder();
      eigenvalues.blocks().forEach(block -> written.addBlocks(writeBlock(block)));
      message.setEigenvalues(written);
    } else if (argument instanceof CertificateData.Scatter scatter) {
      var written = ScatterCertificate.newBuilder().setShift(scatter.shift());
      addDoubles(scatter.factors(), written::addFactors);
      message.setScatter(written);
    } else if (!(argument instanceof CertificateData.Trivial)) {
      throw new IllegalStateException("no message holds a " + argument.getClass());
    }
    return message.build();
  }

  private static CertificateData.WeightedPacking readPacking(Packing packing) {
    return new CertificateData.WeightedPacking(
        packing.getWeight(),
        ints(packing.getClientsCount(), packing::getClients),
        doubles(packing.getRadiiCount(), packing::getRadii));
  }

  private static Packing writePacking(CertificateData.WeightedPacking packing) {
    Packing.Builder message = Packing.newBuilder().setWeight(packing.weight());
    addInts(packing.clients(), message::addClients);
    addDoubles(packing.radii(), message::addRadii);
    return message.build();
  }

  private static CertificateData.Prices readPrices(PriceCertificate prices) {
    Fields.requireKnown(prices, FIELD + ".prices");
    CertificateData.Cover cover =
        switch (prices.getCoverCase()) {
          case SITES -> new CertificateData.SiteCover();
          case BOXES -> {
            BoxCover boxes = prices.getBoxes();
            yield new CertificateData.BoxCover(
                doubles(boxes.getAxesCount(), boxes::getAxes), boxes.getSplits().toByteArray());
          }
          case METRIC -> {
            MetricCover metric = prices.getMetric();
            yield new CertificateData.MetricCover(
                ints(metric.getBlocksCount(), metric::getBlocks),
                doubles(metric.getPeaksCount(), metric::getPeaks));
          }
          case COVER_NOT_SET ->
              throw new InvalidInputException(
                  FIELD + ".prices", "it has no cover; give sites, boxes or metric");
        };
    return new CertificateData.Prices(doubles(prices.getPricesCount(), prices::getPrices), cover);
  }

  private static PriceCertificate writePrices(CertificateData.Prices prices) {
    PriceCertificate.Builder message = PriceCertificate.newBuilder();
    addDoubles(prices.prices(), message::addPrices);
    if (prices.cover() instanceof CertificateData.BoxCover boxes) {
      var written = BoxCover.newBuilder().setSplits(ByteString.copyFrom(boxes.splits()));
      addDoubles(boxes.axes(), written::addAxes);
      message.setBoxes(written);
    } else if (prices.cover() instanceof CertificateData.MetricCover metric) {
      var written = MetricCover.newBuilder();
      addInts(metric.blocks(), written::addBlocks);
      addDoubles(metric.peaks(), written::addPeaks);
      message.setMetric(written);
    } else if (prices.cover() instanceof CertificateData.SiteCover) {
      message.setSites(SiteCover.getDefaultInstance());
    } else {
      throw new IllegalStateException("no message holds a " + prices.cover().getClass());
    }
    return message.build();
  }

  private static CertificateData.EigenvalueBlock readBlock(EigenvalueBlock block) {
    ByteString bytes = block.getMultipliers();
    if (bytes.size() % Character.BYTES != 0) {
      throw new InvalidInputException(
          FIELD + ".eigenvalues.blocks.multipliers",
          "it has " + bytes.size() + " bytes; give two for each multiplier");
    }
    char[] multipliers = new char[bytes.size() / Character.BYTES];
    bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().get(multipliers);
    return new CertificateData.EigenvalueBlock(
        ints(block.getClientsCount(), block::getClients),
        ints(block.getPartsCount(), block::getParts),
        block.getCap(),
        multipliers,
        block.getScale(),
        doubles(block.getOffsetsCount(), block::getOffsets),
        block.getShift(),
        doubles(block.getFactorsCount(), block::getFactors));
  }

  private static EigenvalueBlock writeBlock(CertificateData.EigenvalueBlock block) {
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
