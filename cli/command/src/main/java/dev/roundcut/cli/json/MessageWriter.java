package dev.roundcut.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the messages of roundcut.v1 as proto3 JSON, with the fields at their defaults. */
public final class MessageWriter {
  private MessageWriter() {}

  /** Writes the message as one line. */
  public static void writeLine(Message message, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      write(message, json);
      json.writeRaw('\n');
    }
  }

  /** Writes the message as the generator's next value. */
  public static void write(Message message, JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      if (field.hasPresence() && !message.hasField(field)) {
        continue;
      }
      json.writeFieldName(field.getJsonName());
      Object value = message.getField(field);
      if (field.isMapField()) {
        writeMap((List<?>) value, json);
      } else if (field.isRepeated()) {
        json.writeStartArray();
        for (Object element : (List<?>) value) {
          writeValue(element, json);
        }
        json.writeEndArray();
      } else {
        writeValue(value, json);
      }
    }
    json.writeEndObject();
  }

  private static void writeMap(List<?> entries, JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Object element : entries) {
      Message entry = (Message) element;
      List<FieldDescriptor> keyAndValue = entry.getDescriptorForType().getFields();
      json.writeFieldName(entry.getField(keyAndValue.get(0)).toString());
      writeValue(entry.getField(keyAndValue.get(1)), json);
    }
    json.writeEndObject();
  }

  private static void writeValue(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Double number) {
      json.writeNumber(number.doubleValue());
    } else if (value instanceof Integer number) {
      json.writeNumber(number.intValue());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof String || value instanceof Long) {
      json.writeString(value.toString());
    } else if (value instanceof ByteString bytes) {
      json.writeBinary(bytes.newInput(), bytes.size());
    } else if (value instanceof EnumValueDescriptor constant) {
      if (constant.getIndex() < 0) {
        json.writeNumber(constant.getNumber()); // From a later server: it has no name here.
      } else {
        json.writeString(constant.getName());
      }
    } else {
      write((Message) value, json);
    }
  }
}
