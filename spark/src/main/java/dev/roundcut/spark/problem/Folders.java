package dev.roundcut.spark.problem;

import dev.roundcut.spi.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/** Refuses an output folder before the work rather than after it. */
public final class Folders {
  private Folders() {}

  public static void requireNew(SparkSession spark, String folder, String field) {
    if (exists(spark, folder)) {
      throw new InvalidInputException(
          field, folder + " exists already; remove it, or name a new folder");
    }
  }

  public static boolean exists(SparkSession spark, String folder) {
    Path path = new Path(folder);
    try {
      return path.getFileSystem(spark.sessionState().newHadoopConf()).exists(path);
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot look for " + folder, failure);
    }
  }
}
