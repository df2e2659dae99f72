package dev.roundcut.cli.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.Message;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads the messages of roundcut.v1 from proto3 JSON in any of its spellings. An unknown or
 * repeated field is an error, because a checker that skipped it would judge another claim than the
 * file's.
 */
public final class MessageReader {
  private static final int LONGEST_QUOTE = 40;

  private final JsonParser json;

  private MessageReader(JsonParser json) {
    this.json = json;
  }

  /**
   * Reads one document into the builder.
   *
   * @throws IOException with a message that names the place, if the document is not such a message
   */
  public static void read(InputStream in, Message.Builder builder) throws IOException {
    try (JsonParser json = Json.parser(in)) {
      try {
        new MessageReader(json).readDocument(builder);
      } catch (JsonProcessingException e) {
        JsonLocation place = json.currentTokenLocation();
        String fault = e instanceof JsonEOFException ? "it is cut short" : e.getOriginalMessage();
        throw new IOException(
            "line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + fault, e);
      }
    }
  }

  private void readDocument(Message.Builder builder) throws IOException {
    if (json.nextToken() == null) {
      throw new IOException("it is empty");
    }
    readMessage(builder);
    if (json.nextToken() != null) {
      throw expected("the end of the file");
    }
  }

  private Message.Builder readMessage(Message.Builder builder) throws IOException {
    require(JsonToken.START_OBJECT, "an object");
    Set<FieldDescriptor> seen = new HashSet<>();
    while (json.nextToken() != JsonToken.END_OBJECT) {
      FieldDescriptor field = fieldNamed(builder, json.currentName());
      if (!seen.add(field)) {
        throw new JsonParseException(json, field.getJsonName() + " is given twice");
      }
      if (json.nextToken() != JsonToken.VALUE_NULL) {
        readField(builder, field);
      }
    }
    return builder;
  }

  private FieldDescriptor fieldNamed(Message.Builder builder, String name) throws IOException {
    for (FieldDescriptor field : builder.getDescriptorForType().getFields()) {
      if (field.getJsonName().equals(name) || field.getName().equals(name)) {
        return field;
      }
    }
    String type = builder.getDescriptorForType().getName();
    throw new JsonParseException(json, type + " has no field " + quoted(name));
  }

  private void readField(Message.Builder builder, FieldDescriptor field) throws IOException {
    OneofDescriptor choice = field.getRealContainingOneof();
    if (choice != null && builder.hasOneof(choice)) {
      String other = builder.getOneofFieldDescriptor(choice).getJsonName();
      throw new JsonParseException(json, field.getJsonName() + " cannot stand beside " + other);
    }
    if (field.isMapField()) {
      require(JsonToken.START_OBJECT, "an object");
      List<FieldDescriptor> keyAndValue = field.getMessageType().getFields();
      while (json.nextToken() != JsonToken.END_OBJECT) {
        Message.Builder entry = builder.newBuilderForField(field);
        entry.setField(keyAndValue.get(0), json.currentName());
        json.nextToken();
        entry.setField(keyAndValue.get(1), readValue(entry, keyAndValue.get(1)));
        builder.addRepeatedField(field, entry.build());
      }
    } else if (field.isRepeated()) {
      require(JsonToken.START_ARRAY, "an array");
      while (json.nextToken() != JsonToken.END_ARRAY) {
        builder.addRepeatedField(field, readValue(builder, field));
      }
    } else {
      builder.setField(field, readValue(builder, field));
    }
  }

  private Object readValue(Message.Builder parent, FieldDescriptor field) throws IOException {
    return switch (field.getJavaType()) {
      case DOUBLE -> Double.valueOf(readDouble());
      case INT -> Integer.valueOf(readInt());
      case LONG -> Long.valueOf(readLong());
      case BOOLEAN -> Boolean.valueOf(json.getBooleanValue());
      case STRING -> readString();
      case BYTE_STRING -> readBytes();
      case ENUM -> readConstant(field);
      case MESSAGE -> readMessage(parent.newBuilderForField(field)).build();
      case FLOAT -> throw new IllegalStateException("roundcut.v1 has no float: " + field);
    };
  }

  private double readDouble() throws IOException {
    if (json.currentToken().isNumeric()) {
      return json.getDoubleValue();
    }
    return switch (json.getText()) {
      case "NaN", "Infinity", "-Infinity" -> Double.parseDouble(json.getText());
      default -> readDecimal().doubleValue();
    };
  }

  private int readInt() throws IOException {
    long value = readLong();
    if (value != (int) value) {
      throw expected("a whole number of 32 bits");
    }
    return (int) value;
  }

  private long readLong() throws IOException {
    if (json.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      return json.getLongValue();
    }
    try {
      return readDecimal().longValueExact();
    } catch (ArithmeticException e) {
      throw expected("a whole number");
    }
  }

  private BigDecimal readDecimal() throws IOException {
    json.streamReadConstraints().validateFPLength(json.getTextLength());
    try {
      return new BigDecimal(json.getText());
    } catch (NumberFormatException e) {
      throw expected("a number");
    }
  }

  private String readString() throws IOException {
    if (!json.hasToken(JsonToken.VALUE_STRING) && !json.currentToken().isNumeric()) {
      throw expected("a string");
    }
    return json.getText();
  }

  private ByteString readBytes() throws IOException {
    require(JsonToken.VALUE_STRING, "Base64");
    try {
      String standard = json.getText().replace('-', '+').replace('_', '/');
      return ByteString.copyFrom(Base64.getDecoder().decode(standard));
    } catch (IllegalArgumentException e) {
      throw expected("Base64");
    }
  }

  private EnumValueDescriptor readConstant(FieldDescriptor field) throws IOException {
    EnumValueDescriptor constant =
        json.currentToken().isNumeric()
            ? field.getEnumType().findValueByNumber(readInt())
            : field.getEnumType().findValueByName(json.getText());
    if (constant == null) {
      throw expected("a value of " + field.getEnumType().getName());
    }
    return constant;
  }

  private void require(JsonToken token, String description) throws IOException {
    if (!json.hasToken(token)) {
      throw expected(description);
    }
  }

  private JsonParseException expected(String description) throws IOException {
    String path = json.getParsingContext().pathAsPointer().toString();
    String place = path.isEmpty() ? "" : " at " + path;
    return new JsonParseException(
        json, "expected " + description + place + ", found " + quoted(json.getText()));
  }

  private static String quoted(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }
}
