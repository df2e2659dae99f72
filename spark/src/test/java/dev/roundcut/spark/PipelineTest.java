package dev.roundcut.spark;

import static dev.roundcut.spark.LocalSpark.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
  @Test
  void fitsSavesLoadsAndTransformsAcrossTheDateLine(@TempDir Path folder) throws IOException {
    Dataset<Row> places =
        SPARK.sql("select * from values (0, 179), (0, -179), (0, 9), (0, 11) as places(lat, lon)");
    PipelineStage[] stages = {
      new VectorAssembler().setInputCols(new String[] {"lat", "lon"}).setOutputCol("place"),
      new RoundcutClustering()
          .setObjective("k-p")
          .setK(2)
          .setParameters("p=3")
          .setMetric("great-circle")
          .setFeaturesCol("place")
          .setSeed(5)
    };
    new Pipeline().setStages(stages).save(folder + "/pipeline");
    PipelineModel fitted = Pipeline.load(folder + "/pipeline").fit(places);
    fitted.save(folder + "/model");
    PipelineModel loaded = PipelineModel.load(folder + "/model");

    RoundcutModel before = (RoundcutModel) fitted.stages()[1];
    RoundcutModel after = (RoundcutModel) loaded.stages()[1];
    assertThat(after.cost())
        .isEqualTo(before.cost())
        .isCloseTo(4 * Math.pow(6371.0088 * Math.toRadians(1), 3), withinPercentage(1e-4));
    assertThat(after.lowerBound()).isEqualTo(before.lowerBound()).isPositive();
    assertThat(after.clusterCenters()).isEqualTo(before.clusterCenters());
    assertThat(after.getOrDefault(after.seed())).isEqualTo(5L);
    List<Integer> labels =
        loaded.transform(places).collectAsList().stream().map(row -> row.getInt(3)).toList();
    assertThat(labels).isIn(List.of(0, 0, 1, 1), List.of(1, 1, 0, 0));
  }
}
