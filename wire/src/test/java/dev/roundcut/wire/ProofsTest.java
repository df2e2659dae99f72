package dev.roundcut.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.protobuf.TextFormat;
import com.google.protobuf.UnknownFieldSet;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.Verdict;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Proof;
import java.io.IOException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofsTest {
  private static final String CLAIM =
      """
      termination: TERMINATION_STALLED
      centers { coordinates: [0.1, -0.0] } centers { site: 0 } centers { coordinates: 4 site: 7 }
      assignments: [0, -1, 2] cost: 3.5 lower_bound: 1e-300 gap: 0.25 factor: 0
      measures { key: "stretch" value: 1.5 } conflicting_rows: [2, 0]
      stats { solve_seconds: 1 check_seconds: 2 ellipsoid_steps: 3 cuts: 4 work: 5000000000
              best_cost_found: 6 }
      """;
  private static final UnknownFieldSet FROM_THE_FUTURE =
      UnknownFieldSet.newBuilder()
          .addField(99, UnknownFieldSet.Field.newBuilder().addVarint(1).build())
          .build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "radius: 2 packings {}",
        "packings { packings { weight: 0.5 clients: [3, 1] radii: [1, 2] } packings {} }",
        "prices { prices: [1, 2] sites {} }",
        "prices { prices: 3 boxes { axes: [0, 1, 1, 0] splits: '\\001\\000\\377' } }",
        "prices { metric { blocks: [0, 1] peaks: [4, 5] } }",
        "eigenvalues { blocks { clients: [1, 0] multipliers: '\\001\\377' scale: 2 offsets: [3, 4]"
            + " shift: 5 factors: [6, 7] } }",
        "scatter { shift: 1 factors: [2, 3] }"
      })
  void everyKindOfCertificateSurvivesTheRoundTrip(String certificate) throws IOException {
    var message = claim("certificate {" + certificate + "}");

    assertThat(Proofs.toMessage(Proofs.resultOf(message))).isEqualTo(message);
  }

  @Test
  void multipliersAreLittleEndianAndUnsigned() throws IOException {
    var message = claim("certificate { eigenvalues { blocks { multipliers: '\\001\\377' } } }");

    var evidence = (CertificateData) Proofs.resultOf(message).certificate();

    assertThat(((CertificateData.Eigenvalues) evidence.argument()).blocks().get(0).multipliers())
        .containsExactly((char) 0xff01);
  }

  @ParameterizedTest
  @EnumSource(Termination.class)
  void everyTerminationHasItsNamesake(Termination termination) throws IOException {
    var named = dev.roundcut.v1.Termination.valueOf("TERMINATION_" + termination);
    var message = claim("certificate {}").toBuilder().setTermination(named).build();

    assertThat(Proofs.resultOf(message).termination()).isEqualTo(termination);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "points { dimension: 2 coordinates: [1, 2, 3, 4] metric: METRIC_GREAT_CIRCLE }"
            + " weights: [0, 5] columns { key: 'r' value { values: [6, 7] } }"
            + " placement: PLACEMENT_CLIENTS",
        "points { dimension: 1 coordinates: 1 sites: [2, 3] metric: METRIC_CHEBYSHEV }"
            + " placement: PLACEMENT_SITES",
        "matrix { clients: 2 values: [0, 1, 2, 0] } placement: PLACEMENT_ANYWHERE",
        "matrix { clients: 1 sites: 3 values: [4, 5, 6] } placement: PLACEMENT_SITES"
      })
  void everyKindOfInstanceSurvivesTheRoundTrip(String instance) throws IOException {
    Proof proof = proof(instance);
    Result result = Proofs.resultOf(claim("certificate {}"));

    assertThat(Proofs.toMessage(Proofs.problemOf(proof), result).getProblem())
        .isEqualTo(proof.getProblem());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weights: 1 | problem.instance",
        "points { coordinates: 1 } | problem.instance.points.dimension",
        "points { dimension: 2 coordinates: [1, 2, 3] } | problem.instance.points.coordinates",
        "points { dimension: 2 coordinates: [1, 2] sites: 1 } | problem.instance.points.sites",
        "points { dimension: 1 coordinates: 1 metric: 9 } | problem.instance.points.metric",
        "points { dimension: 1 coordinates: 1 } placement: 9 | problem.instance.placement",
        "points { dimension: 1 coordinates: 1 } weights: [1, 2] | problem.instance.weights",
        "matrix { clients: 2 values: 1 } | problem.instance.matrix.values",
        "matrix { clients: 2000000000 sites: 2000000000 } | problem.instance.matrix.values",
        "matrix { clients: 1 sites: -1 } | problem.instance.matrix.sites"
      })
  void aMalformedInstanceNamesItsField(String instance, String field) throws IOException {
    Proof proof = proof(instance);

    assertRefused(() -> Proofs.problemOf(proof), field);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | result.certificate",
        "certificate { prices { prices: 1 } } | result.certificate.prices",
        "certificate { eigenvalues { blocks { multipliers: \"odd\" } } }"
            + " | result.certificate.eigenvalues.blocks.multipliers"
      })
  void aMalformedCertificateNamesItsField(String certificate, String field) throws IOException {
    var message = claim(certificate);

    assertRefused(() -> Proofs.resultOf(message), field);
  }

  @Test
  void whatALaterReleaseWritesIsRefusedRatherThanMisread() throws IOException {
    Proof proof = proof("points { dimension: 1 coordinates: 1 }");
    Proof.Builder newField = proof.toBuilder();
    newField.getProblemBuilder().getInstanceBuilder().setUnknownFields(FROM_THE_FUTURE);
    var newKind = claim("").toBuilder();
    newKind.getCertificateBuilder().setUnknownFields(FROM_THE_FUTURE);
    var newEnd = claim("certificate {}").toBuilder().setTerminationValue(99);

    assertRefused(
        () -> Proofs.problemOf(proof.toBuilder().setFormatVersion(3).build()), "format_version");
    assertRefused(() -> Proofs.problemOf(newField.build()), "problem.instance");
    assertRefused(() -> Proofs.resultOf(newKind.build()), "result.certificate");
    assertRefused(() -> Proofs.resultOf(newEnd.build()), "result.termination");
  }

  @Test
  void aStoredProofVerifies() throws IOException {
    Instance line = Instance.ofPoints(new double[] {0, 1, 10, 12}, 1).withMetric(Metric.MANHATTAN);
    Problem problem = Problem.of("k-median", line).with("k", 2);
    Roundcut roundcut = Roundcut.create();

    Proof proof = Proof.parseFrom(Proofs.toMessage(problem, roundcut.solve(problem)).toByteArray());
    Verdict verdict = roundcut.verify(Proofs.problemOf(proof), Proofs.resultOf(proof.getResult()));

    assertThat(verdict.reason()).isEmpty();
    assertThat(verdict.cost()).isBetween(2.999999, 3.04);
  }

  private static void assertRefused(ThrowingCallable reading, String field) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(reading)
        .satisfies(refusal -> assertThat(refusal.field()).isEqualTo(field));
  }

  private static dev.roundcut.v1.Result claim(String certificate) throws IOException {
    return TextFormat.parse(CLAIM + certificate, dev.roundcut.v1.Result.class);
  }

  private static Proof proof(String instance) throws IOException {
    String problem = "objective: 'any' parameters { key: 'k' value: '2' } instance {%s}";
    return TextFormat.parse("problem {" + problem.formatted(instance) + "}", Proof.class);
  }
}
