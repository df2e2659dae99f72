package dev.roundcut.spark.job;

import dev.roundcut.spark.problem.ClientReader;
import dev.roundcut.spark.problem.ColumnLookup;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input files, and where their coordinates are. */
final class JobInput {
  /** The column that holds the coordinates while the job runs. */
  static final String FEATURES = "roundcut_features";

  /** Centres gather on the driver and travel with every task, so a table of clients is refused. */
  private static final int MOST_CENTERS = 100_000;

  @Parameters(index = "0", paramLabel = "INPUT", description = "A file, a folder or a glob.")
  String path = "";

  @Option(
      names = "--format",
      paramLabel = "csv|parquet",
      description = "Default: csv if the names of the files say so.")
  @Nullable String format;

  @Option(
      names = "--columns",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "The coordinates: columns of numbers, or one vector or array.")
  List<String> columns = List.of();

  @Option(names = "--delimiter", paramLabel = "TEXT", description = "Of CSV. Default: a comma.")
  String delimiter = ",";

  /** The rows with all their columns, and with {@link #FEATURES}. */
  Dataset<Row> read(SparkSession spark) {
    return with(isCsv(spark) ? csv(spark, path) : spark.read().parquet(path));
  }

  /** The coordinates in a small table that has the input's columns, in the order of its rows. */
  double[][] readCenters(SparkSession spark, String table, String flag) {
    boolean isCsv = "csv".equals(format) || isNamedCsv(spark, table);
    Dataset<Row> data = isCsv ? csv(spark, table) : spark.read().parquet(table);
    List<Row> rows;
    try {
      rows = with(data).select(FEATURES).takeAsList(MOST_CENTERS + 1);
    } catch (InvalidInputException fault) {
      throw new InvalidInputException(flag + " " + table, fault.field() + ": " + fault.fault());
    }
    if (rows.isEmpty() || rows.size() > MOST_CENTERS) {
      throw new InvalidInputException(
          flag + " " + table,
          "it has %s rows; give 1 to %d centres"
              .formatted(rows.isEmpty() ? "no" : "too many", MOST_CENTERS));
    }
    double[][] centers = new double[rows.size()][];
    for (int row = 0; row < centers.length; row++) {
      Object features = rows.get(row).get(0);
      centers[row] =
          features == null ? new double[] {Double.NaN} : ClientReader.coordinates(features);
      if (!Arrays.stream(centers[row]).allMatch(Double::isFinite)) {
        throw new InvalidInputException(
            flag + " " + table,
            "its centre %d is at %s; give finite numbers in %s"
                .formatted(row + 1, Arrays.toString(centers[row]), String.join(", ", columns)));
      }
    }
    return centers;
  }

  /** Adds {@link #FEATURES} to rows that have the input's columns. */
  Dataset<Row> with(Dataset<Row> data) {
    ColumnLookup.requireFree(data.schema(), FEATURES);
    if (columns.size() == 1 && ColumnLookup.holdsFeatures(data.schema(), columns.get(0))) {
      return data.withColumn(FEATURES, ColumnLookup.features(data.schema(), columns.get(0)));
    }
    Column[] axes =
        columns.stream()
            .map(name -> ColumnLookup.number(data.schema(), name))
            .toArray(Column[]::new);
    return data.withColumn(FEATURES, functions.array(axes));
  }

  /** Every field stays text. A ragged row, or a file with another header, is an error. */
  private Dataset<Row> csv(SparkSession spark, String files) {
    spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    return spark
        .read()
        .option("header", true)
        .option("sep", delimiter)
        .option("escape", "\"")
        .option("enforceSchema", false)
        .option("mode", "FAILFAST")
        .csv(files);
  }

  private boolean isCsv(SparkSession spark) {
    if (format == null) {
      return isNamedCsv(spark, path);
    }
    if (!format.equals("csv") && !format.equals("parquet")) {
      throw new InvalidInputException(
          "--format",
          "it is '"
              + format
              + "'; give csv or parquet, and solve a matrix, pairs or edges on one machine");
    }
    return format.equals("csv");
  }

  private static boolean isNamedCsv(SparkSession spark, String files) {
    return Arrays.stream(spark.read().text(files).inputFiles())
        .anyMatch(file -> file.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.\\w+)?"));
  }
}
