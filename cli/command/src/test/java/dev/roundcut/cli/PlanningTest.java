package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the outputs say of plans that have a solution. {@link Village} gives the figures. */
class PlanningTest {
  private static final String MEDIAN = "--objective k-median ";
  private static final String COVER = "--objective max-cover --param radius=2 ";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theSummaryTellsExistingFromNewAndGivesTheGain(Village village) throws IOException {
    Run run = village.run(folder, "solve", MEDIAN + "-k 1 --labels @labels.csv").ending(0);

    assertThat(run.words())
        .contains("k-median (k = 1, 1 existing centre) on 5 clients")
        .containsPattern("0 West existing [ .\\d]*4 10 8.200 13.00 ")
        .containsPattern("1 East new [ .\\d]*1 5 2.000 2.00 ")
        .contains("Cost 92 ", "Existing alone 227 ", "Opening 1 new centre saves 135, or 59% of")
        .contains("goes from 15.13 to 6.133, and the longest from 29 to 13.");
    assertThat(Files.readAllLines(folder.resolve("labels.csv")))
        .containsExactly(
            "id,center,distance,site,existing",
            "a,0,1.0,West,true",
            "b,0,1.0,West,true",
            "c,0,9.0,West,true",
            "d,0,13.0,West,true",
            "e,1,2.0,East,false");
  }

  @ParameterizedTest
  @EnumSource
  void theMapMarksExistingCentresAndLoads(Village village) throws IOException {
    Result result =
        village.run(folder, "solve", MEDIAN + "-k 1 --json --geojson @map.geojson").result();
    List<Struct> features = features();

    assertThat(result.getCentersList())
        .extracting(Center::getExisting, Center::getLoad)
        .containsExactly(tuple(true, 10.0), tuple(false, 5.0));
    assertThat(features.subList(0, 2))
        .extracting(
            center -> property(center, "id").getStringValue(),
            center -> property(center, "existing").getBoolValue(),
            center -> property(center, "load").getNumberValue())
        .containsExactly(tuple("West", true, 10.0), tuple("East", false, 5.0));
    assertThat(features).map(PlanningTest::east).containsExactly(1., 28., 0., 2., 10., 14., 30.);
  }

  @ParameterizedTest
  @EnumSource
  void savedAnswersCanBeAuditedAndStartedFrom(Village village) throws IOException {
    String outputs = "-k 1 --json --proof @proof.json --geojson @map.geojson";
    Files.writeString(
        folder.resolve("result.json"), village.run(folder, "solve", MEDIAN + outputs).out());

    for (String saved : List.of("result.json", "proof.json", "map.geojson")) {
      assertThat(village.run(folder, "audit", MEDIAN + "--start @" + saved).ending(0).words())
          .contains("(k = 1, 1 existing centre)", "Cost 92 ");
    }
    assertThat(village.run(folder, "solve", MEDIAN + "-k 2 --start @result.json").words())
        .contains("Cost 27 ");
  }

  @ParameterizedTest
  @EnumSource
  void aMaximumCoverSpeaksOfWhatIsCovered(Village village) throws IOException {
    Run run = village.run(folder, "solve", COVER + "-k 1 --labels @labels.csv --proof @proof");

    assertThat(run.ending(0).words())
        .contains("Covered 10 (66.6%) At most 10", "Existing alone 3 (20%)")
        .contains("no solution covers more than", "covers 7 more than the existing centres")
        .contains("1 client of weight 5 goes uncovered: e.")
        .doesNotContain("Cost", "Lower bound");
    assertThat(Files.readAllLines(folder.resolve("labels.csv"))).endsWith("e,,18.0,,");
    assertThat(Run.in(folder, "verify @proof").ending(0).words())
        .contains("1 existing centre", "Covered 10 of 15.", "no solution covers more than");
  }

  @Test
  void anExistingCentreAnywhereIsKnownAgainAfterRounding() throws IOException {
    Village.write(folder, "existing.csv", "x,y 0.1,0.7");
    String table = "x,y\n0,1\n0.3,0\n10,7\n14,9\n";
    String flags = " --existing @existing.csv --standardize --objective k-means ";
    Result solved =
        Run.solve(folder, table, flags + "-k 1 --json --geojson @map --labels @labels").result();
    Result audited = Run.in(folder, "audit @points.csv --start @map --json" + flags).result();

    assertThat(audited.getCentersList()).map(Center::getExisting).containsExactly(true, false);
    assertThat(audited.getCost()).isCloseTo(solved.getCost(), within(1e-9));
    assertThat(folder.resolve("labels")).content().startsWith("id,center,distance,existing\n");
  }

  @Test
  void siteCostsAreShownForNewCentresOnly() throws IOException {
    Run run = Village.PAIRS.run(folder, "solve", MEDIAN + "-k 1 --site-cost rent");

    assertThat(run.ending(0).words())
        .contains("0 West existing 2 3 1.000 1.00 1 Mid new 3 12 20 8.667 18.00", "Cost 127 ");
  }

