package dev.roundcut.server.calls;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Chunk;
import dev.roundcut.v1.ExchangeRequest;
import dev.roundcut.v1.ExchangeRequest.StepCase;
import dev.roundcut.v1.Stop;
import java.io.IOException;

/**
 * An {@link ExchangeRequest}, read without allocating for its content. The generated parser would
 * copy a chunk into one large array, and parse a whole call before its memory is reserved.
 *
 * @param request the step; a whole call in it is left empty
 * @param serializedCall the bytes of that call
 */
record ExchangeStep(ExchangeRequest request, ByteString serializedCall) {
  private static final int DATA_TAG =
      Chunk.DATA_FIELD_NUMBER << 3 | WireFormat.WIRETYPE_LENGTH_DELIMITED;
  private static final int LAST_TAG = Chunk.LAST_FIELD_NUMBER << 3 | WireFormat.WIRETYPE_VARINT;

  /** Of several steps in one message the last counts, as in any oneof. */
  static ExchangeStep of(ByteString message) throws IOException {
    StepCase step = StepCase.STEP_NOT_SET;
    ByteString content = ByteString.EMPTY;
    CodedInputStream input = message.newCodedInput();
    for (int tag = input.readTag(); tag != 0; tag = input.readTag()) {
      StepCase field = StepCase.forNumber(WireFormat.getTagFieldNumber(tag));
      if (field == null || WireFormat.getTagWireType(tag) != WireFormat.WIRETYPE_LENGTH_DELIMITED) {
        skip(input, tag);
      } else {
        // Protocol Buffers merges a message that occurs twice, as if its bytes were joined.
        content = (field == step ? content : ByteString.EMPTY).concat(slice(input, message));
        step = field;
      }
    }
    ExchangeRequest.Builder request = ExchangeRequest.newBuilder();
    switch (step) {
      case CHUNK -> request.setChunk(chunk(content));
      case STOP -> request.setStop(Stop.getDefaultInstance());
      case CALL -> request.setCall(Call.getDefaultInstance());
      case STEP_NOT_SET -> {}
    }
    return new ExchangeStep(request.build(), content);
  }

  private static Chunk chunk(ByteString message) throws IOException {
    Chunk.Builder chunk = Chunk.newBuilder();
    CodedInputStream input = message.newCodedInput();
    for (int tag = input.readTag(); tag != 0; tag = input.readTag()) {
      switch (tag) {
        case DATA_TAG -> chunk.setData(slice(input, message));
        case LAST_TAG -> chunk.setLast(input.readBool());
        default -> skip(input, tag);
      }
    }
    return chunk.build();
  }

  private static ByteString slice(CodedInputStream input, ByteString message) throws IOException {
    int length = input.readRawVarint32();
    int start = input.getTotalBytesRead();
    input.skipRawBytes(length);
    return message.substring(start, start + length);
  }

  private static void skip(CodedInputStream input, int tag) throws IOException {
    if (!input.skipField(tag)) {
      throw new IOException("a group ends that never began");
    }
  }
}
