package dev.roundcut.server.load;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterators;
import com.google.protobuf.ByteString;
import dev.roundcut.v1.AuditRequest;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Chunk;
import dev.roundcut.v1.ExchangeRequest;
import dev.roundcut.v1.ListObjectivesRequest;
import dev.roundcut.v1.Method;
import dev.roundcut.v1.Points;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Reply;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.SolveWithProgressRequest;
import dev.roundcut.v1.VerifyRequest;
import dev.roundcut.wire.mapping.Chunks;
import io.grpc.Channel;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/**
 * One call of the load run, which throws {@link IllegalStateException} at a wrong answer. Its
 * instance is k far-apart groups on a line, so the optimum is known: each group's mean or median.
 */
final class LoadCall {
  /** The kinds, each with its share of a hundred calls. */
  enum Kind {
    LIST(5),
    SOLVE(25),
    SIMPLEX(5),
    PROGRESS(15),
    AUDIT(10),
    VERIFY(10),
    EXCHANGE(9),
    LARGE(1),
    CANCELLED(10),
    MALFORMED(10);

    final int share;

    Kind(int share) {
      this.share = share;
    }
  }

  private static final double SPACING = 1000;
  private static final double ROUNDING = 1e-7;

  private final Channel channel;
  private final Kind kind;
  private final Random random;
  private final boolean squared;
  private final double[] places;
  private final SolveRequest.Builder request = SolveRequest.newBuilder();
  private final List<Center> best;

  LoadCall(Channel channel, Kind kind, long seed) {
    this.channel = channel;
    this.kind = kind;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    squared = random.nextBoolean();
    int k = 2 + random.nextInt(5);
    int size =
        switch (kind) {
          case LARGE -> 600_000 / k;
          case CANCELLED -> 4_000;
          case SIMPLEX -> 10;
          default -> 20 + random.nextInt(200);
        };
    places = new double[k * size];
    Arrays.setAll(
        places, row -> Math.floorDiv(row, size) * SPACING + random.nextInt(1024) / 1024.0);
    Center[] middles = new Center[k];
    for (int group = 0; group < k; group++) {
      double[] sorted = Arrays.stream(places, group * size, (group + 1) * size).sorted().toArray();
      double middle = squared ? Arrays.stream(sorted).average().orElseThrow() : sorted[size / 2];
      middles[group] = Center.newBuilder().addCoordinates(middle).build();
    }
    best = List.of(middles);
    request.getProblemBuilder().setObjective(squared ? "k-means" : "k-median");
    request.getProblemBuilder().putParameters("k", Integer.toString(k));
    Arrays.stream(places).forEach(points().setDimension(1)::addCoordinates);
  }

  void run() throws InterruptedException, StatusException, IOException {
    var stub = RoundcutServiceGrpc.newBlockingStub(channel).withDeadlineAfter(2, TimeUnit.MINUTES);
    switch (kind) {
      case LIST -> {
        var listed = stub.listObjectives(ListObjectivesRequest.getDefaultInstance());
        checkState(listed.getObjectivesCount() == 6, "objectives are missing");
      }
      case SOLVE -> check(stub.solve(request.build()).getResult());
      case SIMPLEX -> {
        request.getOptionsBuilder().setMethod(Method.METHOD_SIMPLEX);
        check(stub.solve(request.build()).getResult());
      }
      case PROGRESS -> {
        var streamed = SolveWithProgressRequest.newBuilder().setProblem(request.getProblem());
        check(Iterators.getLast(stub.solveWithProgress(streamed.build())).getResult());
      }
      case AUDIT -> {
        var audit = AuditRequest.newBuilder().setProblem(request.getProblem()).addAllCenters(best);
        Result result = stub.audit(audit.build()).getResult();
        checkState(result.getCentersList().equals(best), "the audit moved a centre");
        check(result);
      }
      case VERIFY -> verify(stub);
      case EXCHANGE, LARGE, CANCELLED -> exchange();
      case MALFORMED -> malformed(stub);
    }
  }

  private void verify(RoundcutServiceGrpc.RoundcutServiceBlockingStub stub) {
    request.getOptionsBuilder().setIncludeCertificate(true);
    Result.Builder result = stub.solve(request.build()).getResult().toBuilder();
    boolean honest = random.nextBoolean();
    if (!honest) {
      result.setCost(result.getCost() / 2);
    }
    Proof.Builder proof = Proof.newBuilder().setProblem(request.getProblem()).setResult(result);
    var verdict = stub.verify(VerifyRequest.newBuilder().setProof(proof).build());
    checkState(verdict.getValid() == honest, "the verdict is wrong: %s", verdict);
  }

  private void exchange() throws InterruptedException, StatusException, IOException {
    var stub = RoundcutServiceGrpc.newBlockingV2Stub(channel);
    var stream = stub.withDeadlineAfter(2, TimeUnit.MINUTES).exchange();
    if (kind == Kind.CANCELLED) {
      request.getOptionsBuilder().setGap(0);
    }
    for (Chunk chunk : Chunks.of(Call.newBuilder().setSolve(request).build())) {
      stream.write(ExchangeRequest.newBuilder().setChunk(chunk).build());
    }
    if (kind == Kind.CANCELLED) {
      // Half leave from the queue, and half from a running solve.
      if (random.nextBoolean()) {
        checkState(stream.read() != null, "the call ended without an event");
      }
      stream.cancel("the load run cancels it", null);
      return;
    }
    ByteString reply = ByteString.EMPTY;
    for (var event = stream.read(); event != null; event = stream.read()) {
      reply = reply.concat(event.getChunk().getData());
    }
    check(Reply.parseFrom(reply).getSolve().getResult());
  }

  private void malformed(RoundcutServiceGrpc.RoundcutServiceBlockingStub stub) {
    switch (random.nextInt(5)) {
      case 0 -> points().setCoordinates(random.nextInt(places.length), Double.NaN);
      case 1 -> points().setDimension(0);
      case 2 -> request.getProblemBuilder().setObjective("k-modes");
      case 3 -> request.getProblemBuilder().putParameters("k", "1000000000");
      default -> request.getProblemBuilder().getInstanceBuilder().addWeights(1);
    }
    try {
      throw new IllegalStateException("bad input got " + stub.solve(request.build()));
    } catch (StatusRuntimeException refusal) {
      if (refusal.getStatus().getCode() != Status.Code.INVALID_ARGUMENT) {
        throw refusal;
      }
    }
  }

  private void check(Result result) {
    double optimum = cost(best);
    double cost = cost(result.getCentersList());
    checkState(result.getCentersCount() <= best.size(), "too many centres are open");
    checkState(result.getAssignmentsCount() == places.length, "assignments are missing");
    checkState(Math.abs(result.getCost() - cost) <= ROUNDING * cost, "the cost is wrong");
    checkState(result.getLowerBound() <= optimum * (1 + ROUNDING), "the bound is false");
    checkState(cost <= optimum * (kind == Kind.SIMPLEX ? 32 : 1.02), "the centres are poor");
  }

  private double cost(List<Center> centers) {
    double total = 0;
    for (double place : places) {
      double nearest = Double.POSITIVE_INFINITY;
      for (Center center : centers) {
        nearest = Math.min(nearest, Math.abs(place - center.getCoordinates(0)));
      }
      total += squared ? nearest * nearest : nearest;
    }
    return total;
  }

  private Points.Builder points() {
    return request.getProblemBuilder().getInstanceBuilder().getPointsBuilder();
  }
}
