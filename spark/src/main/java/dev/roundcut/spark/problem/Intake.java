package dev.roundcut.spark.problem;

import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spi.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** Packs a data set's rows into piles, and refuses it if any row is bad. */
public final class Intake {
  private static final int VALUES_A_PILE = 1 << 20;

  /** The rows of positive weight among some input rows, and the number of bad ones. */
  private static final class PackedRows implements Serializable {
    private static final long serialVersionUID = 1;

    final Pile pile;
    final long read;
    final long bad;

    PackedRows(Pile pile, long read, long bad) {
      this.pile = pile;
      this.read = read;
      this.bad = bad;
    }
  }

  private Intake() {}

  /** The number of features in the first row that has any. */
  public static int dimension(Dataset<?> data, String features) {
    Column column = ColumnLookup.features(data.schema(), features);
    List<Row> first = data.select(column).na().drop().takeAsList(1);
    int dimension = first.isEmpty() ? 0 : ClientReader.coordinates(first.get(0).get(0)).length;
    // Without any, reading the rows finds the fault.
    return Math.max(1, dimension);
  }

  /**
   * Reads the data once, into clients that stay cached until they are closed.
   *
   * @param weight the name of a column; empty if every weight is 1
   * @param blockSize the number of clients in a partition, about
   */
  public static Population read(
      Dataset<?> data, Terms terms, String features, String weight, int blockSize) {
    Column[] fields = ClientReader.select(data.schema(), features, weight, terms.columns());
    JavaRDD<PackedRows> batches =
        data.select(fields).javaRDD().mapPartitions(rows -> pack(rows, terms));
    batches.persist(Population.CACHED);
    try {
      List<long[]> counts = batches.map(b -> new long[] {b.read, b.bad, b.pile.size()}).collect();
      long read = counts.stream().mapToLong(count -> count[0]).sum();
      long bad = counts.stream().mapToLong(count -> count[1]).sum();
      long weighty = counts.stream().mapToLong(count -> count[2]).sum();
      if (bad > 0) {
        throw new InvalidInputException(
            "data",
            "%d of %d rows cannot be used%s".formatted(bad, read, example(data, terms, fields)));
      }
      if (weighty == 0) {
        throw new InvalidInputException(
            "data",
            read == 0
                ? "there are no rows; give at least one"
                : "every weight is 0; give at least one row a positive weight");
      }
      return Population.of(terms, batches.map(batch -> batch.pile), weighty, blockSize);
    } finally {
      batches.unpersist(false);
    }
  }

  private static Iterator<PackedRows> pack(Iterator<Row> rows, Terms terms) {
    ClientReader reader = new ClientReader(terms);
    int columns = terms.columns().size();
    int most = 1 + VALUES_A_PILE / terms.width();
    return Stream.generate(
            () -> {
              Pile.Builder pile = new Pile.Builder(terms.width());
              long read = 0;
              long bad = 0;
              for (; pile.size() < most && rows.hasNext(); read++) {
                Row row = rows.next();
                try {
                  double[] client = reader.client(row, columns);
                  double weight = ClientReader.weight(row);
                  if (weight > 0) {
                    pile.add(client, weight);
                  }
                } catch (InvalidInputException fault) {
                  bad++;
                }
              }
              return new PackedRows(pile.build(), read, bad);
            })
        .takeWhile(batch -> batch.read > 0)
        .iterator();
  }

  /** Reads again, now with all columns, to show a bad row as its owner knows it. */
  private static String example(Dataset<?> data, Terms terms, Column[] fields) {
    List<Column> all = new ArrayList<>(List.of(fields));
    all.add(functions.col("*"));
    ClientReader reader = new ClientReader(terms);
    int used = fields.length;
    List<String> first =
        data.select(all.toArray(Column[]::new))
            .javaRDD()
            .map(
                row -> {
                  try {
                    reader.client(row, used - 2);
                    ClientReader.weight(row);
                    return "";
                  } catch (InvalidInputException fault) {
                    return ". One is %s: %s, or drop the row"
                        .formatted(Show.row(row, used), fault.fault());
                  }
                })
            .filter(text -> !text.isEmpty())
            .take(1);
    return String.join("", first);
  }
}
