package dev.roundcut.server.hosting;

import dev.roundcut.server.calls.StreamMonitor;
import io.grpc.Status;
import io.grpc.netty.shaded.io.netty.buffer.ByteBuf;
import io.grpc.netty.shaded.io.netty.channel.ChannelDuplexHandler;
import io.grpc.netty.shaded.io.netty.channel.ChannelHandlerContext;
import io.grpc.netty.shaded.io.netty.channel.ChannelPromise;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2CodecUtil;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2ConnectionHandler;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Exception;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Flags;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2FrameListener;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2FrameListenerDecorator;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2FrameTypes;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Headers;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Settings;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Stream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Learns how much of each reply on one connection has reached the client. A finished write says
 * only that the kernel has the bytes, and megabytes may still lie between it and the client. So
 * HTTP/2 pings are put among a reply's frames, and before its trailers: the client answers each
 * once it has read all that came before.
 *
 * <p>It runs on the connection's event loop, but any thread may end a call.
 */
final class DeliveryTracker extends ChannelDuplexHandler {
  /** Within gRPC's 30 s of patience for a silent client, this passes at about 2 kB a second. */
  private static final long PING_SPACING_BYTES = 1 << 16;

  /** The spacing grows to this part of what was sent, so even 2 GiB take under 1,000 pings. */
  private static final long SPACING_DIVISOR = 128;

  // A ping's payload is the stream's number with these bits, which none of gRPC's own pings has.
  private static final long OURS = 1L << 62;
  private static final long LAST = 1L << 61;

  /**
   * The payload of gRPC's keepalive. It takes any answer as a sign of life, but warns of others.
   */
  private static final long KEEPALIVE = 0xDEAD;

  private static final ThreadLocal<Consumer<StreamMonitor>> OPENING = new ThreadLocal<>();

  private final Http2ConnectionHandler http2;
  private final Map<Integer, Download> downloads = new ConcurrentHashMap<>();
  private long restOfFrame;
  private boolean closedHere;
  private boolean brokenByPeer;

  private DeliveryTracker(Http2ConnectionHandler http2) {
    this.http2 = http2;
  }

  /** Puts a tracker on a new connection. */
  static void install(Http2ConnectionHandler http2) {
    DeliveryTracker tracker = new DeliveryTracker(http2);
    http2.decoder().frameListener(tracker.new Inbound(http2.decoder().frameListener()));
  }

  /** Reports on the stream that this thread is opening. gRPC gives a tracer no other way to it. */
  static void trackOpeningStream(StreamMonitor monitor) {
    OPENING.get().accept(monitor);
  }

  // Netty's frame writer begins each frame with a new buffer, which holds the frame's header.
  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (message instanceof ByteBuf bytes) {
      if (restOfFrame == 0 && bytes.readableBytes() >= Http2CodecUtil.FRAME_HEADER_LENGTH) {
        beforeFrame(context, bytes.slice());
      }
      restOfFrame -= bytes.readableBytes();
    }
    var unused = context.write(message, promise);
  }

  @Override
  public void close(ChannelHandlerContext context, ChannelPromise promise) throws Exception {
    closedHere = context.channel().isActive() && !brokenByPeer;
    super.close(context, promise);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    brokenByPeer = true;
    context.fireExceptionCaught(cause);
  }

  // A client that has its whole reply may hang up before it answers the last ping.
  @Override
  public void channelInactive(ChannelHandlerContext context) {
    for (Download download : downloads.values()) {
      if (download.lastPingSent) {
        boolean read = !closedHere && download.unanswered <= 1;
        download.monitor.end(read ? Status.OK : Status.UNAVAILABLE);
      }
    }
    context.fireChannelInactive();
  }

  private void track(int id, StreamMonitor monitor) {
    downloads.put(id, new Download(id, monitor));
    monitor.whenEnded(status -> downloads.remove(id));
  }

  private void beforeFrame(ChannelHandlerContext context, ByteBuf header) {
    int length = header.readUnsignedMedium();
    byte type = header.readByte();
    boolean endsStream = new Http2Flags(header.readUnsignedByte()).endOfStream();
    Download download = downloads.get(header.readInt());
    restOfFrame = (long) Http2CodecUtil.FRAME_HEADER_LENGTH + length;
    if (download == null || !download.monitor.isReplying()) {
      return;
    }
    if (type == Http2FrameTypes.DATA) {
      if (download.sent >= download.nextPing) {
        download.nextPing =
            download.sent + Math.max(PING_SPACING_BYTES, download.sent / SPACING_DIVISOR);
        ping(context, download, OURS);
      }
      download.sent += length;
    } else if (type == Http2FrameTypes.HEADERS && endsStream) {
      download.lastPingSent = true;
      ping(context, download, OURS | LAST);
    }
  }

  private void ping(ChannelHandlerContext context, Download download, long bits) {
    download.unanswered++;
    var unused =
        http2
            .encoder()
            .frameWriter()
            .writePing(context, false, bits | download.id, context.newPromise());
  }

  private void answered(long payload) {
    downloads.values().stream()
        .filter(this::waitsOnlyForTheLink)
        .forEach(download -> download.monitor.clientRead());
    Download download = downloads.get((int) payload);
    if (download != null) {
      download.unanswered--;
      if ((payload & LAST) != 0) {
        download.monitor.end(Status.OK);
      }
    }
  }

  /** Replies share the link, so one that the client has room for moves up whenever any is read. */
  private boolean waitsOnlyForTheLink(Download download) {
    Http2Stream stream = http2.connection().stream(download.id);
    return download.unanswered > 0
        || (stream != null && http2.encoder().flowController().windowSize(stream) > 0);
  }

  /** What one stream has sent. */
  private static final class Download {
    final int id;
    final StreamMonitor monitor;
    long sent;
    long nextPing = PING_SPACING_BYTES;
    int unanswered;
    boolean lastPingSent;

    Download(int id, StreamMonitor monitor) {
      this.id = id;
      this.monitor = monitor;
    }
  }

  private final class Inbound extends Http2FrameListenerDecorator {
    private boolean installed;

    Inbound(Http2FrameListener grpc) {
      super(grpc);
    }

    // By the first frame the pipeline is final, so the tracker comes to lie between HTTP/2 and TLS.
    @Override
    public void onSettingsRead(ChannelHandlerContext context, Http2Settings settings)
        throws Http2Exception {
      if (!installed) {
        installed = true;
        context.pipeline().addBefore(context.name(), null, DeliveryTracker.this);
      }
      super.onSettingsRead(context, settings);
    }

    @Override
    public void onHeadersRead(
        ChannelHandlerContext context,
        int id,
        Http2Headers headers,
        int dependency,
        short weight,
        boolean exclusive,
        int padding,
        boolean endsStream)
        throws Http2Exception {
      OPENING.set(monitor -> track(id, monitor));
      try {
        super.onHeadersRead(
            context, id, headers, dependency, weight, exclusive, padding, endsStream);
      } finally {
        OPENING.remove();
      }
    }

    @Override
    public void onPingAckRead(ChannelHandlerContext context, long payload) throws Http2Exception {
      boolean ours = (payload & OURS) != 0;
      if (ours) {
        answered(payload);
      }
      super.onPingAckRead(context, ours ? KEEPALIVE : payload);
    }
  }
}
