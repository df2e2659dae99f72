package dev.roundcut.spark;

import static dev.roundcut.spark.LocalSpark.SPARK;
import static dev.roundcut.spark.LocalSpark.frame;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.TextFormat;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.v1.Proof;
import dev.roundcut.wire.Proofs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Altered data, proofs and models are refused. */
class ModelVerificationTest {
  private static final List<double[]> ROWS = Towns.sorted(300);
  private static RoundcutModel model;
  private static List<Row> blocks;
  private static StructType schema;

  @BeforeAll
  static void fit(@TempDir Path folder) {
    String path = folder.resolve("proof").toString();
    model =
        new RoundcutClustering()
            .setK(3)
            .setWeightCol("w")
            .setBlockSize(100)
            .setProofPath(path)
            .fit(frame(ROWS));
    Dataset<Row> proof = SPARK.read().parquet(path);
    blocks = proof.sort("block").collectAsList();
    schema = proof.schema();
  }

  @Test
  void eachBlockIsAProofOfItsOwn() throws InvalidProtocolBufferException {
    assertThat(reason(model, ROWS, blocks)).isEmpty();
    Proof proof = Proof.parseFrom(blocks.get(1).<byte[]>getAs(3));
    assertThat(
            Roundcut.create()
                .verify(Proofs.problemOf(proof), Proofs.resultOf(proof.getResult()))
                .lowerBound())
        .isGreaterThanOrEqualTo(blocks.get(1).getDouble(2));
  }

  @Test
  void everyRowCountsExactlyOnce() {
    assertThat(reason(model, ROWS.subList(1, 300), blocks)).contains("weighs 0.0 in the data");
    List<double[]> more = new ArrayList<>(ROWS);
    more.add(new double[] {-77, 3, 1, 1});
    assertThat(reason(model, more, blocks)).contains("[-77.0, 3.0]", "but 0.0 in the proof");
    List<double[]> lighter = new ArrayList<>(ROWS);
    double[] first = ROWS.get(0);
    lighter.set(0, new double[] {first[0], first[1], first[2] * (1 - 1e-15), 1});
    assertThat(reason(model, lighter, blocks)).contains("in the data");
  }

  @Test
  void everyBlockCountsExactlyOnce() {
    Row first = blocks.get(0);
    assertThat(reason(model, ROWS, blocks.subList(0, 2))).contains("in the proof");
    assertThat(reasonWithLast(first)).isEqualTo("block 0 occurs twice");
    assertThat(reasonWithLast(RowFactory.create(2, 3, first.get(2), first.get(3))))
        .contains("in the proof");
    assertThat(reason(model, ROWS, List.of())).isEqualTo("the proof has no blocks");
  }

