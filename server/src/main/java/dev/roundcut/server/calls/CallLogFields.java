package dev.roundcut.server.calls;

import dev.roundcut.engine.Problem;
import dev.roundcut.wire.mapping.InstanceOutline;
import io.grpc.Context;
import java.util.Objects;

/** What a log may say of a call's work: nothing that the user wrote. Thread-safe. */
public final class CallLogFields {
  private static final Context.Key<CallLogFields> KEY = Context.key("roundcut-summary");

  private volatile String text = "";

  static CallLogFields current() {
    return Objects.requireNonNullElseGet(KEY.get(), CallLogFields::new);
  }

  /** A context in which a call fills this summary. */
  public Context addTo(Context context) {
    return context.withValue(KEY, this);
  }

  /** Pairs of {@code key=value}, each after a blank; empty unless the engine gave an answer. */
  public String text() {
    return text;
  }

  // The engine has answered, so the objective's name is a plugin's, not any text of the user's.
  void note(Problem problem, String outcome) {
    text =
        " objective=%s rows=%s outcome=%s %s"
            .formatted(
                problem.objective(),
                problem.instance().size(),
                outcome,
                InstanceOutline.of(problem.instance()));
  }
}
