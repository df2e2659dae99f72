package dev.roundcut.cli.command;

import dev.roundcut.cli.connect.Connection;
import dev.roundcut.cli.connect.ConnectionOptions;
import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.v1.Objective;
import dev.roundcut.v1.Parameter;
import dev.roundcut.v1.ParameterKind;
import dev.roundcut.v1.Problem;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to minimise. They know no objective: the server describes each. */
final class ObjectiveOptions {
  static final String K = "k";

  @Option(
      names = "--objective",
      paramLabel = "OBJECTIVE",
      completionCandidates = BuiltInNames.class,
      description = "What to minimise: one of the objectives below. Required.")
  private @Nullable String name;

  @Option(
      names = "-k",
      paramLabel = "N",
      converter = CenterCounts.Converter.class,
      description = "The most centres that may open. To solve for each of a range: 2..20.")
  private @Nullable CenterCounts counts;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description =
          "A parameter of the objective, such as outliers=10 or radius=COLUMN. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  /** The chosen objective among those offered. Faults show here, before a large file is read. */
  Objective choose(List<Objective> offered) {
    Objective objective = among(offered).orElseThrow(() -> notAmong(offered));
    List<String> known = objective.getParametersList().stream().map(Parameter::getName).toList();
    for (String given : parameters().keySet()) {
      if (!known.contains(given)) {
        throw new BadInputException(
            flagOf(given)
                + ": unknown parameter of "
                + objective.getName()
                + ", which takes "
                + (known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
    return objective;
  }

  /** The columns of the input that the parameters name. */
  Set<String> columns(Objective objective) {
    Map<String, String> given = parameters();
    Set<String> columns = new LinkedHashSet<>();
    for (Parameter parameter : objective.getParametersList()) {
      String column = given.get(parameter.getName());
      if (column != null && mayNameColumn(parameter, column)) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** A bare number names a column by its position, unless the parameter takes it as a value. */
  private static boolean mayNameColumn(Parameter parameter, String value) {
    return parameter.getKind() == ParameterKind.PARAMETER_KIND_COLUMN
        && (!parameter.getOrNumber() || Double.isNaN(Numeral.strict(value)));
  }

  /** The problem without its instance. A sweep's is that of its first k. */
  Problem.Builder problem(Objective objective, OptionalInt defaultK) {
    Problem.Builder problem =
        Problem.newBuilder().setObjective(objective.getName()).putAllParameters(parameters());
    boolean takesK = objective.getParametersList().stream().anyMatch(p -> p.getName().equals(K));
    if (takesK && defaultK.isPresent() && !problem.containsParameters(K)) {
      problem.putParameters(K, Integer.toString(defaultK.getAsInt()));
    }
    return problem;
  }

  /** The values of k to sweep; empty for a single solve. */
  List<Integer> sweep() {
    return counts != null && counts.isSweep() ? counts.values() : List.of();
  }

  static String flagOf(String parameter) {
    return parameter.equals(K) ? "-k" : "--param " + parameter;
  }

  /** The objective that the flags name, if it is offered. */
  Optional<Objective> among(List<Objective> offered) {
    return offered.stream().filter(objective -> objective.getName().equals(name)).findFirst();
  }

  private BadInputException notAmong(List<Objective> offered) {
    return new BadInputException(
        (name == null ? "--objective is missing" : "--objective: unknown objective '" + name + "'")
            + "; choose one of "
            + String.join(", ", offered.stream().map(Objective::getName).toList()));
  }

  private Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    if (counts != null) {
      parameters.put(K, Integer.toString(counts.first()));
    }
    for (String assignment : assignments) {
      int sign = assignment.indexOf('=');
      if (sign < 1) {
        throw new BadInputException("--param " + assignment + ": write it as NAME=VALUE");
      }
      String key = assignment.substring(0, sign).strip();
      if (parameters.put(key, assignment.substring(sign + 1).strip()) != null) {
        throw new BadInputException(flagOf(key) + " is given twice; give it once");
      }
    }
    return parameters;
  }

  /** The objectives that the shell completes. */
  static final class BuiltInNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      try (Connection connection = new ConnectionOptions().open()) {
        return connection.objectives().stream().map(Objective::getName).toList().iterator();
      }
    }
  }
}
