package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.FakeObjective;
import com.google.protobuf.TextFormat;
import dev.roundcut.v1.AuditRequest;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.SolveOptions;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.Termination;
import dev.roundcut.v1.VerifyRequest;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constraints, covers, pairs and graphs over the wire, on four clients at 0, 1, 10 and 12. */
@Timeout(120)
class SitingCallsTest {
  private static final String ROAD =
      "graph { nodes: 4 tails: [0, 1, 2] heads: [1, 2, 3] lengths: [1, 9, 2] }";
  private static final String NEAR_PAIRS =
      "pairs { clients: 4 sites: 2 pair_clients: [0, 1, 2, 3] pair_sites: [0, 0, 1, 1]"
          + " distances: [0, 1, 0, 2] }";
  private static final String FIRST_EXISTS = " constraints { existing_sites: 0 }";
  private static final LoopbackServer SERVER = new LoopbackServer(Limits.defaults());

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k-median k=1 | " + ROAD + FIRST_EXISTS + " | 3",
        "k-median k=0 | " + ROAD + FIRST_EXISTS + " | 23",
        "k-median k=1 outliers=2 | " + ROAD + " | 1",
        "facility-location | " + NEAR_PAIRS + " constraints { site_costs: [5, 7] } | 15",
        "max-cover k=1 radius=1 | " + ROAD + " | 2",
        "set-cover radius=1 | " + ROAD + " | 3"
      })
  void solvesAndVerifies(String objective, String instance, double optimum) throws Exception {
    Problem problem = problem(objective, instance);

    Result result = solve(problem);

    assertThat(result.getCost()).isEqualTo(optimum);
    assertThat(result.getLowerBound()).isPositive().isLessThanOrEqualTo(optimum);
    assertThat(result.getCertificate().getFormatVersion()).isEqualTo(2);
    assertThat(refusalOf(problem, result)).isEmpty();
  }

  @Test
  void aPlanThatCannotWorkIsAResult() throws Exception {
    Problem problem = problem("k-median k=1", ROAD + " constraints { max_distances: 2 }");

    Result result = solve(problem);

    assertThat(result.getTermination()).isEqualTo(Termination.TERMINATION_INFEASIBLE);
    assertThat(result.getShortfall().getLeastK()).isEqualTo(2);
    assertThat(result.getShortfall().getLeastDistance()).isEqualTo(10);
    assertThat(refusalOf(problem, result)).isEmpty();
  }

  @Test
  void anAuditNeedsNoCentresOnlyIfSomeExist() throws Exception {
    var audit = AuditRequest.newBuilder().setProblem(problem("k-median k=1", ROAD + FIRST_EXISTS));

    Result today = SERVER.stub().audit(audit.build()).getResult();

    assertThat(today.getCentersList())
        .containsExactly(Center.newBuilder().setSite(0).setExisting(true).setLoad(4).build());
    assertThat(today.getCost()).isEqualTo(23);
    assertThat(today.getLowerBound()).isPositive().isLessThanOrEqualTo(3);

    audit.setProblem(problem("k-median k=1", ROAD));
    assertThat(FailedCall.ofBadInput(() -> SERVER.stub().audit(audit.build())).get("field"))
        .isEqualTo("centers");
  }

  @Test
  void theLogNamesTheKindsOfSpaceAndOfConstraint() throws Exception {
    String rules = " constraints { existing_sites: 0 site_costs: [5, 7] max_distances: 2 }";
    try (CapturedLog log = new CapturedLog("roundcut.calls")) {
      solve(problem("k-median k=1", NEAR_PAIRS + rules));
      solve(problem("k-center k=1", ROAD));

      for (String fields :
          new String[] {
            "space=pairs sites=2 constraints=existing,site-cost,max-distance",
            "space=graph sites=0 constraints=none"
          }) {
        LoopbackServer.await(fields, () -> log.has(fields));
      }
    }
  }

  @Test
  void anEmbeddersObjectiveWinsTheNameOfACover() {
    try (var own =
        new LoopbackServer(Limits.defaults(), new FakeObjective("max-cover", () -> {}))) {
      Result result = own.stub().solve(Requests.pairs("max-cover").build()).getResult();

      assertThat(result.getCost()).isEqualTo(Requests.PAIRS_COST);
    }
  }

  /** The objective is its name, and then its parameters as name=value. */
  private static Problem problem(String objective, String instance)
      throws TextFormat.ParseException {
    String[] words = objective.split(" ", -1);
    Problem.Builder problem = Problem.newBuilder().setObjective(words[0]);
    Stream.of(words)
        .skip(1)
        .map(word -> word.split("=", 2))
        .forEach(halves -> problem.putParameters(halves[0], halves[1]));
    TextFormat.merge(instance, problem.getInstanceBuilder());
    return problem.build();
  }

  private static Result solve(Problem problem) {
    var options = SolveOptions.newBuilder().setIncludeCertificate(true);
    return SERVER
        .stub()
        .solve(SolveRequest.newBuilder().setProblem(problem).setOptions(options).build())
        .getResult();
  }

  private static String refusalOf(Problem problem, Result result) {
    var proof = Proof.newBuilder().setFormatVersion(2).setProblem(problem).setResult(result);
    return SERVER.stub().verify(VerifyRequest.newBuilder().setProof(proof).build()).getReason();
  }
}
