package dev.roundcut.cli.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.Struct;
import com.google.protobuf.util.JsonFormat;
import dev.roundcut.v1.Proof;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The streams against protobuf's own JsonFormat, on proofs with random values in random fields. */
class MessageJsonTest {
  private final Random random = new Random(1);

  @Test
  void writesWhatJsonFormatWrites() throws IOException {
    for (int trial = 0; trial < 200; trial++) {
      Proof proof = (Proof) filled(Proof.newBuilder());
      String reference = JsonFormat.printer().alwaysPrintFieldsWithNoPresence().print(proof);

      assertThat(tree(write(proof))).isEqualTo(tree(reference));
    }
  }

  @Test
  void readsEverySpellingExactly() throws IOException {
    for (int trial = 0; trial < 200; trial++) {
      Proof proof = (Proof) filled(Proof.newBuilder());
      JsonFormat.Printer other =
          JsonFormat.printer().preservingProtoFieldNames().printingEnumsAsInts();

      assertThat(read(write(proof))).isEqualTo(proof);
      assertThat(read(other.print(proof))).isEqualTo(proof);
    }
  }

  @Test
  void readsWhatPythonSaves() throws IOException {
    Proof proof =
        read(
            "{\"problem\": {\"objective\": \"caf\\u00e9\"}, \"result\": {\"cost\": 1e+22,"
                + " \"gap\": 1e-07, \"lowerBound\": 3, \"factor\": null, \"assignments\": [1.0],"
                + " \"measures\": {\"stretch\": Infinity}}}");

    assertThat(proof.getProblem().getObjective()).isEqualTo("caf\u00e9");
    assertThat(proof.getResult().getCost()).isEqualTo(1e22);
    assertThat(proof.getResult().getGap()).isEqualTo(1e-7);
    assertThat(proof.getResult().hasFactor()).isFalse();
    assertThat(proof.getResult().getAssignmentsList()).containsExactly(1);
    assertThat(proof.getResult().getMeasuresOrThrow("stretch")).isInfinite();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"result": {"cots": 1}}                                 | no field 'cots'
          {"result": {"lowerBound": 1, "lower_bound": 2}}         | given twice
          {"result": {"assignments": [0.5]}}                      | /result/assignments/0
          {"result": {"assignments": [4294967296]}}               | 32 bits
          {"result": {"termination": "DONE"}}                     | a value of Termination
          {"problem": {"instance": {"points": {}, "matrix": {}}}} | cannot stand beside
          {"result": {"cost": 1                                   | cut short
          {} {}                                                   | the end of the file
          """)
  void refusesWhatItWouldHaveToGuess(String text, String words) {
    assertThatIOException().isThrownBy(() -> read(text)).withMessageContaining(words);
  }

  @Test
  void aDamagedFileIsReadOrRefusedWithItsPlace() throws IOException {
    String signs = "{}[]\",:-.e0n \\";
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder(write(filled(Proof.newBuilder())));
      text.setCharAt(random.nextInt(text.length()), signs.charAt(random.nextInt(signs.length())));
      try {
        read(text.toString());
      } catch (IOException e) {
        assertThat(e).hasMessageStartingWith("line ");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  private Message filled(Message.Builder builder) {
    for (FieldDescriptor field : builder.getDescriptorForType().getFields()) {
      int count = random.nextInt(4);
      if (!field.isRepeated() && count > 0) {
        builder.setField(field, valueOf(field, builder));
      }
      for (int i = 0; field.isRepeated() && i < count; i++) {
        builder.addRepeatedField(field, valueOf(field, builder));
      }
    }
    return builder.build();
  }

  private Object valueOf(FieldDescriptor field, Message.Builder parent) {
    if (field.isMapField()) {
      Message.Builder entry = parent.newBuilderForField(field);
      field
          .getMessageType()
          .getFields()
          .forEach(part -> entry.setField(part, valueOf(part, entry)));
      return entry.build();
    }
    return switch (field.getJavaType()) {
      case DOUBLE -> Double.valueOf(Math.scalb(random.nextGaussian(), random.nextInt(-1074, 1030)));
      case INT -> Integer.valueOf(random.nextInt());
      case LONG -> Long.valueOf(random.nextLong());
      case BOOLEAN -> Boolean.valueOf(random.nextBoolean());
      case STRING -> "\"<\u00e9\n" + random.nextLong();
      case BYTE_STRING -> ByteString.copyFromUtf8("\u00ff~?" + random.nextInt());
      case ENUM -> field.getEnumType().getValues().get(random.nextInt(3));
      default -> filled(parent.newBuilderForField(field));
    };
  }

  private static Struct tree(String json) throws IOException {
    Struct.Builder tree = Struct.newBuilder();
    JsonFormat.parser().merge(json, tree);
    return tree.build();
  }

  private static String write(Message message) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MessageWriter.writeLine(message, out);
    return out.toString(UTF_8);
  }

  private static Proof read(String json) throws IOException {
    Proof.Builder proof = Proof.newBuilder();
    MessageReader.read(new ByteArrayInputStream(json.getBytes(UTF_8)), proof);
    return proof.build();
  }
}
