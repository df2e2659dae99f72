package dev.roundcut.spark.job;

import dev.roundcut.spark.InfeasibleException;
import java.io.PrintWriter;
import java.util.function.Supplier;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;

/** The spark-submit job. Its exit status is that of the command line. */
@CommandLine.Command(
    name = "roundcut-spark",
    description = "Clusters a data set on Spark, and proves how good the centres are.")
public final class Main {
  static final int REFUSED = 1;
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int INFEASIBLE = 3;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    int status =
        commandLine(() -> SparkSession.builder().appName("roundcut").getOrCreate())
            .execute(arguments);
    SparkSession.getDefaultSession().foreach(Main::stop);
    // A cluster manager takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static CommandLine commandLine(Supplier<SparkSession> spark) {
    return new CommandLine(new Main())
        .addSubcommand(new SolveJob(spark))
        .addSubcommand(new VerifyJob(spark))
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, line, parsed) -> report(failure, line.getErr()));
  }

  private static boolean stop(SparkSession spark) {
    spark.stop();
    return true;
  }

  private static int report(Exception failure, PrintWriter errors) {
    int status =
        failure instanceof InfeasibleException
            ? INFEASIBLE
            : failure instanceof IllegalArgumentException || isAboutFiles(failure)
                ? BAD_INPUT
                : FAILED;
    if (status == FAILED) {
      failure.printStackTrace(errors);
    }
    errors.println("roundcut: " + failure.getMessage());
    Throwable cause = failure.getCause();
    for (; cause != null && isAboutFiles(failure); cause = cause.getCause()) {
      errors.println("  " + cause.getMessage());
    }
    errors.flush();
    return status;
  }

  private static boolean isAboutFiles(Exception failure) {
    return failure instanceof SparkThrowable known
        && String.valueOf(known.getCondition())
            .matches("PATH_NOT_FOUND|UNABLE_TO_INFER_SCHEMA|(FAILED_READ_FILE|CANNOT_READ_FILE).*");
  }
}
