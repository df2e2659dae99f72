package dev.roundcut.wire.mapping;

import com.google.protobuf.Message;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Copies repeated fields without boxing, and refuses what this release cannot read. */
final class Fields {
  private Fields() {}

  static double[] doubles(int count, IntToDoubleFunction field) {
    double[] values = new double[count];
    Arrays.setAll(values, field);
    return values;
  }

  static int[] ints(int count, IntUnaryOperator field) {
    int[] values = new int[count];
    Arrays.setAll(values, field);
    return values;
  }

  static void addDoubles(double[] values, DoubleConsumer field) {
    for (double value : values) {
      field.accept(value);
    }
  }

  static void addInts(int[] values, IntConsumer field) {
    for (int value : values) {
      field.accept(value);
    }
  }

  /** Skipping a field from a later release would prove something of another problem. */
  static void requireKnown(Message message, String field) {
    if (!message.getUnknownFields().isEmpty()) {
      throw new InvalidInputException(
          field,
          "it has a field numbered "
              + message.getUnknownFields().asMap().keySet().iterator().next()
              + ", which this release does not know; leave it out, or use a newer Roundcut");
    }
  }

  static InvalidInputException unknownValue(String field, int number) {
    return new InvalidInputException(
        field, "it is " + number + ", which names nothing; give one of the enum's values");
  }
}
