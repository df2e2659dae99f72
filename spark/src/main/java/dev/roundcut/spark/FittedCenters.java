package dev.roundcut.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * What a model claims. It is saved as one row of Parquet, beside the parameters.
 *
 * @param columns those that the parameters named in the data. A stored model may lack the list: its
 *     column parameters are then all names, and none is a number
 */
@SuppressWarnings("ArrayRecordComponent") // Never written or compared.
record FittedCenters(
    double[][] centers,
    double cost,
    double lowerBound,
    Map<String, Double> measures,
    @Nullable List<String> columns)
    implements Serializable {
  private static final String SCHEMA =
      "centers array<array<double>>, cost double, lowerBound double, measures map<string, double>,"
          + " columns array<string>";

  FittedCenters {
    measures = Map.copyOf(measures);
  }

  int dimension() {
    return centers[0].length;
  }

  boolean hadColumn(String name) {
    return columns == null || columns.contains(name);
  }

  void save(SparkSession spark, String model) {
    Row row =
        RowFactory.create(
            centers,
            cost,
            lowerBound,
            CollectionConverters.asScala(measures),
            columns == null ? null : columns.toArray(String[]::new));
    spark
        .createDataFrame(List.of(row), StructType.fromDDL(SCHEMA))
        .write()
        .parquet(new Path(model, "data").toString());
  }

  static FittedCenters load(SparkSession spark, String model) {
    Row row = spark.read().schema(SCHEMA).parquet(new Path(model, "data").toString()).head();
    double[][] centers =
        row.<Seq<Double>>getList(0).stream()
            .map(
                center ->
                    CollectionConverters.asJava(center).stream().mapToDouble(x -> x).toArray())
            .toArray(double[][]::new);
    return new FittedCenters(
        centers,
        row.getDouble(1),
        row.getDouble(2),
        row.getJavaMap(3),
        row.isNullAt(4) ? null : List.copyOf(row.<String>getList(4)));
  }
}
