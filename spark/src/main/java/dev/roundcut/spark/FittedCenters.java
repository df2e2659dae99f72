package dev.roundcut.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** What a model claims. It is saved as one row of Parquet, beside the parameters. */
@SuppressWarnings("ArrayRecordComponent") // Never written or compared.
record FittedCenters(
    double[][] centers, double cost, double lowerBound, Map<String, Double> measures)
    implements Serializable {
  private static final String SCHEMA =
      "centers array<array<double>>, cost double, lowerBound double, measures map<string, double>";

  FittedCenters {
    measures = Map.copyOf(measures);
  }

  int dimension() {
    return centers[0].length;
  }

  void save(SparkSession spark, String model) {
    Row row = RowFactory.create(centers, cost, lowerBound, CollectionConverters.asScala(measures));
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
    return new FittedCenters(centers, row.getDouble(1), row.getDouble(2), row.getJavaMap(3));
  }
}
