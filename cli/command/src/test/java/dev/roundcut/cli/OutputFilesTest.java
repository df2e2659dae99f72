package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFilesTest {
  private static final String ODD_NAMES =
      "name,x,y\n=1+1,0,0\n<b>,2,0\n\"Zo\u00eb, \"\"Z\"\"\",4,0\nx\u001b[2J,90,0\n";
  private static final String ONE_OUTLIER =
      "--id name --centers clients --objective k-center -k 1 --param outliers=1";

  @TempDir Path folder;

  @Test
  void labelsGiveEachRowItsCentreAndHoldNoFormula() throws IOException {
    Run.solve(folder, ODD_NAMES, ONE_OUTLIER + " --labels @labels.csv").ending(0);

    assertThat(labels())
        .map(NamedCsvRecord::getFields)
        .containsExactly(
            List.of("'=1+1", "0", "2.0", "<b>"),
            List.of("<b>", "0", "0.0", "<b>"),
            List.of("Zo\u00eb, \"Z\"", "0", "2.0", "<b>"),
            List.of("x\u001b[2J", "", "88.0", ""));
  }

  @ParameterizedTest
  @CsvSource({"euclidean", "manhattan", "chebyshev", "great-circle", "euclidean --standardize"})
  void theLabelsDistancesAddUpToTheCost(String metric) throws IOException {
    String table = "y,x\n10,170\n-20,-175\n35,150\n3,100\n60,120\n";
    String flags = "--objective k-median -k 2 --json --labels @labels.csv --metric " + metric;
    double cost = Run.solve(folder, table, flags).ending(0).result().getCost();

    assertThat(labels().stream().mapToDouble(r -> Double.parseDouble(r.getField("distance"))).sum())
        .isCloseTo(cost, within(1e-9 * cost));
  }

  @Test
  void anOutputOnStandardOutputMovesTheSummaryAside() throws IOException {
    Run run = Run.solve(folder, "x\n1\n4\n", "--objective k-means -k 1 --labels -").ending(0);

    assertThat(run.out()).isEqualTo("id,center,distance\n1,0,1.5\n2,0,1.5\n");
    assertThat(run.err()).contains("Lower bound");
  }

  @Test
  void namesStayTextInTheReportAndOnTheTerminal() throws IOException {
    Run.solve(folder, ODD_NAMES, ONE_OUTLIER + " --report @report.html").ending(0);
    Run all = Run.solve(folder, ODD_NAMES, "--id name --objective k-means -k 4").ending(0);

    assertThat(folder.resolve("report.html"))
        .content()
        .contains("&lt;b&gt;", "=1+1", "goes unserved")
        .doesNotContain("<b>", "<script", "http:", "https:");
    assertThat(all.out()).contains("[2J").doesNotContain("\u001b");
  }

  @Test
  void geoJsonPutsTheLongitudeFirst() throws IOException {
    String table = "name,lat,lon\nNorth,11,190\nMiddle,10,190\nSouth,9,190\n";
    String flags = "--id name --metric great-circle --centers clients --objective k-median -k 1";
    Run.solve(folder, table, flags + " --geojson @map.json").ending(0);
    List<Value> features =
        Run.parse(Files.readString(folder.resolve("map.json")), Struct.newBuilder())
            .getFieldsOrThrow("features")
            .getListValue()
            .getValuesList();

    assertThat(features)
        .map(feature -> at(feature, "properties", "id").getStringValue())
        .containsExactly("Middle", "North", "Middle", "South");
    assertThat(at(features.get(0), "properties", "role").getStringValue()).isEqualTo("center");
    assertThat(at(features.get(0), "geometry", "coordinates").getListValue().getValuesList())
        .map(Value::getNumberValue)
        .containsExactly(-170.0, 10.0);
    assertThat(at(features.get(1), "properties", "distance").getNumberValue())
        .isCloseTo(111.195, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"x\n5\n\" | -k 1",
        "\"x,y\n1,1\n1,1\n1,1\n\" | -k 2",
        "\"x,y,z\n1,1,1\n1,1,1\n\" | -k 1",
        "\"x,y\n1e100,0\n-1e100,1e-300\n0,0\n\" | -k 2",
        "\"lat,lon\n90,0\n-90,0\n0,180\n\" | -k 2 --metric great-circle",
        "\"lat,lon\n48,11\n\" | -k 1 --metric great-circle",
        "\"0,1,5\n1,0,4\n5,4,0\n\" | -k 2 --format matrix"
      })
  void degenerateInputsAreStillDrawn(String table, String flags) throws IOException {
    Run.solve(folder, table, "--objective k-median --report @report.html " + flags).ending(0);

    assertThat(folder.resolve("report.html"))
        .content()
        .contains("class=\"center\"")
        .doesNotContain("NaN", "Infinity", "E17");
  }

  @ParameterizedTest
  @CsvSource({
    "--labels @absent/labels.csv, does not exist",
    "--report @, it is a folder",
    "--proof @points.csv, overwrite an input",
    "--proof @out --labels @out, --proof writes there",
    "--proof - --labels -, --proof writes to standard output",
    "--labels - --json, --json writes to standard output",
    "--columns x --geojson @map.json, needs two coordinates"
  })
  void aBadOutputIsRefusedBeforeTheSolve(String flags, String words) throws IOException {
    Run run = Run.solve(folder, Run.PAIRS, "--objective k-means -k 2 " + flags).ending(2);

    assertThat(run.err()).contains(words);
    assertThat(run.out()).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("points.csv");
    assertThat(folder.resolve("points.csv")).hasContent(Run.PAIRS);
  }

  private List<NamedCsvRecord> labels() throws IOException {
    try (var csv =
        CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(folder.resolve("labels.csv"))) {
      return csv.stream().toList();
    }
  }

  private static Value at(Value feature, String part, String name) {
    return feature.getStructValue().getFieldsOrThrow(part).getStructValue().getFieldsOrThrow(name);
  }
}
