package dev.roundcut.server.hosting;

import com.google.common.base.Throwables;
import dev.roundcut.server.calls.CallLogFields;
import dev.roundcut.server.calls.StreamMonitor;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.v1.RoundcutServiceGrpc;
import io.grpc.Context;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import io.grpc.health.v1.HealthGrpc;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Logs one line for each call, and times it. It watches the stream, so it also sees the calls that
 * the transport ends, and the replies that never arrive. Descriptions of errors quote the user's
 * data, and are never logged.
 */
final class CallRecorder extends ServerStreamTracer.Factory {
  private static final Logger LOG = LoggerFactory.getLogger("roundcut.calls");
  // Known beforehand, since a call may be cancelled before it has started.
  private static final List<String> METHODS =
      RoundcutServiceGrpc.getServiceDescriptor().getMethods().stream()
          .map(MethodDescriptor::getFullMethodName)
          .toList();

  private final MeterRegistry meters;

  CallRecorder(MeterRegistry meters) {
    this.meters = meters;
  }

  @Override
  public ServerStreamTracer newServerStreamTracer(String fullMethodName, Metadata headers) {
    Tracer tracer = new Tracer(METHODS.contains(fullMethodName) ? fullMethodName : "unknown");
    tracer.whenEnded(tracer::record);
    DeliveryTracker.trackOpeningStream(tracer);
    return tracer;
  }

  private final class Tracer extends StreamMonitor {
    private final long started = System.nanoTime();
    private final CallLogFields fields = new CallLogFields();
    // A name is taken only from a method that exists, so that no client can make up labels.
    private volatile String method;
    private volatile String peer = "unknown";

    Tracer(String method) {
      this.method = method;
    }

    @Override
    public Context filterContext(Context context) {
      return fields.addTo(super.filterContext(context));
    }

    @Override
    public void serverCallStarted(ServerCallInfo<?, ?> call) {
      method = call.getMethodDescriptor().getFullMethodName();
      peer = String.valueOf(call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR));
    }

    private void record(Status status) {
      long nanos = System.nanoTime() - started;
      String reason =
          status.getCause() instanceof ServiceException known ? known.reason().name() : "NONE";
      Timer.builder("roundcut.calls")
          .description("Calls that have ended, and how long they took")
          .tags("method", method, "code", status.getCode().name(), "reason", reason)
          .serviceLevelObjectives(
              Duration.ofMillis(10),
              Duration.ofMillis(100),
              Duration.ofSeconds(1),
              Duration.ofSeconds(10),
              Duration.ofSeconds(60))
          .register(meters)
          .record(nanos, TimeUnit.NANOSECONDS);
      LOG.atLevel(level(status))
          .log(
              "method={} code={} reason={} millis={} peer={}{}{}",
              method,
              status.getCode(),
              reason,
              TimeUnit.NANOSECONDS.toMillis(nanos),
              peer,
              fields.text(),
              origin(status));
    }

    private Level level(Status status) {
      if (method.startsWith(HealthGrpc.SERVICE_NAME)) {
        return Level.DEBUG;
      }
      return isFault(status) ? Level.ERROR : Level.INFO;
    }
  }

  private static boolean isFault(Status status) {
    return status.getCode() == Status.Code.INTERNAL || status.getCode() == Status.Code.UNKNOWN;
  }

  /** The type and place of what an internal error threw, without its message. */
  private static String origin(Status status) {
    if (!isFault(status) || status.getCause() == null) {
      return "";
    }
    Throwable root = Throwables.getRootCause(status.getCause());
    StackTraceElement[] frames = root.getStackTrace();
    return " thrown=" + root.getClass().getName() + (frames.length > 0 ? " at=" + frames[0] : "");
  }
}
