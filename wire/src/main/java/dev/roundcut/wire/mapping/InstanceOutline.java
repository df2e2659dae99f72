package dev.roundcut.wire.mapping;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.model.instance.ConstraintData;
import dev.roundcut.engine.model.instance.CoordinateData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.engine.model.instance.MatrixData;
import dev.roundcut.engine.model.instance.PairData;
import dev.roundcut.engine.model.instance.SpaceData;
import java.util.StringJoiner;

/** The shape of an instance in the contract's words, with nothing that the user wrote. */
public final class InstanceOutline {
  private InstanceOutline() {}

  /** Pairs of {@code key=value}, between blanks. */
  public static String of(Instance instance) {
    InstanceData rows = instance.rows();
    return "space=%s sites=%s constraints=%s"
        .formatted(kindOf(rows.space()), rows.space().siteCount(), kindsOf(rows.constraints()));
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
