package dev.roundcut.examples.client;

import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import com.google.protobuf.Any;
import com.google.rpc.ErrorInfo;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.ListObjectivesRequest;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Objective;
import dev.roundcut.v1.Points;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.RoundcutServiceGrpc.RoundcutServiceBlockingStub;
import dev.roundcut.v1.SolveOptions;
import dev.roundcut.v1.SolveWithProgressRequest;
import dev.roundcut.v1.VerifyRequest;
import dev.roundcut.v1.VerifyResponse;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Lists the objectives, solves with progress and a deadline, verifies, and handles an error. */
public final class Client {
  /** Replaces gRPC's default of 4 MiB, which a reply with a certificate soon passes. */
  private static final int MAX_REPLY_BYTES = 256 << 20;

  private final ManagedChannel channel;

  private Client(ManagedChannel channel) {
    this.channel = channel;
  }

  /** Takes the server's address and a file of towns. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 2) {
      System.err.println("usage: Client HOST:PORT TOWNS.csv");
      System.exit(1);
    }
    Instance towns = readTowns(Path.of(args[1]));
    ManagedChannel channel =
        Grpc.newChannelBuilder(args[0], InsecureChannelCredentials.create())
            .maxInboundMessageSize(MAX_REPLY_BYTES)
            .build();
    try {
      new Client(channel).placeDepots(towns);
    } finally {
      channel.shutdownNow().awaitTermination(5, SECONDS);
    }
  }

  private void placeDepots(Instance towns) throws IOException {
    List<Objective> objectives =
        stub().listObjectives(ListObjectivesRequest.getDefaultInstance()).getObjectivesList();
    System.out.println(
        "objectives: " + objectives.stream().map(Objective::getName).collect(joining(" ")));

    Problem problem =
        Problem.newBuilder()
            .setObjective("k-median")
            .putParameters("k", "4")
            .setInstance(towns)
            .build();
    Result result = solve(problem);
    for (Center center : result.getCentersList()) {
      System.out.printf(
          Locale.ROOT, "centre: %.4f %.4f%n", center.getCoordinates(0), center.getCoordinates(1));
    }
    System.out.printf(Locale.ROOT, "cost: %.2f%n", result.getCost());
    System.out.printf(Locale.ROOT, "lower bound: %.2f%n", result.getLowerBound());

    Proof proof = Proof.newBuilder().setProblem(problem).setResult(result).build();
    VerifyResponse verdict = stub().verify(VerifyRequest.newBuilder().setProof(proof).build());
    System.out.println("proof: " + (verdict.getValid() ? "valid" : verdict.getReason()));

    try {
      solve(problem.toBuilder().putParameters("k", "0").build());
    } catch (StatusRuntimeException error) {
      if (error.getStatus().getCode() != Status.Code.INVALID_ARGUMENT) {
        throw error;
      }
      System.out.println("k = 0: " + describe(error));
    }
  }

  /** A deadline runs from the moment it is set, so each call takes a new stub. */
  private RoundcutServiceBlockingStub stub() {
    return RoundcutServiceGrpc.newBlockingStub(channel).withDeadlineAfter(60, SECONDS);
  }

  /** Solves with progress. The server sends its best answer just before the deadline. */
  private Result solve(Problem problem) {
    SolveWithProgressRequest request =
        SolveWithProgressRequest.newBuilder()
            .setProblem(problem)
            .setOptions(SolveOptions.newBuilder().setIncludeCertificate(true))
            .build();
    Result result = Result.getDefaultInstance();
    for (var events = stub().solveWithProgress(request); events.hasNext(); ) {
      var event = events.next();
      if (event.hasResult()) {
        result = event.getResult();
      } else {
        System.err.printf(Locale.ROOT, "gap %.2f%%%n", 100 * event.getProgress().getGap());
      }
    }
    return result;
  }

  /** Gives an error's stable reason and the field at fault, or else its message. */
  private static String describe(StatusRuntimeException error) throws IOException {
    var status = StatusProto.fromStatusAndTrailers(error.getStatus(), error.getTrailers());
    for (Any detail : status.getDetailsList()) {
      if (detail.is(ErrorInfo.class)) {
        ErrorInfo info = detail.unpack(ErrorInfo.class);
        return info.getReason() + " at " + info.getMetadataOrDefault("field", "");
      }
    }
    return status.getMessage();
  }

  /** Reads a file with the columns name, lat, lon and population, and no quoted cells. */
  private static Instance readTowns(Path file) throws IOException {
    Instance.Builder towns = Instance.newBuilder();
    Points.Builder points = towns.getPointsBuilder();
    points.setDimension(2).setMetric(Metric.METRIC_GREAT_CIRCLE);
    for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      points.addCoordinates(Double.parseDouble(cells[1]));
      points.addCoordinates(Double.parseDouble(cells[2]));
      towns.addWeights(Double.parseDouble(cells[3]));
    }
    return towns.build();
  }
}
