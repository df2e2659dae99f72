package dev.roundcut.server.admission;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.WireFormat;
import java.io.IOException;

/** Estimates, in bytes, the heap that a request takes, before it is allocated. */
public final class MemoryEstimate {
  private static final int OBJECT = 160;
  private static final int GROWING_INT = 10;
  private static final int GROWING_DOUBLE = 20;

  private MemoryEstimate() {}

  /**
   * A message once it is parsed, without parsing it. Its length is no guide: an empty message is
   * two bytes on the wire and some hundred in memory.
   *
   * @throws IOException if the bytes are no message
   */
  public static long parsed(ByteString serialized, Descriptor type) throws IOException {
    return ofMessage(serialized.newCodedInput(), type);
  }

  /**
   * The peak while a message is parsed and copied for the engine. Its bytes, and later the copy,
   * lie beside it, and a list that grows by half at a time is held twice.
   */
  public static long whileParsing(long serializedBytes, long parsedBytes) {
    return 2 * parsedBytes + serializedBytes * 3 / 2;
  }

  // No roundcut.v1 message contains itself, so the schema bounds the depth.
  private static long ofMessage(CodedInputStream input, Descriptor type) throws IOException {
    long total = OBJECT;
    for (int tag = input.readTag(); tag != 0; tag = input.readTag()) {
      FieldDescriptor field = type.findFieldByNumber(WireFormat.getTagFieldNumber(tag));
      int wireType = WireFormat.getTagWireType(tag);
      if (field != null && wireType == WireFormat.WIRETYPE_LENGTH_DELIMITED) {
        total += ofDelimited(input, field);
      } else {
        int before = input.getTotalBytesRead();
        input.skipField(tag);
        boolean known = field != null && wireType == field.getLiteType().getWireType();
        total += known ? GROWING_DOUBLE : OBJECT * (1L + input.getTotalBytesRead() - before);
      }
    }
    return total;
  }

  private static long ofDelimited(CodedInputStream input, FieldDescriptor field)
      throws IOException {
    int length = input.readRawVarint32();
    if (field.getJavaType() == FieldDescriptor.JavaType.MESSAGE) {
      int outer = input.pushLimit(length);
      long size = ofMessage(input, field.getMessageType());
      input.popLimit(outer);
      return size;
    }
    input.skipRawBytes(length);
    long perByte =
        switch (field.getJavaType()) {
          case INT -> GROWING_INT;
          case STRING -> 2;
          default -> 1;
        };
    return OBJECT + perByte * length;
  }
}
