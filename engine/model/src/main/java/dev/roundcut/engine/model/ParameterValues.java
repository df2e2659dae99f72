package dev.roundcut.engine.model;

import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Parameter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A problem's parameters, read and checked against the objective's schema. */
final class ParameterValues {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private final Map<String, Double> numbers = new HashMap<>();
  private final Map<String, double[]> columns = new TreeMap<>();

  ParameterValues(
      String objective, List<Parameter> schema, Map<String, String> given, InstanceData rows) {
    List<String> names = schema.stream().map(Parameter::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        String known = names.isEmpty() ? "none" : String.join(", ", names);
        throw new InvalidInputException(
            field(name), "unknown parameter '" + name + "'; " + objective + " takes " + known);
      }
    }
    for (Parameter parameter : schema) {
      String name = parameter.name();
      String text = given.get(name);
      if (text == null && parameter.required()) {
        throw new InvalidInputException(
            field(name),
            "it is missing; " + objective + " needs " + name + ": " + parameter.description());
      } else if (text == null) {
        parameter.defaultValue().ifPresent(value -> numbers.put(name, value));
      } else if (parameter.kind() == Parameter.Kind.COLUMN
          && (rows.columns().containsKey(text) || !parameter.acceptsNumber() || !isNumber(text))) {
        columns.put(name, column(parameter, text, rows));
      } else {
        numbers.put(name, number(parameter, text));
      }
    }
  }

  /** The columns that parameters name. Rows that differ in one are different clients. */
  List<double[]> columnsInUse() {
    return List.copyOf(columns.values());
  }

  Arguments argumentsFor(Space clients) {
    return new Arguments() {
      @Override
      public boolean has(String name) {
        return numbers.containsKey(name) || columns.containsKey(name);
      }

      @Override
      public int integer(String name) {
        return (int) number(name);
      }

      @Override
      public double number(String name) {
        Double value = numbers.get(name);
        if (value == null) {
          throw new IllegalArgumentException("the parameter " + name + " has no value");
        }
        return value;
      }

      @Override
      public double[] column(String name) {
        double[] byRow = columns.get(name);
        double[] byClient = new double[clients.size()];
        Arrays.setAll(byClient, v -> byRow == null ? number(name) : byRow[clients.firstRow(v)]);
        return byClient;
      }
    };
  }

  static boolean isNumber(String text) {
    return DECIMAL.matcher(text.strip()).matches();
  }

  private static double number(Parameter parameter, String text) {
    String field = field(parameter.name());
    if (!isNumber(text)) {
      throw new InvalidInputException(field, "it is '" + text + "'; give a number, such as 3");
    }
    double value = Double.parseDouble(text);
    if (parameter.kind() == Parameter.Kind.INTEGER && value != (int) value) {
      throw new InvalidInputException(
          field, "it is " + text + "; give a whole number up to " + Integer.MAX_VALUE);
    }
    requireInRange(parameter, value, field, -1);
    return value;
  }

  private static double[] column(Parameter parameter, String name, InstanceData rows) {
    double[] values = rows.columns().get(name);
    if (values == null) {
      String known = rows.columns().isEmpty() ? "none" : String.join(", ", rows.columns().keySet());
      throw new InvalidInputException(
          field(parameter.name()),
          "there is no column '%s'; %sname one of the instance's columns: %s"
              .formatted(name, parameter.acceptsNumber() ? "give a number, or " : "", known));
    }
    String field = "problem.instance.columns." + name;
    for (int row = 0; row < values.length; row++) {
      requireInRange(parameter, values[row], field, row);
    }
    return values;
  }

  private static void requireInRange(Parameter parameter, double value, String field, int row) {
    double least = parameter.minimum().orElse(-Double.MAX_VALUE);
    double most = parameter.maximum().orElse(Double.MAX_VALUE);
    if (!(value >= least && value <= most)) {
      String fix =
          !Double.isFinite(value)
              ? "a finite number"
              : value < least ? "at least " + Numbers.show(least) : "at most " + Numbers.show(most);
      throw new InvalidInputException(
          field, row, parameter.name() + " is " + Numbers.show(value) + "; give " + fix);
    }
  }

  private static String field(String name) {
    return "problem.parameters." + name;
  }
}
