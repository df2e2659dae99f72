package dev.roundcut.spark.job;

import static dev.roundcut.spark.LocalSpark.SPARK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
  private static final String TOWNS = "id,x.km,y,pop\n007,0,0,1\n008,2,0,3\n009,50,0,1\n";

  @TempDir Path folder;

  @Test
  void fromCsvToParquetAndBack() throws IOException {
    Files.writeString(folder.resolve("in.csv"), TOWNS);
    assertThat(run("solve /in.csv /out --columns x.km,y --objective k-means -k 2 --weight pop"))
        .startsWith("0 2 centres cost 3.0");
    List<Row> rows =
        SPARK
            .read()
            .parquet(folder + "/out/assignments")
            .join(SPARK.read().parquet(folder + "/out/centers"), "center")
            .selectExpr("id", "coordinates[0]")
            .sort("id")
            .collectAsList();
    assertThat(rows.toString()).isEqualTo("[[007,1.5], [008,1.5], [009,50.0]]");
    assertThat(run("verify /out/assignments /out --columns x.km,y"))
        .startsWith("0 The proof holds");
    assertThat(run("verify /in.csv /out --columns y,x.km")).startsWith("1 The proof is refused");
    assertThat(run("solve /in.csv /out --columns y --objective k-means -k 2"))
        .startsWith("2 ")
        .contains("exists already");
  }

  @Test
  void aCoverBesideAnExistingCentre() throws IOException {
    Files.writeString(folder.resolve("in.csv"), TOWNS + "010,90,0,2\n");
    Files.writeString(folder.resolve("open.csv"), "y,x.km\n0,1.1\n");
    assertThat(
            run(
                "solve /in.csv /out --columns x.km,y --weight pop --existing /open.csv"
                    + " --objective max-cover -k 1 --param radius=5"))
        .startsWith("0 2 centres, 1 of them existing, cost 1.0")
        .contains("(covered: 6.0) (unserved: 1.0)");
    var centers = SPARK.read().parquet(folder + "/out/centers");
    assertThat(centers.where("existing").selectExpr("center", "coordinates[0]").collectAsList())
        .hasToString("[[0,1.1]]");
    assertThat(SPARK.read().parquet(folder + "/out/assignments").sort("id").collectAsList())
        .map(row -> row.<Integer>getAs("center"))
        .containsExactly(0, 0, -1, 1);
    String verify = "verify /in.csv /out --columns x.km,y";
    assertThat(run(verify)).startsWith("0 ").contains("existing centres at [1.1,0.0]");

    SPARK
        .createDataFrame(centers.collectAsList(), centers.schema())
        .drop("existing")
        .write()
        .mode("overwrite")
        .parquet(folder + "/out/centers");
    assertThat(run(verify)).startsWith("1 ").contains("centers has the row");
  }

  @Test
  void badExistingCentresAndFlagsForOneMachineEndWithStatus2() throws IOException {
    Files.writeString(folder.resolve("in.csv"), TOWNS);
    Files.writeString(folder.resolve("text.csv"), "x.km,y\n1,2\n3,n/a\n");
    Files.writeString(folder.resolve("other.csv"), "x,y\n1,2\n");
    String solve = "solve /in.csv /out --columns x.km,y --objective k-median -k 1 ";
    assertThat(run(solve + "--existing /text.csv"))
        .startsWith("2 ")
        .contains("text.csv", "centre 2");
    assertThat(run(solve + "--existing /other.csv")).startsWith("2 ").contains("other.csv", "x.km");
    for (String flag :
        List.of("--sites", "--site-cost", "--clients", "--max-distance", "--format")) {
      assertThat(run(solve + flag + " pairs")).startsWith("2 ").contains(flag, "on one machine");
    }
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void alteredTablesAreRefused() throws IOException {
    Files.writeString(folder.resolve("in.csv"), TOWNS);
    run("solve /in.csv /out --columns x.km,y --objective k-means -k 2");
    Files.move(folder.resolve("out/assignments"), folder.resolve("assignments"));
    Files.move(folder.resolve("out/centers"), folder.resolve("centers"));
    String verify = "verify /in.csv /out --columns x.km,y";
    assertThat(run(verify)).startsWith("0 The proof holds");

    var assignments = SPARK.read().parquet(folder + "/assignments");
    assignments.where("id != '008'").write().parquet(folder + "/out/assignments");
    assertThat(run(verify)).startsWith("1 ").contains("assignments lacks 1 of its rows");
    assignments
        .selectExpr("`x.km`", "y", "if(id = '009', 1 - center, center) as center")
        .write()
        .mode("overwrite")
        .parquet(folder + "/out/assignments");
    assertThat(run(verify)).startsWith("1 ").contains("assignments has the row", "[50.0,0.0]");
    SPARK
        .read()
        .parquet(folder + "/centers")
        .selectExpr("center", "reverse(coordinates) as coordinates")
        .write()
        .parquet(folder + "/out/centers");
    assertThat(run(verify)).startsWith("1 ").contains("centers has the row");
  }

  @Test
  void badFilesEndWithStatus2AndConflictsWith3() throws IOException {
    Files.writeString(folder.resolve("in.csv"), TOWNS);
    Files.writeString(folder.resolve("text.csv"), TOWNS + "010,n/a,0,1\n");
    Files.writeString(folder.resolve("ragged.csv"), TOWNS + "010,1,5,0,1\n");
    String flags = " /out --columns x.km,y -k 1 --objective ";
    assertThat(run("solve /text.csv" + flags + "k-means"))
        .startsWith("2 ")
        .contains("1 of 4 rows", "id=010, x.km=n/a");
    assertThat(run("solve /ragged.csv" + flags + "k-means")).startsWith("2 ").contains("010");
    assertThat(run("solve /absent.csv" + flags + "k-means")).startsWith("2 ").contains("absent");
    assertThat(run("solve /in.csv" + flags + "fair-k-median --param radius=pop")).startsWith("3 ");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  /** The exit status, and all that is printed. Paths are taken within the folder. */
  private String run(String line) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text, true);
    String[] arguments =
        Arrays.stream(line.split(" "))
            .map(word -> word.startsWith("/") ? folder + word : word)
            .toArray(String[]::new);
    return Main.commandLine(() -> SPARK).setOut(writer).setErr(writer).execute(arguments)
        + " "
        + text;
  }
}
