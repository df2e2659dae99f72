package dev.roundcut.spark.job;

import dev.roundcut.spark.RoundcutModel;
import dev.roundcut.spark.Verification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks what {@link SolveJob} wrote against the input. */
@Command(name = "verify", description = "Checks all that solve wrote under OUTPUT.")
final class VerifyJob implements Callable<Integer> {
  private static final int MOST_SHOWN = 10;

  private final Supplier<SparkSession> session;

  @Mixin final JobInput source = new JobInput();

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "The folder that solve wrote.")
  String output = "";

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  VerifyJob(Supplier<SparkSession> session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    SparkSession spark = session.get();
    RoundcutModel model = RoundcutModel.read().session(spark).load(output + "/model");
    Dataset<Row> data = source.read(spark);
    Verification verdict =
        model
            .setFeaturesCol(JobInput.FEATURES)
            .verify(data, spark.read().parquet(output + "/proof"));
    Optional<String> fault =
        verdict.valid()
            ? new Tables(spark, model, output).fault(source, data)
            : Optional.of(verdict.reason());
    String caveat = verdict.caveat().isEmpty() ? "" : " But " + verdict.caveat() + ".";
    Objects.requireNonNull(spec)
        .commandLine()
        .getOut()
        .println(
            fault.isEmpty()
                ? "The proof holds for " + problem(model) + ". " + SolveJob.describe(model) + caveat
                : "The proof is refused: " + fault.get());
    return fault.isEmpty() ? 0 : Main.REFUSED;
  }

  /** The model states the problem, so a reader must see which one was checked. */
  private static String problem(RoundcutModel model) {
    List<String> words = new ArrayList<>();
    words.add(model.getOrDefault(model.objective()));
    if (model.isDefined(model.k())) {
      words.add("k=" + model.getOrDefault(model.k()));
    }
    words.addAll(List.of(model.getOrDefault(model.parameters())));
    if (model.existingCount() > 0) {
      words.add("existing centres at " + existing(model));
    }
    words.add(model.getOrDefault(model.metric()));
    String weight = model.getOrDefault(model.weightCol());
    words.add(weight.isEmpty() ? "unweighted" : "weighted by " + weight);
    return String.join(", ", words);
  }

  private static String existing(RoundcutModel model) {
    int more = model.existingCount() - MOST_SHOWN;
    return Arrays.stream(model.clusterCenters())
        .limit(Math.min(MOST_SHOWN, model.existingCount()))
        .map(Object::toString)
        .collect(Collectors.joining(" ", "", more > 0 ? " and " + more + " more" : ""));
  }
}
