package dev.roundcut.engine.model.result;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Shortfall;
import dev.roundcut.engine.Stats;
import dev.roundcut.engine.Termination;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** A result as data: the solver's checked one, or a claim that is yet to be verified. */
@SuppressWarnings("ArrayRecordComponent") // Copied on the way out, and never compared.
public record ResultData(
    Termination termination,
    List<Center> centers,
    int[] assignments,
    double[] loads,
    double cost,
    double lowerBound,
    double gap,
    OptionalDouble factor,
    Map<String, Double> measures,
    List<Integer> conflictingRows,
    Optional<Shortfall> shortfall,
    Stats stats,
    CertificateData certificate)
    implements Result {
  public ResultData {
    centers = List.copyOf(centers);
    measures = Collections.unmodifiableMap(new TreeMap<>(measures));
    conflictingRows = List.copyOf(conflictingRows);
  }

  @Override
  public int[] assignments() {
    return assignments.clone();
  }

  @Override
  public double[] loads() {
    return loads.clone();
  }

  @Override
  public String toString() {
    return "%s: %d centres, cost %s, lower bound %s"
        .formatted(termination, centers.size(), cost, lowerBound);
  }
}
