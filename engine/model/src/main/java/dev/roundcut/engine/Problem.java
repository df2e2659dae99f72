package dev.roundcut.engine;

import dev.roundcut.engine.model.Numbers;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An objective's name, its parameters and an instance. Immutable. */
public final class Problem {
  private final String objective;
  private final Instance instance;
  private final Map<String, String> parameters;

  private Problem(String objective, Instance instance, Map<String, String> parameters) {
    this.objective = Objects.requireNonNull(objective);
    this.instance = Objects.requireNonNull(instance);
    this.parameters = Collections.unmodifiableMap(parameters);
  }

  /** A problem with no parameter set yet. */
  public static Problem of(String objective, Instance instance) {
    return new Problem(objective, instance, Map.of());
  }

  /** This problem with a number for a parameter. */
  public Problem with(String name, double value) {
    return with(name, Numbers.show(value));
  }

  /** This problem with a parameter as text: a number in decimal, or the name of a column. */
  public Problem with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(parameters);
    changed.put(name, Objects.requireNonNull(value));
    return new Problem(objective, instance, changed);
  }

  /** The objective's name. */
  public String objective() {
    return objective;
  }

  /** The clients. */
  public Instance instance() {
    return instance;
  }

  /** The parameters that are set, by name. */
  public Map<String, String> parameters() {
    return parameters;
  }
}
