package dev.roundcut.server.hosting;

import io.grpc.netty.shaded.io.netty.buffer.ByteBuf;
import io.grpc.netty.shaded.io.netty.buffer.ByteBufUtil;
import io.grpc.netty.shaded.io.netty.buffer.Unpooled;
import io.grpc.netty.shaded.io.netty.channel.ChannelHandlerContext;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2ConnectionHandler;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Exception;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2FrameListener;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2FrameListenerDecorator;

/**
 * Gives gRPC each frame of a request as a copy on the heap, so that a message takes the memory that
 * is reserved for it. gRPC keeps the frames until their message is whole, and each would keep the
 * native buffer that it was read into, which can be many times its size.
 */
final class FrameCopier extends Http2FrameListenerDecorator {
  private FrameCopier(Http2FrameListener grpc) {
    super(grpc);
  }

  /** Puts a copier on a new connection. */
  static void install(Http2ConnectionHandler http2) {
    http2.decoder().frameListener(new FrameCopier(http2.decoder().frameListener()));
  }

  @Override
  public int onDataRead(
      ChannelHandlerContext context, int stream, ByteBuf data, int padding, boolean endsStream)
      throws Http2Exception {
    ByteBuf copy = Unpooled.wrappedBuffer(ByteBufUtil.getBytes(data));
    return super.onDataRead(context, stream, copy, padding, endsStream);
  }
}
