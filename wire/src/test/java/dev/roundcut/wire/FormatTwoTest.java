package dev.roundcut.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import com.google.protobuf.UnknownFieldSet;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.Verdict;
import dev.roundcut.engine.Verifier;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Proof;
import dev.roundcut.wire.mapping.ProblemMapping;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Constraints, pairs and graphs as messages, and the version of a proof. */
class FormatTwoTest {
  /** Nodes at 0, 1, 5 and 7 along a road. */
  private static final Instance ROAD =
      Instance.ofGraph(4, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[] {1, 4, 2});

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pairs { clients: 2 sites: 3 pair_clients: [1, 0] pair_sites: [2, 1] distances: [0.1, inf]"
            + " } placement: PLACEMENT_SITES constraints { existing_sites: [2, 0] site_costs: [4,"
            + " 5, 6] }",
        "pairs { clients: 2 } placement: PLACEMENT_CLIENTS constraints { max_distances: [inf, 0] }",
        "graph { nodes: 5 tails: [0, 4] heads: [1, 2] lengths: [1e-300, inf] directed: true"
            + " client_nodes: [3, 3] site_nodes: 4 } weights: [1, 2] placement: PLACEMENT_SITES",
        "graph { nodes: 2 tails: 0 heads: 1 lengths: 3 } placement: PLACEMENT_ANYWHERE",
        "matrix { clients: 1 sites: 2 values: [inf, 1] } placement: PLACEMENT_SITES",
        "points { dimension: 2 coordinates: [1, 2] metric: METRIC_EUCLIDEAN } placement:"
            + " PLACEMENT_ANYWHERE constraints { existing_coordinates: [-0.0, 3] max_distances: 9 }"
      })
  void everyInstanceSurvivesTheRoundTrip(String instance) throws IOException {
    var message = problem(instance);

    assertThat(ProblemMapping.write(ProblemMapping.read(message))).isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "termination: TERMINATION_STALLED centers { site: 3 existing: true load: 0 } centers {"
            + " site: 1 load: 2.5 } stats { existing_cost: 0 } certificate { format_version: 2 }",
        "termination: TERMINATION_INFEASIBLE conflicting_rows: [0, 3] stats {} shortfall {"
            + " unreachable_rows: 1 rows_apart: true missed_rows: [2, 3] missed_weight: 4 least_k:"
            + " 0 least_distance: 0 } certificate { bounds_unreached: true format_version: 2"
            + " packings {} }",
        "termination: TERMINATION_NO_SOLUTION_FOUND stats {} shortfall {} certificate {"
            + " format_version: 2 }"
      })
  void everyResultSurvivesTheRoundTrip(String result) throws IOException {
    var message = TextFormat.parse(result, dev.roundcut.v1.Result.class);

    assertThat(Proofs.toMessage(Proofs.resultOf(message))).isEqualTo(message);
  }

  @Test
  void theJavaMethodsFillTheFieldsOfTheirNames() throws IOException {
    Instance graph =
        Instance.ofDirectedGraph(4, new int[] {0}, new int[] {1}, new double[] {2})
            .withClientNodes(3)
            .withSiteNodes(2, 1)
            .withExistingSites(1)
            .withSiteCosts(5, 6)
            .withMaxDistance(7);

    assertThat(ProblemMapping.write(Problem.of("any", graph)))
        .isEqualTo(
            problem(
                """
                graph { nodes: 4 tails: 0 heads: 1 lengths: 2 directed: true client_nodes: 3
                        site_nodes: [2, 1] }
                constraints { existing_sites: 1 site_costs: [5, 6] max_distances: 7 }
                placement: PLACEMENT_SITES
                """));
  }

  @Test
  void whatALaterReleaseAddsIsRefusedRatherThanMisread() throws IOException {
    Map<String, Function<dev.roundcut.v1.Instance.Builder, Message.Builder>> parts =
        Map.of(
            "constraints", dev.roundcut.v1.Instance.Builder::getConstraintsBuilder,
            "pairs", dev.roundcut.v1.Instance.Builder::getPairsBuilder,
            "graph", dev.roundcut.v1.Instance.Builder::getGraphBuilder);
    var unknown = UnknownFieldSet.Field.newBuilder().addVarint(1).build();
    for (var part : parts.entrySet()) {
      var later = problem("graph { nodes: 1 }").toBuilder();
      part.getValue()
          .apply(later.getInstanceBuilder())
          .setUnknownFields(UnknownFieldSet.newBuilder().addField(99, unknown).build());

      assertRefused(() -> ProblemMapping.read(later.build()), "problem.instance." + part.getKey());
    }
    var result =
        TextFormat.parse(
            "termination: TERMINATION_STALLED certificate { format_version: 3 }",
            dev.roundcut.v1.Result.class);
    assertRefused(() -> Proofs.resultOf(result), "result.certificate.format_version");
  }

  @Test
  void aProofOfFormatOneHasNoNewField() throws IOException {
    Proof proof =
        stored(Problem.of("k-median", Instance.ofPoints(new double[] {0, 1, 5}, 1)).with("k", 2));

    assertThat(proof.getFormatVersion()).isEqualTo(1);
    assertThat(proof.getProblem().getInstance().hasConstraints()).isFalse();
    assertThat(proof.getResult().getCentersList())
        .noneMatch(Center::hasLoad)
        .noneMatch(Center::hasExisting);
    assertThat(proof.getResult().getCertificate().hasFormatVersion()).isFalse();
    assertThat(proof.getResult().getCertificate().hasBoundsUnreached()).isFalse();
    assertThat(proof.getResult().getStats().hasExistingCost()).isFalse();
    assertThat(proof.getResult().hasShortfall()).isFalse();
    assertThat(verdict(proof).reason()).isEmpty();
  }

  @Test
  void aStoredPlanVerifiesOnlyWithItsConstraints() throws IOException {
    Instance plan = ROAD.withExistingSites(0).withSiteCosts(50, 20, 10, 20).withMaxDistance(2);
    Proof proof = stored(Problem.of("k-median", plan).with("k", 1));
    Proof.Builder stripped = proof.toBuilder();
    stripped.getProblemBuilder().getInstanceBuilder().clearConstraints();

    assertThat(proof.getFormatVersion()).isEqualTo(2);
    assertThat(proof.getResult().getCentersList())
        .extracting(Center::getLoad)
        .containsExactly(2.0, 2.0);
    assertThat(verdict(proof).cost()).isEqualTo(13);
    assertThat(verdict(stripped.build()).valid()).isFalse();
  }

  @Test
  void aStoredProofOfNoSolutionVerifiesOnlyForItsLimit() throws IOException {
    Proof proof = stored(Problem.of("k-median", ROAD.withMaxDistance(2)).with("k", 1));
    Proof.Builder widened = proof.toBuilder();
    widened.getProblemBuilder().getInstanceBuilder().getConstraintsBuilder().setMaxDistances(0, 5);

    assertThat(proof.getFormatVersion()).isEqualTo(2);
    assertThat(Proofs.resultOf(proof.getResult()).termination()).isEqualTo(Termination.INFEASIBLE);
    assertThat(verdict(proof).reason()).isEmpty();
    assertThat(verdict(widened.build()).reason()).contains("does not refute");
  }

  private static Proof stored(Problem problem) throws IOException {
    Result result = Roundcut.create().solve(problem);
    return Proof.parseFrom(Proofs.toMessage(problem, result).toByteArray());
  }

  private static Verdict verdict(Proof proof) {
    return Verifier.create().verify(Proofs.problemOf(proof), Proofs.resultOf(proof.getResult()));
  }

  private static dev.roundcut.v1.Problem problem(String instance) throws IOException {
    return TextFormat.parse(
        "objective: 'any' instance {" + instance + "}", dev.roundcut.v1.Problem.class);
  }

  private static void assertRefused(ThrowingCallable reading, String field) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(reading)
        .satisfies(refusal -> assertThat(refusal.field()).isEqualTo(field));
  }
}
