package dev.roundcut.server.calls;

import com.google.protobuf.Message;
import dev.roundcut.server.errors.ServiceException;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.PrototypeMarshaller;
import io.grpc.ServerCall;
import io.grpc.ServerMethodDefinition;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServiceDescriptor;
import io.grpc.StatusRuntimeException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/**
 * Answers bytes that do not parse with {@code INVALID_ARGUMENT}. gRPC parses before a service sees
 * the request, and reports whatever its parser throws as {@code UNKNOWN}. So this parser returns a
 * marker instead, an empty message that is known by its identity.
 */
public final class ParseGuard<I> implements PrototypeMarshaller<I> {
  private final PrototypeMarshaller<I> parser;
  private final Message marker;

  private ParseGuard(PrototypeMarshaller<I> parser) {
    this.parser = parser;
    this.marker =
        ((Message) Objects.requireNonNull(parser.getMessagePrototype())).toBuilder().build();
  }

  /** The service, with each method guarded. */
  public static ServerServiceDefinition around(ServerServiceDefinition service) {
    return define(service.getServiceDescriptor(), List.copyOf(service.getMethods()));
  }

  /** The service with these methods, each guarded if gRPC parses its requests. */
  static ServerServiceDefinition define(
      ServiceDescriptor service, List<ServerMethodDefinition<?, ?>> methods) {
    List<ServerMethodDefinition<?, ?>> guarded =
        methods.stream().<ServerMethodDefinition<?, ?>>map(ParseGuard::guard).toList();
    var descriptor =
        ServiceDescriptor.newBuilder(service.getName())
            .setSchemaDescriptor(service.getSchemaDescriptor());
    guarded.forEach(method -> descriptor.addMethod(method.getMethodDescriptor()));
    var definition = ServerServiceDefinition.builder(descriptor.build());
    guarded.forEach(definition::addMethod);
    return definition.build();
  }

  @Override
  public I parse(InputStream bytes) {
    try {
      return parser.parse(bytes);
    } catch (StatusRuntimeException malformed) {
      return getMessageClass().cast(marker);
    }
  }

  @Override
  public InputStream stream(I message) {
    return parser.stream(message);
  }

  @Override
  public I getMessagePrototype() {
    return Objects.requireNonNull(parser.getMessagePrototype());
  }

  @Override
  public Class<I> getMessageClass() {
    return parser.getMessageClass();
  }

  private static <I, O> ServerMethodDefinition<I, O> guard(ServerMethodDefinition<I, O> method) {
    MethodDescriptor<I, O> plain = method.getMethodDescriptor();
    if (!(plain.getRequestMarshaller() instanceof PrototypeMarshaller<I> parser)) {
      return method;
    }
    ParseGuard<I> guard = new ParseGuard<>(parser);
    return ServerMethodDefinition.create(
        plain.toBuilder().setRequestMarshaller(guard).build(),
        (call, headers) ->
            guard.new Listener(call, method.getServerCallHandler().startCall(call, headers)));
  }

  private final class Listener extends SimpleForwardingServerCallListener<I> {
    private final ServerCall<I, ?> call;
    private boolean refused;

    Listener(ServerCall<I, ?> call, ServerCall.Listener<I> service) {
      super(service);
      this.call = call;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void onMessage(I request) {
      if (request == marker) {
        refuse(ServiceException.unparsable(marker));
      } else if (!refused) {
        super.onMessage(request);
      }
    }

    @Override
    public void onHalfClose() {
      if (!refused) {
        super.onHalfClose();
      }
    }

    // An admitted call may be sending on another thread, so it closes itself.
    private void refuse(ServiceException error) {
      if (delegate() instanceof RequestListener<I> admitted) {
        admitted.fail(error);
      } else if (!refused) {
        error.close(call);
      }
      refused = true;
    }
  }
}
