package dev.roundcut.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one session of all tests: two threads, and a second attempt for each task. */
public final class LocalSpark {
  public static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2,2]")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          // The stricter serializer. The example runs on the default one.
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .getOrCreate();

  private LocalSpark() {}

  /** Each row is its coordinates, then its weight w, then its entry in the column c. */
  static Dataset<Row> frame(List<double[]> rows) {
    return SPARK.createDataFrame(
        rows.stream()
            .map(
                row ->
                    RowFactory.create(
                        Arrays.copyOf(row, row.length - 2),
                        row[row.length - 2],
                        row[row.length - 1]))
            .toList(),
        StructType.fromDDL("features array<double>, w double, c double"));
  }
}
