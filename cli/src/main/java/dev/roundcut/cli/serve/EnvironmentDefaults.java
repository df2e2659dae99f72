package dev.roundcut.cli.serve;

import com.google.common.base.Strings;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Reads {@code --max-calls} from {@code ROUNDCUT_SERVE_MAX_CALLS}, and so on. The prefix keeps the
 * server's settings apart from a client's, and from the {@code ROUNDCUT_PORT} that Kubernetes sets
 * for a service of that name.
 */
final class EnvironmentDefaults implements IDefaultValueProvider {
  @Override
  public @Nullable String defaultValue(ArgSpec argument) {
    if (!(argument instanceof OptionSpec option) || option.usageHelp() || option.versionHelp()) {
      return null;
    }
    String name = option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
    return Strings.emptyToNull(System.getenv("ROUNDCUT_SERVE_" + name));
  }
}