  @Test
  void aRaisedOrBrokenCertificateIsRefused() throws InvalidProtocolBufferException {
    Row last = blocks.get(2);
    assertThat(reasonWithLast(RowFactory.create(2, 3, 2 * last.getDouble(2), last.get(3))))
        .startsWith("block 2: its certificate does not state");
    Proof.Builder raised = Proof.parseFrom(last.<byte[]>getAs(3)).toBuilder();
    double cost = raised.getResult().getCost();
    raised.getResultBuilder().setLowerBound(cost).setGap(0);
    assertThat(reasonWithLast(RowFactory.create(2, 3, cost, raised.build().toByteArray())))
        .startsWith("block 2: the certificate proves");
    assertThat(reasonWithLast(RowFactory.create(2, 3, 1.0, new byte[] {1, 2, 3})))
        .startsWith("block 2: ");
    assertThat(model.verify(frame(ROWS), frame(ROWS)).reason()).contains("no column block");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "existing_coordinates: [1e6, 1e6]",
        "existing_sites: 0",
        "site_costs: 1",
        "max_distances: 1e9"
      })
  void aBlockWithOtherConstraintsIsRefused(String rule) throws IOException {
    Row last = blocks.get(2);
    Proof.Builder other = Proof.parseFrom(last.<byte[]>getAs(3)).toBuilder();
    TextFormat.merge(rule, other.getProblemBuilder().getInstanceBuilder().getConstraintsBuilder());
    assertThat(reasonWithLast(RowFactory.create(2, 3, last.get(2), other.build().toByteArray())))
        .startsWith("block 2: ")
        .contains("constraints are others");
  }

  @Test
  void aModelCannotDeclareItsCentresExisting() {
    double[][] first = {model.clusterCenters()[0].toArray()};
    assertThat(
            reason(model.copy(ParamMap.empty().put(model.existingCenters(), first)), ROWS, blocks))
        .contains("constraints are others");
    double[][] far = {{1e6, 1e6}};
    assertThat(reason(model.copy(ParamMap.empty().put(model.existingCenters(), far)), ROWS, blocks))
        .contains("not the 1 existing");
  }

  @Test
  void aModelThatIsStoredWithoutItsColumnsOpens(@TempDir Path folder) throws IOException {
    String path = folder.resolve("model").toString();
    model.save(path);
    Dataset<Row> stored = SPARK.read().parquet(path + "/data").drop("columns");
    SPARK
        .createDataFrame(stored.collectAsList(), stored.schema())
        .write()
        .mode("overwrite")
        .parquet(path + "/data");
    assertThat(reason(RoundcutModel.load(path), ROWS, blocks)).isEmpty();
  }

  @Test
  void anAlteredModelIsRefused() {
    double[][] centers =
        Arrays.stream(model.clusterCenters()).map(Vector::toArray).toArray(double[][]::new);
    assertThat(reason(claiming(centers, Math.nextUp(model.lowerBound())), ROWS, blocks))
        .startsWith("the proof gives the bound");
    centers[0][0] += 1;
    assertThat(reason(claiming(centers, model.lowerBound()), ROWS, blocks))
        .startsWith("the cost is");
    assertThat(reason(model.copy(ParamMap.empty().put(model.k(), 4)), ROWS, blocks))
        .contains("parameters");
    assertThat(reason(model.copy(ParamMap.empty().put(model.k(), 2)), ROWS, blocks))
        .contains("at most 2");
  }

  @Test
  void threeTenthsFitTheLimitAndAModelForTheExactOneSaysSo(@TempDir Path folder) {
    Dataset<Row> tenths =
        frame(
            List.of(
                new double[] {0, 0, 1, 1},
                new double[] {10, 0, 0.1, 1},
                new double[] {20, 0, 0.1, 1},
                new double[] {30, 0, 0.1, 1}));
    String path = folder.resolve("proof").toString();
    RoundcutModel fitted =
        new RoundcutClustering()
            .setObjective("k-center")
            .setParameters(new String[] {"outliers=0.3"})
            .setWeightCol("w")
            .setK(1)
            .setProofPath(path)
            .fit(tenths);
    Dataset<Row> proof = SPARK.read().parquet(path);
    assertThat(fitted.cost()).isZero();
    assertThat(fitted.verify(tenths, proof)).hasToString("valid");

    FittedCenters fit =
        new FittedCenters(new double[][] {{0, 0}}, 10, 0, Map.of("unserved", 0.2), null);
    RoundcutModel stored =
        fitted.copyValues(new RoundcutModel(fitted.uid(), fit), ParamMap.empty());
    assertThat(stored.verify(tenths, proof).caveat()).contains("exact limit");
  }

  private static RoundcutModel claiming(double[][] centers, double bound) {
    FittedCenters fit = new FittedCenters(centers, model.cost(), bound, Map.of(), List.of());
    return model.copyValues(new RoundcutModel(model.uid(), fit), ParamMap.empty());
  }

  private static String reasonWithLast(Row last) {
    return reason(model, ROWS, List.of(blocks.get(0), blocks.get(1), last));
  }

  private static String reason(RoundcutModel claims, List<double[]> rows, List<Row> proof) {
    return claims.verify(frame(rows), SPARK.createDataFrame(proof, schema)).reason();
  }
}
