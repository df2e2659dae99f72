package dev.roundcut.server;

import com.google.common.io.ByteStreams;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.MethodDescriptor;
import io.grpc.stub.ClientCalls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Calls a method with any bytes as its one request, and gives the bytes of its one response. */
public final class RawCalls implements MethodDescriptor.Marshaller<byte[]> {
  private RawCalls() {}

  public static byte[] call(Channel channel, MethodDescriptor<?, ?> method, byte[] request) {
    return call(channel, method, CallOptions.DEFAULT, request);
  }

  static byte[] call(
      Channel channel, MethodDescriptor<?, ?> method, CallOptions options, byte[] request) {
    var raw = method.toBuilder(new RawCalls(), new RawCalls()).build();
    return ClientCalls.blockingUnaryCall(channel, raw, options, request);
  }

  @Override
  public InputStream stream(byte[] bytes) {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public byte[] parse(InputStream bytes) {
    try {
      return ByteStreams.toByteArray(bytes);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }
}
