package dev.roundcut.spark.problem;

import dev.roundcut.spi.InvalidInputException;
import java.util.List;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;

/** Finds columns by their exact names, and checks their types. */
public final class ColumnLookup {
  private ColumnLookup() {}

  /** Whether a column is a vector, or an array of numbers. */
  public static boolean holdsFeatures(StructType schema, String name) {
    DataType type = typeOf(schema, name);
    return type.equals(SQLDataTypes.VectorType())
        || (type instanceof ArrayType array && array.elementType() instanceof NumericType);
  }

  /** A vector, or an array of doubles. */
  public static Column features(StructType schema, String name) {
    DataType type = typeOf(schema, name);
    if (!holdsFeatures(schema, name)) {
      throw wrongType(name, type, "a vector, as VectorAssembler makes, or an array of numbers");
    }
    return type instanceof ArrayType
        ? named(name).cast(DataTypes.createArrayType(DataTypes.DoubleType))
        : named(name);
  }

  /** A double, which is null where text is no number. */
  public static Column number(StructType schema, String name) {
    DataType type = typeOf(schema, name);
    if (!(type instanceof NumericType || type instanceof StringType)) {
      throw wrongType(name, type, "numbers");
    }
    return named(name).try_cast(DataTypes.DoubleType);
  }

  /** Refuses a name that is taken. */
  public static void requireFree(StructType schema, String name) {
    for (String taken : schema.fieldNames()) {
      if (taken.equalsIgnoreCase(name)) {
        throw new InvalidInputException(
            "column " + taken, "it exists already; rename it, or give the output another name");
      }
    }
  }

  /** A dot in the name is no path. */
  private static Column named(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  private static DataType typeOf(StructType schema, String name) {
    List<String> names = List.of(schema.fieldNames());
    if (!names.contains(name)) {
      throw new InvalidInputException(
          "column " + name, "there is none; name one of " + String.join(", ", names));
    }
    return schema.apply(name).dataType();
  }

  private static InvalidInputException wrongType(String name, DataType type, String wanted) {
    return new InvalidInputException(
        "column " + name, "its type is " + type.simpleString() + "; give " + wanted);
  }
}