  @Test
  void theGainUnderALimitIsWhoComesWithinReach() throws IOException {
    Run run = Village.GRAPH.run(folder, "solve", MEDIAN + "-k 1 --max-distance 13");

    assertThat(run.ending(0).words())
        .contains("maximum distance 13", "alone leave 1 client of weight 5 out of reach")
        .doesNotContain("Existing alone");
  }

  @Test
  void outliersAreNamed() throws IOException {
    Run run = Village.MATRIX.run(folder, "solve", MEDIAN + "-k 1 --param outliers=5");

    assertThat(run.ending(0).words()).contains("Cost 17 ", "of weight 5 goes unserved: e.");
  }

  @Test
  void anAuditWithNoNewCentreJudgesTheExistingOnes() throws IOException {
    assertThat(Village.PAIRS.run(folder, "audit", MEDIAN).ending(0).words())
        .contains("Cost 227 ", "the figures of the existing centres alone")
        .doesNotContain("Proved");
    assertThat(Village.PAIRS.run(folder, "audit", MEDIAN + "-k 1").ending(0).words())
        .contains("Cost 227 ", "beats the existing centres alone by more than a factor of 2.47")
        .contains("cost 59% less");
    assertThat(Village.PAIRS.run(folder, "audit", MEDIAN + "--max-distance 10").ending(3).words())
        .contains("The existing centres leave 2 clients of weight 9 out of reach: e, d.")
        .doesNotContain("No site");
  }

  @Test
  void anAuditNamesAClientThatTheGivenCentresDoNotReach() throws IOException {
    Village.write(folder, "given.csv", "West Mid");
    Run run = Village.PAIRS.run(folder, "audit", MEDIAN + "--start @given.csv --max-distance 10");

    assertThat(run.ending(2).err()).contains("clients.csv, line 6 (e): no given centre reaches it");
  }

  @Test
  void anAuditNeedsSomeCentres() throws IOException {
    Files.writeString(folder.resolve("points.csv"), Run.PAIRS);

    assertThat(Run.in(folder, "audit @points.csv " + MEDIAN).ending(2).err())
        .contains("--start", "--existing");
  }

  @Test
  void aSweepStartsAtTheExistingCentres() throws IOException {
    Run run = Village.PAIRS.run(folder, "solve", MEDIAN + "-k 0..2 --labels @{k}.csv --report @r");

    assertThat(run.ending(0).out())
        .containsPattern("\\R +0 +227\\b")
        .containsPattern("\\R +1 +92\\b.* 59% to 60% .* East\\R")
        .containsPattern("\\R +2 +27\\b.* 70% to 71% .* Mid, East\\R");
    assertThat(folder.resolve("0.csv")).content().contains("e,0,29.0,West,true");
    assertThat(folder.resolve("r")).content().contains("k = 0 to 2");
  }

  @Test
  void aSweepOfACoverGivesEachCentresGain() throws IOException {
    assertThat(Village.GRAPH.run(folder, "solve", COVER + "-k 0..2").ending(0).out())
        .containsPattern("\\R +0 +3 +20% ")
        .containsPattern("\\R +1 +10 +66.6% +[.\\d]+ +7 ")
        .containsPattern("\\R +2 +15 +100% +15 +5 ");
  }

  @Test
  void aClientThatNoCentreCanServeHasNoDistanceAndMayLackAPosition() throws IOException {
    Village.write(folder, "roads.csv", "from,to,length a,b,1 c,b,2 b,d,5");
    Village.write(folder, "clients.csv", "id,lon,lat a,1,50 c,, d,3,50");
    Village.write(folder, "sites.csv", "id,lon,lat b,2,50");
    Run.in(
            folder,
            "solve @roads.csv --format edges --directed --clients @clients.csv --sites @sites.csv"
                + " -k 1 --labels @labels.csv --geojson @map.geojson "
                + COVER)
        .ending(0);

    assertThat(Files.readAllLines(folder.resolve("labels.csv")))
        .containsExactly("id,center,distance,site", "a,0,1.0,b", "c,0,2.0,b", "d,,,");
    assertThat(features())
        .map(feature -> feature.getFieldsOrThrow("geometry").hasNullValue())
        .containsExactly(false, false, true, false);
    assertThat(folder.resolve("map.geojson")).content().doesNotContain("Infinity");
  }

  private List<Struct> features() throws IOException {
    return Run.parse(Files.readString(folder.resolve("map.geojson")), Struct.newBuilder())
        .getFieldsOrThrow("features")
        .getListValue()
        .getValuesList()
        .stream()
        .map(Value::getStructValue)
        .toList();
  }

  private static Value property(Struct feature, String name) {
    return feature.getFieldsOrThrow("properties").getStructValue().getFieldsOrThrow(name);
  }

  private static double east(Struct feature) {
    Struct geometry = feature.getFieldsOrThrow("geometry").getStructValue();
    return geometry.getFieldsOrThrow("coordinates").getListValue().getValues(0).getNumberValue();
  }
}
