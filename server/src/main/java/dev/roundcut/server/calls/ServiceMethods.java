package dev.roundcut.server.calls;

import com.google.protobuf.Message;
import com.google.protobuf.MessageLite;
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
import io.grpc.MethodDescriptor;
import io.grpc.ServerCallHandler;
import io.grpc.ServerMethodDefinition;
import io.grpc.ServerServiceDefinition;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The six methods of the service. All that do work become a {@link Call} and a {@link Reply}, so
 * they share one path. They are bound below the generated stubs, which would read a request before
 * it could be refused.
 */
public final class ServiceMethods {
  /** Hands a request over as it lies in the transport. */
  private static final MethodDescriptor.Marshaller<InputStream> UNPARSED =
      new MethodDescriptor.Marshaller<>() {
        @Override
        public InputStream stream(InputStream bytes) {
          return bytes;
        }

        @Override
        public InputStream parse(InputStream bytes) {
          return bytes;
        }
      };

  private final ServiceRuntime runtime;
  private final boolean parsedByGrpc;

  private ServiceMethods(ServiceRuntime runtime, boolean parsedByGrpc) {
    this.runtime = runtime;
    this.parsedByGrpc = parsedByGrpc;
  }

  /**
   * The methods with gRPC's parsing: interceptors see messages, which in process are not copied.
   */
  public static ServerServiceDefinition parsed(ServiceRuntime runtime) {
    return new ServiceMethods(runtime, true).definition();
  }

  /**
   * The methods for a server that takes large messages: each is parsed within its call's memory.
   */
  public static ServerServiceDefinition unparsed(ServiceRuntime runtime) {
    return new ServiceMethods(runtime, false).definition();
  }

  private ServerServiceDefinition definition() {
    return ParseGuard.define(
        RoundcutServiceGrpc.getServiceDescriptor(),
        List.of(
            ServerMethodDefinition.create(
                RoundcutServiceGrpc.getListObjectivesMethod(),
                ServerCalls.asyncUnaryCall(this::list)),
            single(
                RoundcutServiceGrpc.getSolveMethod(),
                new RequestType<>(SolveRequest.getDefaultInstance(), ServiceMethods::solve),
                null,
                Reply::getSolve),
            single(
                RoundcutServiceGrpc.getSolveWithProgressMethod(),
                new RequestType<>(
                    SolveWithProgressRequest.getDefaultInstance(),
                    ServiceMethods::solveWithProgress),
                ServiceMethods::progressEvent,
                ServiceMethods::resultEvent),
            single(
                RoundcutServiceGrpc.getAuditMethod(),
                new RequestType<>(AuditRequest.getDefaultInstance(), ServiceMethods::audit),
                null,
                Reply::getAudit),
            single(
                RoundcutServiceGrpc.getVerifyMethod(),
                new RequestType<>(VerifyRequest.getDefaultInstance(), ServiceMethods::verify),
                null,
                Reply::getVerify),
            bind(
                RoundcutServiceGrpc.getExchangeMethod(),
                ExchangeReceiver::event,
                call -> new ExchangeReceiver(call, runtime.requestLimits)::receive,
                call -> new ExchangeReceiver(call, runtime.requestLimits)::receiveUnparsed)));
  }

  private void list(ListObjectivesRequest unused, StreamObserver<ListObjectivesResponse> out) {
    out.onNext(runtime.objectives);
    out.onCompleted();
  }

  private <I extends Message, O extends MessageLite> ServerMethodDefinition<?, O> single(
      MethodDescriptor<I, O> method,
      RequestType<I> type,
      @Nullable Function<Progress, O> progress,
      Function<Reply, O> toResponse) {
    Function<Reply, List<O>> responses = reply -> List.of(toResponse.apply(reply));
    return bind(
        method,
        progress,
        call -> request -> call.begin(type.toCall().apply(request), responses),
        call ->
            bytes ->
                call.begin(RequestListener.read(call, bytes, type.prototype()), type, responses));
  }

  private <I, O extends MessageLite> ServerMethodDefinition<?, O> bind(
      MethodDescriptor<I, O> method,
      @Nullable Function<Progress, O> progress,
      Function<ActiveCall<O>, Consumer<I>> parsedReceiver,
      Function<ActiveCall<O>, Consumer<InputStream>> unparsedReceiver) {
    return parsedByGrpc
        ? ServerMethodDefinition.create(method, admitting(progress, parsedReceiver))
        : ServerMethodDefinition.create(
            method.toBuilder(UNPARSED, method.getResponseMarshaller()).build(),
            admitting(progress, unparsedReceiver));
  }

  private <I, O extends MessageLite> ServerCallHandler<I, O> admitting(
      @Nullable Function<Progress, O> progress, Function<ActiveCall<O>, Consumer<I>> receiver) {
    return (transport, headers) -> {
      try {
        ActiveCall<O> call = new ActiveCall<>(transport, runtime, progress);
        transport.request(1);
        return new RequestListener<>(transport, call, receiver.apply(call));
      } catch (ServiceException noPlace) {
        return noPlace.refuse(transport);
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
