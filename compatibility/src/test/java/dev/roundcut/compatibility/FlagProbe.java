package dev.roundcut.compatibility;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Runs on the class path of one build, and prints what its commands take, one fact a line. It asks
 * the real parser, and runs no command.
 */
public final class FlagProbe {
  /** A flag that takes this takes any text, so what else it takes says nothing. */
  private static final String NONSENSE = "no such value";

  private final CommandLine root;
  private final List<String> values;

  private FlagProbe(CommandLine root, List<String> values) {
    this.root = root;
    this.values = values;
  }

  /** Takes a main class, and then the values to try on each flag. */
  public static void main(String[] args) throws ReflectiveOperationException {
    CommandLine root = commandLine(Class.forName(args[0]));
    new FlagProbe(root, List.of(args).subList(1, args.length)).describe(root, List.of());
  }

  private void describe(CommandLine line, List<String> path) {
    CommandSpec command = line.getCommandSpec();
    command.parser().collectErrors(true);
    String name = String.join(" ", append(List.of("roundcut"), path));
    print(name, "exists");
    for (PositionalParamSpec operand : command.positionalParameters()) {
      String subject = name + " operand " + operand.index().min();
      print(subject, "exists");
      if (operand.required()) {
        print(subject, "is required");
      }
    }
    for (OptionSpec option : command.options()) {
      if (option.required()) {
        print(name + " " + option.longestName(), "is required");
      }
      for (String flag : option.names()) {
        describe(option, name + " " + flag, append(path, List.of(flag)));
      }
    }
    line.getSubcommands().forEach((word, child) -> describe(child, append(path, List.of(word))));
  }

  private void describe(OptionSpec option, String subject, List<String> words) {
    print(subject, "exists");
    if (option.negatable()) {
      print(subject, "can be negated");
    }
    if (option.isMultiValue()) {
      print(subject, "can be repeated");
    }
    if (!option.splitRegex().isEmpty()) {
      print(subject, "splits at " + option.splitRegex());
    }
    if (option.completionCandidates() != null) {
      option.completionCandidates().forEach(value -> print(subject, "offers " + value));
    }
    String preset = option.defaultValueString(true);
    for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
      if (variable.getKey().startsWith("ROUNDCUT_") && variable.getValue().equals(preset)) {
        print(subject, "defaults to " + variable.getKey());
      }
    }
    if (option.arity().min() == 0) {
      print(subject, "needs no value");
    } else if (!values.isEmpty()) {
      boolean anyText = accepts(words, NONSENSE);
      values.stream()
          .filter(value -> anyText || accepts(words, value))
          .forEach(value -> print(subject, (anyText ? "passes on " : "accepts ") + value));
    }
  }

  private boolean accepts(List<String> words, String value) {
    String[] arguments = append(words, List.of(value)).toArray(String[]::new);
    return root.parseArgs(arguments).asCommandLineList().stream()
        .flatMap(line -> line.getParseResult().errors().stream())
        .allMatch(MissingParameterException.class::isInstance);
  }

  /** Calls the main class's one static method that builds the parser, whatever that needs. */
  private static CommandLine commandLine(Class<?> main) throws ReflectiveOperationException {
    Method builder =
        Arrays.stream(main.getDeclaredMethods())
            .filter(method -> Modifier.isStatic(method.getModifiers()) && !method.isSynthetic())
            .filter(method -> method.getReturnType() == CommandLine.class)
            .findFirst()
            .orElseThrow(() -> new NoSuchMethodException(main + " builds no CommandLine"));
    builder.setAccessible(true);
    Object[] blanks =
        Arrays.stream(builder.getParameterTypes())
            .map(type -> type == String.class ? "" : null)
            .toArray();
    return (CommandLine) builder.invoke(null, blanks);
  }

  private static List<String> append(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static void print(String subject, String fact) {
    System.out.println(subject + ": " + fact);
  }
}
