package dev.roundcut.server.calls;

import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.instance.ConstraintData;
import dev.roundcut.engine.model.instance.CoordinateData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.engine.model.instance.MatrixData;
import dev.roundcut.engine.model.instance.PairData;
import dev.roundcut.engine.model.instance.SpaceData;
import io.grpc.Context;
import java.util.Objects;
import java.util.StringJoiner;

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
    InstanceData rows = problem.instance().rows();
    text =
        " objective=%s rows=%s outcome=%s space=%s sites=%s constraints=%s"
            .formatted(
                problem.objective(),
                rows.count(),
                outcome,
                kindOf(rows.space()),
                rows.space().siteCount(),
                kindsOf(rows.constraints()));
  }

  private static String kindOf(SpaceData space) {
    if (space instanceof CoordinateData) {
      return "points";
    }
    return space instanceof MatrixData ? "matrix" : space instanceof PairData ? "pairs" : "graph";
  }

  private static String kindsOf(ConstraintData constraints) {
    StringJoiner kinds = new StringJoiner(",").setEmptyValue("none");
    if (constraints.hasExisting()) {
      kinds.add("existing");
    }
    if (constraints.siteCosts().length > 0) {
      kinds.add("site-cost");
    }
    if (constraints.maxDistances().length > 0) {
      kinds.add("max-distance");
    }
    return kinds.toString();
  }
}
