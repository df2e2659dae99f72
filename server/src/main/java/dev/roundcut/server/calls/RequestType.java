package dev.roundcut.server.calls;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.v1.Call;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A message that states a {@link Call}.
 *
 * @param malformed the error for bytes that are no such message
 */
record RequestType<I extends Message>(
    I prototype, Function<I, Call> toCall, Supplier<ServiceException> malformed) {
  RequestType(I prototype, Function<I, Call> toCall) {
    this(prototype, toCall, () -> ServiceException.unparsable(prototype));
  }

  @SuppressWarnings("unchecked") // A message's parser makes messages of its own type.
  Call parse(ByteString serialized) throws InvalidProtocolBufferException {
    return toCall.apply(((Parser<I>) prototype.getParserForType()).parseFrom(serialized));
  }
}
