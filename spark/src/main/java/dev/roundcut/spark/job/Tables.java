package dev.roundcut.spark.job;

import dev.roundcut.spark.RoundcutModel;
import dev.roundcut.spark.problem.ColumnLookup;
import dev.roundcut.spark.problem.Folders;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;

/** The tables that show a model's answer: its centres, and the centre of each row. */
record Tables(SparkSession spark, RoundcutModel model, String output) {
  private static final String LABEL = "roundcut_label";
  private static final String EXISTING = "existing";

  void write(Dataset<Row> data) {
    model.transform(data).drop(JobInput.FEATURES).write().parquet(output + "/assignments");
    centers().coalesce(1).write().parquet(output + "/centers");
  }

  /** How the tables on disk differ from the model's. One that was removed is passed over. */
  Optional<String> fault(JobInput source, Dataset<Row> data) {
    return stored("centers")
        .flatMap(this::misplaced)
        .or(() -> stored("assignments").flatMap(found -> misassigned(source.with(found), data)));
  }

  /** A stored table may lack the column that marks existing centres, if there are none. */
  private Optional<String> misplaced(Dataset<Row> found) {
    boolean marked = List.of(found.columns()).contains(EXISTING);
    Column existing = marked ? functions.col(EXISTING) : functions.lit(false).as(EXISTING);
    return difference(
        "centers",
        found.select(functions.col("center"), functions.col("coordinates"), existing),
        centers());
  }

  private Optional<String> misassigned(Dataset<Row> found, Dataset<Row> data) {
    String label = model.getOrDefault(model.predictionCol());
    return difference(
        "assignments",
        found.select(functions.col(JobInput.FEATURES), ColumnLookup.number(found.schema(), label)),
        model
            .copy(ParamMap.empty())
            .setPredictionCol(LABEL)
            .transform(data)
            .select(functions.col(JobInput.FEATURES), functions.col(LABEL).cast("double")));
  }

  private Optional<Dataset<Row>> stored(String table) {
    return Optional.of(output + "/" + table)
        .filter(folder -> Folders.exists(spark, folder))
        .map(folder -> spark.read().parquet(folder));
  }

  private static Optional<String> difference(String table, Dataset<Row> found, Dataset<Row> due) {
    Optional<String> extra =
        found.exceptAll(due).takeAsList(1).stream()
            .findFirst()
            .map(row -> table + " has the row " + row.json() + ", which the model does not give");
    long missing = extra.isPresent() ? 0 : due.count() - found.count();
    return missing > 0 ? Optional.of(table + " lacks " + missing + " of its rows") : extra;
  }

  private Dataset<Row> centers() {
    Vector[] centers = model.clusterCenters();
    List<Row> rows =
        IntStream.range(0, centers.length)
            .mapToObj(
                center ->
                    RowFactory.create(
                        center, centers[center].toArray(), center < model.existingCount()))
            .toList();
    return spark.createDataFrame(
        rows, StructType.fromDDL("center int, coordinates array<double>, existing boolean"));
  }
}
