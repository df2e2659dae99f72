package dev.roundcut.spi.contract;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Random values for an objective's parameters. An optional one is left out half the time. */
final class SampledArguments implements Arguments {
  private final Map<String, List<Double>> values = new TreeMap<>();

  SampledArguments(
      List<Parameter> parameters, int clients, Random random, ToDoubleFunction<String> sampler) {
    for (Parameter parameter : parameters) {
      boolean isGiven = parameter.required() || random.nextBoolean();
      if (isGiven || parameter.defaultValue().isPresent()) {
        List<Double> entries = new ArrayList<>();
        for (int i = parameter.kind() == Parameter.Kind.COLUMN ? clients : 1; i > 0; i--) {
          entries.add(
              isGiven
                  ? sampler.applyAsDouble(parameter.name())
                  : parameter.defaultValue().getAsDouble());
        }
        values.put(parameter.name(), entries);
      }
    }
  }

  @Override
  public boolean has(String name) {
    return values.containsKey(name);
  }

  @Override
  public int integer(String name) {
    return (int) number(name);
  }

  @Override
  public double number(String name) {
    return column(name)[0];
  }

  @Override
  public double[] column(String name) {
    return Objects.requireNonNull(values.get(name), () -> name + " has no value").stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
