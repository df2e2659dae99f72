package dev.roundcut.spark;

import static dev.roundcut.spark.LocalSpark.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.spi.InvalidInputException;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadRowsAndParamsTest {
  private static final Dataset<Row> TOWNS = LocalSpark.frame(Towns.sorted(60));

  @Test
  void badRowsAreCountedAndOneIsShown() {
    Dataset<Row> data =
        SPARK.sql(
            """
            select * from values ('good', array(1d, 2d)), ('ghost', array(1d, double('nan'))),
              ('none', null), ('hole', array(null, 1d)), ('short', array(1d)),
              ('far', array(1d, double('inf'))) as points(name, features)
            """);
    refuses(k(1), data, "5 of 6 rows", "name=ghost, features=[1.0,NaN]", "feature 2");
  }

  @Test
  void valuesOutOfRange() {
    refuses(k(1).setWeightCol("w"), TOWNS.selectExpr("features", "-w as w"), "60 of", "at least 0");
    refuses(k(1).setWeightCol("w"), TOWNS.selectExpr("features", "0 as w"), "every weight is 0");
    refuses(k(1), TOWNS.limit(0), "there are no rows");
    refuses(k(1).setMetric("great-circle"), SPARK.sql("select array(91, 0) features"), "latitude");
    refuses(fair("radius=c"), TOWNS.selectExpr("features", "-c as c"), "its c is -1.0");
  }

  @Test
  void parametersAndColumns(@TempDir Path folder) {
    refuses(new RoundcutClustering(), TOWNS, "k-means needs k");
    refuses(k(1).setObjective("k-mean"), TOWNS, "unknown objective", "k-means");
    refuses(k(1).setParameters("k=2"), TOWNS, "k is given twice");
    refuses(k(1).setParameters("p"), TOWNS, "name=value");
    refuses(k(1).setFeaturesCol("w"), TOWNS, "its type is double");
    refuses(k(1).setWeightCol("pop"), TOWNS, "column pop", "features, w, c");
    refuses(k(1).setPredictionCol("W"), TOWNS, "exists already");
    refuses(k(1).setProofPath(folder.toString()), TOWNS, "exists already");
  }

  @Test
  void anObjectiveThatCannotBeSplitSaysSo() {
    refuses(fair(), TOWNS, "fair-k-median cannot be split", "its parameter radius");
    refuses(k(1).setObjective("growing").setBlockSize(20), TOWNS, "growing cannot be split");
    refuses(
        k(1).setObjective("normalised").setParameters("fine=w"), TOWNS, "other clients' columns");
  }

  @Test
  void whatNeedsOneMachineIsRefusedByName() {
    refuses(k(2).setParameters("outliers=1"), TOWNS, "no outliers in a sum", "k-means");
    refuses(k(2).setParameters("max-distance=1"), TOWNS, "unknown parameter 'max-distance'");
    RoundcutClustering any = new RoundcutClustering();
    refuses(any.setObjective("set-cover").setParameters("radius=1"), TOWNS, "set-cover is a set");
    refuses(
        any.setObjective("facility-location").setParameters("opening-cost=1", "outliers=1"),
        TOWNS,
        "no outliers in a sum");
  }

  @Test
  void existingCentresMustBePlaces() {
    refuses(k(0), TOWNS, "k is 0", "at least 1");
    refuses(k(1).setExistingCenters(new double[][] {{1}, {2}}), TOWNS, "existingCenters", "give 2");
    refuses(k(1).setExistingCenters(new double[][] {{1, Double.NaN}}), TOWNS, "existingCenters");
  }

  @Test
  void aColumnThatIsNamedByANumberStaysAColumn() {
    Dataset<Row> data = TOWNS.selectExpr("features", "1e9 as `0`");
    RoundcutModel model = k(1).setObjective("max-cover").setParameters("radius=0").fit(data);
    assertThat(model.cost()).isZero();
    assertThatThrownBy(() -> model.transform(TOWNS)).hasMessageContaining("column 0");
  }

  @Test
  void radiiThatConflictAreNamed() {
    assertThatThrownBy(() -> fair("radius=c").setBlockSize(20).fit(TOWNS))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("with c=1.0");
  }

  private static RoundcutClustering k(int k) {
    return new RoundcutClustering().setK(k);
  }

  private static RoundcutClustering fair(String... parameters) {
    return k(2).setObjective("fair-k-median").setParameters(parameters);
  }

  private static void refuses(RoundcutClustering estimator, Dataset<Row> data, String... words) {
    assertThatThrownBy(() -> estimator.fit(data))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }
}
