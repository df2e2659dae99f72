package dev.roundcut.cli.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.protobuf.UnknownFieldSet;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Instance;
import org.junit.jupiter.api.Test;

/** This release refuses a field of a later one in the words that the older release uses. */
class OlderServerTest {
  private static final int LATER_FIELD = 99;

  @Test
  void aRefusalByNumberNamesTheFlagsInUse() {
    Call.Builder call = withLaterField();
    instanceOf(call).getConstraintsBuilder().addExistingSites(0).addMaxDistances(5);

    assertThat(failureOf(call))
        .hasMessageContaining("older Roundcut, which does not know --existing or --max-distance;")
        .matches(failure -> failure.isBadInput() && failure.field().isEmpty());
  }

  @Test
  void aRefusalThatNoFlagExplainsStaysAsItIs() {
    assertThat(failureOf(withLaterField())).hasMessageContaining("field numbered " + LATER_FIELD);
  }

  private static Call.Builder withLaterField() {
    Call.Builder call = ClientFixtures.endless(3).toBuilder();
    UnknownFieldSet.Field value = UnknownFieldSet.Field.newBuilder().addVarint(1).build();
    instanceOf(call)
        .setUnknownFields(UnknownFieldSet.newBuilder().addField(LATER_FIELD, value).build());
    return call;
  }

  private static Instance.Builder instanceOf(Call.Builder call) {
    return call.getSolveBuilder().getProblemBuilder().getInstanceBuilder();
  }

  private static CallFailure failureOf(Call.Builder call) {
    try (Connection connection = ClientFixtures.open()) {
      return catchThrowableOfType(
          CallFailure.class, () -> connection.run(call.build(), progress -> {}));
    }
  }
}
