package dev.roundcut.server.calls;

import com.google.protobuf.MessageLite;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.Limits;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.v1.AuditRequest;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.ListObjectivesRequest;
import dev.roundcut.v1.ListObjectivesResponse;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Reply;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.SolveWithProgressRequest;
import dev.roundcut.v1.SolveWithProgressResponse;
import dev.roundcut.v1.VerifyRequest;
import dev.roundcut.wire.mapping.ObjectiveMapping;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerServiceDefinition;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The six methods of the service. All that do work become a {@link Call} and a {@link Reply}, so
 * they share one path. They are bound below the generated stubs, which would read a request before
 * it could be refused.
 */
public final class ServiceMethods {
  private final EngineCalls operations;
  private final ListObjectivesResponse objectives;

  /** Asks each objective for its description once, so that a faulty one shows at the start. */
  public ServiceMethods(Roundcut roundcut, Limits limits, Admission admission) {
    this.operations = new EngineCalls(roundcut, limits, admission);
    this.objectives =
        ListObjectivesResponse.newBuilder()
            .addAllObjectives(roundcut.objectives().stream().map(ObjectiveMapping::write).toList())
            .build();
  }

  /** The methods, bound. */
  public ServerServiceDefinition definition() {
    return ServerServiceDefinition.builder(RoundcutServiceGrpc.getServiceDescriptor())
        .addMethod(
            RoundcutServiceGrpc.getListObjectivesMethod(), ServerCalls.asyncUnaryCall(this::list))
        .addMethod(
            RoundcutServiceGrpc.getSolveMethod(),
            single(ServiceMethods::solve, null, Reply::getSolve))
        .addMethod(
            RoundcutServiceGrpc.getSolveWithProgressMethod(),
            single(
                ServiceMethods::solveWithProgress,
                ServiceMethods::progressEvent,
                ServiceMethods::resultEvent))
        .addMethod(
            RoundcutServiceGrpc.getAuditMethod(),
            single(ServiceMethods::audit, null, Reply::getAudit))
        .addMethod(
            RoundcutServiceGrpc.getVerifyMethod(),
            single(ServiceMethods::verify, null, Reply::getVerify))
        .addMethod(
            RoundcutServiceGrpc.getExchangeMethod(),
            seated(call -> new ExchangeListener(call, operations)))
        .build();
  }

  private void list(ListObjectivesRequest unused, StreamObserver<ListObjectivesResponse> out) {
    out.onNext(objectives);
    out.onCompleted();
  }

  private <I, O extends MessageLite> ServerCallHandler<I, O> single(
      Function<I, Call> toCall,
      @Nullable Function<Progress, O> progress,
      Function<Reply, O> toResponse) {
    return seated(
        call ->
            new RequestListener<I, O>(call, new ActiveCall<>(call, operations, progress)) {
              @Override
              void receive(I request) {
                acceptPart(true);
                session.begin(toCall.apply(request), reply -> List.of(toResponse.apply(reply)));
              }
            });
  }

  private static <I, O> ServerCallHandler<I, O> seated(
      Function<ServerCall<I, O>, ServerCall.Listener<I>> seat) {
    return (call, headers) -> {
      try {
        ServerCall.Listener<I> receiver = seat.apply(call);
        call.request(1);
        return receiver;
      } catch (ServiceException noSeat) {
        return noSeat.refuse(call);
      }
    };
  }

  private static Call solve(SolveRequest request) {
    return Call.newBuilder().setSolve(request).build();
  }

  private static Call solveWithProgress(SolveWithProgressRequest request) {
    return solve(
        SolveRequest.newBuilder()
            .setProblem(request.getProblem())
            .setOptions(request.getOptions())
            .build());
  }

  private static Call audit(AuditRequest request) {
    return Call.newBuilder().setAudit(request).build();
  }

  private static Call verify(VerifyRequest request) {
    return Call.newBuilder().setVerify(request).build();
  }

  private static SolveWithProgressResponse progressEvent(Progress progress) {
    return SolveWithProgressResponse.newBuilder().setProgress(progress).build();
  }

  private static SolveWithProgressResponse resultEvent(Reply reply) {
    return SolveWithProgressResponse.newBuilder().setResult(reply.getSolve().getResult()).build();
  }
}
