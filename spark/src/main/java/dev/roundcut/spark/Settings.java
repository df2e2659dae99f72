package dev.roundcut.spark;

import dev.roundcut.engine.Metric;
import dev.roundcut.spark.problem.Calls;
import dev.roundcut.spark.problem.ColumnLookup;
import dev.roundcut.spark.problem.Intake;
import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spi.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** What the estimator and the model both make of their parameters. */
record Settings(RoundcutParams params) {
  void setDefaults() {
    params.setDefault(params.objective(), "k-means");
    params.setDefault(params.parameters(), new String[0]);
    params.setDefault(params.metric(), "euclidean");
    params.setDefault(params.featuresCol(), "features");
    params.setDefault(params.weightCol(), "");
    params.setDefault(params.predictionCol(), "prediction");
    params.setDefault(params.gap(), 0.01);
    params.setDefault(params.blockSize(), 100_000);
    params.setDefault(params.workLimit(), 10_000_000_000L);
    params.setDefault(params.maxIter(), 20);
    params.setDefault(params.seed(), 0L);
    params.setDefault(params.proofPath(), "");
  }

  String features() {
    return params.getOrDefault(params.featuresCol());
  }

  String weight() {
    return params.getOrDefault(params.weightCol());
  }

  String prediction() {
    return params.getOrDefault(params.predictionCol());
  }

  double[][] existing() {
    return params.isDefined(params.existingCenters())
        ? params.getOrDefault(params.existingCenters())
        : new double[0][];
  }

  int blockSize() {
    return (Integer) params.getOrDefault(params.blockSize());
  }

  /** The terms of some data. */
  Terms terms(Dataset<?> data) {
    return terms(Intake.dimension(data, features()), List.of(data.columns())::contains);
  }

  /** The terms that some centres were fitted under, whatever columns other data has. */
  Terms terms(FittedCenters fit) {
    return terms(fit.dimension(), fit::hadColumn);
  }

  private Terms terms(int dimension, Predicate<String> hasColumn) {
    Map<String, String> values = new TreeMap<>();
    if (params.isDefined(params.k())) {
      values.put("k", params.getOrDefault(params.k()).toString());
    }
    for (String entry : params.getOrDefault(params.parameters())) {
      String[] halves = entry.split("=", 2);
      if (halves.length < 2) {
        throw new InvalidInputException("parameters", "one is '" + entry + "'; write name=value");
      }
      if (values.put(halves[0], halves[1]) != null) {
        throw new InvalidInputException("parameters", halves[0] + " is given twice; give it once");
      }
    }
    String metric = params.getOrDefault(params.metric()).replace('-', '_');
    return new Terms(
        params.getOrDefault(params.objective()),
        values,
        Metric.valueOf(metric.toUpperCase(Locale.ROOT)),
        dimension,
        existing(),
        hasColumn);
  }

  Calls calls(Terms terms) {
    return new Calls(
        terms,
        (Double) params.getOrDefault(params.gap()),
        (Long) params.getOrDefault(params.workLimit()),
        (Long) params.getOrDefault(params.seed()));
  }

  Population read(Dataset<?> data, Terms terms) {
    return Intake.read(data, terms, features(), weight(), blockSize());
  }

  /** The schema with the prediction. */
  StructType transformed(StructType schema) {
    ColumnLookup.features(schema, features());
    ColumnLookup.requireFree(schema, prediction());
    return schema.add(prediction(), DataTypes.IntegerType, false);
  }
}
