package dev.roundcut.cli.command;

import dev.roundcut.cli.answer.FigureText;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.v1.Objective;
import dev.roundcut.v1.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An objective's schema, in terms of the command line's flags. */
final class ObjectiveText {
  private ObjectiveText() {}

  /** The name, and below it the objective and each parameter in words. */
  static List<String> inFull(Objective objective) {
    List<String> lines = new ArrayList<>(Terminal.wrap("", objective.getName()));
    lines.addAll(Terminal.wrap("  ", objective.getDescription()));
    for (Parameter parameter : objective.getParametersList()) {
      lines.addAll(Terminal.wrap("    ", flag(parameter) + "  (" + range(parameter) + ")"));
      lines.addAll(Terminal.wrap("        ", parameter.getDescription()));
    }
    return lines;
  }

  /** The flags that the objective takes, with the optional ones in brackets. */
  static String synopsis(Objective objective) {
    return objective.getParametersList().stream()
        .map(parameter -> parameter.getRequired() ? flag(parameter) : "[" + flag(parameter) + "]")
        .collect(Collectors.joining(" "));
  }

  private static String flag(Parameter parameter) {
    String flag = ObjectiveOptions.flagOf(parameter.getName());
    String value =
        switch (parameter.getKind()) {
          case PARAMETER_KIND_INTEGER -> "N";
          case PARAMETER_KIND_COLUMN -> parameter.getOrNumber() ? "NUMBER|COLUMN" : "COLUMN";
          default -> "NUMBER";
        };
    return flag + (flag.startsWith("--") ? "=" : " ") + value;
  }

  private static String range(Parameter parameter) {
    List<String> facts = new ArrayList<>();
    if (parameter.hasDefaultValue()) {
      facts.add("default " + FigureText.amount(parameter.getDefaultValue()));
    } else {
      facts.add(parameter.getRequired() ? "required" : "optional");
    }
    if (parameter.hasMinimum()) {
      facts.add("at least " + FigureText.amount(parameter.getMinimum()));
    }
    if (parameter.getName().equals(ObjectiveOptions.K) && parameter.getMinimum() == 1) {
      facts.add("may be 0 with --existing");
    }
    if (parameter.hasMaximum()) {
      facts.add("at most " + FigureText.amount(parameter.getMaximum()));
    }
    return String.join("; ", facts);
  }
}
