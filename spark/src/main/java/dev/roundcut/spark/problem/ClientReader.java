package dev.roundcut.spark.problem;

import dev.roundcut.engine.model.instance.ValueRanges;
import dev.roundcut.spi.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/** Reads a client and its weight from the fields that {@link #select} lists, and checks them. */
public final class ClientReader implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double HEAVIEST = 1e90;

  private final Terms terms;
  private final double[][] ranges;

  public ClientReader(Terms terms) {
    this.terms = terms;
    this.ranges = terms.columns().stream().map(terms::range).toArray(double[][]::new);
  }

  /** The features, the weight (1 if its name is empty), and then the other columns. */
  public static Column[] select(
      StructType schema, String features, String weight, List<String> others) {
    List<Column> fields = new ArrayList<>();
    fields.add(ColumnLookup.features(schema, features));
    fields.add(weight.isEmpty() ? functions.lit(1.0) : ColumnLookup.number(schema, weight));
    others.forEach(name -> fields.add(ColumnLookup.number(schema, name)));
    return fields.toArray(Column[]::new);
  }

  /** The coordinates in a field, with NaN for a null. */
  public static double[] coordinates(Object features) {
    if (features instanceof Vector vector) {
      return vector.toArray();
    }
    Seq<?> array = (Seq<?>) features;
    double[] coordinates = new double[array.length()];
    for (int axis = 0; axis < coordinates.length; axis++) {
      coordinates[axis] = number(array.apply(axis));
    }
    return coordinates;
  }

  /** The coordinates, and then the entries in as many of the objective's columns as were listed. */
  public double[] client(Row row, int columns) {
    Object features = row.get(0);
    if (features == null) {
      throw new InvalidInputException("features", "its features are null; give numbers");
    }
    double[] coordinates = coordinates(features);
    int dimension = terms.dimension();
    if (coordinates.length != dimension) {
      throw new InvalidInputException(
          "features",
          "it has %d features; give every row %d".formatted(coordinates.length, dimension));
    }
    for (int axis = 0; axis < dimension; axis++) {
      if (Double.isNaN(coordinates[axis])) {
        throw new InvalidInputException(
            "features", "feature " + (axis + 1) + " is null or not a number; give a number");
      }
    }
    ValueRanges.coordinates(coordinates, dimension, terms.metric(), "features");
    double[] client = Arrays.copyOf(coordinates, dimension + columns);
    for (int i = 0; i < columns; i++) {
      double value = number(row.get(2 + i));
      if (!(value >= ranges[i][0] && value <= ranges[i][1])) {
        throw outOfRange(terms.columns().get(i), value, ranges[i][0], ranges[i][1]);
      }
      client[dimension + i] = value;
    }
    return client;
  }

  public static double weight(Row row) {
    double weight = number(row.get(1));
    if (!(weight >= 0 && weight <= HEAVIEST)) {
      throw outOfRange("weight", weight, 0, HEAVIEST);
    }
    return weight;
  }

  private static double number(@Nullable Object value) {
    return value == null ? Double.NaN : (Double) value;
  }

  private static InvalidInputException outOfRange(
      String what, double value, double least, double most) {
    return new InvalidInputException(
        what,
        Double.isFinite(value)
            ? "its %s is %s; give %s"
                .formatted(what, value, value < least ? "at least " + least : "at most " + most)
            : "its " + what + " is null, infinite or not a number; give a finite number");
  }
}
