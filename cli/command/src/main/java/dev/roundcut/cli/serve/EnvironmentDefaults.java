package dev.roundcut.cli.serve;

import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import com.google.common.primitives.Primitives;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Reads {@code --max-calls} from {@code ROUNDCUT_SERVE_MAX_CALLS}, and so on. The prefix keeps the
 * server's settings apart from a client's, and from the {@code ROUNDCUT_PORT} that Kubernetes sets
 * for a service of that name.
 */
final class EnvironmentDefaults implements IDefaultValueProvider {
  private static final String PREFIX = "ROUNDCUT_SERVE_";

  /** The variables with the prefix that set nothing, as a misspelt one does. */
  static List<String> unknownVariables(CommandSpec command) {
    List<String> known = command.options().stream().map(EnvironmentDefaults::variable).toList();
    return System.getenv().keySet().stream()
        .filter(name -> name.startsWith(PREFIX) && !known.contains(name))
        .sorted()
        .toList();
  }

  @Override
  public @Nullable String defaultValue(ArgSpec argument) {
    if (!(argument instanceof OptionSpec option) || option.usageHelp() || option.versionHelp()) {
      return null;
    }
    String value = Strings.emptyToNull(System.getenv(variable(option)));
    boolean numeric = Number.class.isAssignableFrom(Primitives.wrap(option.type()));
    // picocli's own message would blame a flag that nobody gave.
    if (value != null && numeric && Longs.tryParse(value) == null) {
      throw new ParameterException(
          option.command().commandLine(),
          variable(option) + " is '" + value + "'; give a whole number");
    }
    return value;
  }

  private static String variable(OptionSpec option) {
    return PREFIX + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
  }
}
