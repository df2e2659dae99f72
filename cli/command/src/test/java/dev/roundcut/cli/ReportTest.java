package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans so small that every figure of their reports can be worked out on paper. */
class ReportTest {
  /** Old is 0, 2, 10 and 14 from the clients. East is 12, 10, 2 and 2, and Far is no use. */
  private static final String CLIENTS = "name,x,y,w\na,0,0,1\nb,2,0,2\nc,10,0,3\nd,14,0,4\n";

  private static final String PLANE =
      "@clients.csv --columns x,y --id name --weight w --sites @sites.csv --existing @old.csv ";
  private static final String PAIRS = "@pairs.csv --format pairs --existing @old-ids.csv ";
  private static final String TABLES =
      "--clients @clients.csv --id name --weight w --sites @sites.csv ";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("clients.csv"), CLIENTS);
    Files.writeString(folder.resolve("sites.csv"), "name,x,y\nOld,0,0\nEast,12,0\n<i>Far,6,30\n");
    Files.writeString(folder.resolve("old.csv"), "name,x,y\nOld,0,0\n");
    Files.writeString(folder.resolve("old-ids.csv"), "site\nOld\n");
    Files.writeString(
        folder.resolve("pairs.csv"),
        """
        client,site,minutes
        a,Old,0
        b,Old,2
        c,Old,10
        b,East,10
        c,East,2
        d,East,2
        d,<i>Far,40
        """);
  }

  @Test
  void aPlanShowsItsGainItsLoadsAndItsSpread() throws IOException {
    String page = report(PLANE + "--objective k-median -k 1", 0);

    assertThat(rows(page, "gain"))
        .containsExactly(
            "Cost|90|18|\u221272 (80%)",
            "Mean distance|9|1.8|\u22127.2 (80%)", "Farthest|14|2|\u221212 (85.7%)");
    assertThat(page).contains("closer for 2 clients: 70% of the weight");
    assertThat(rows(page, "centers"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("0|Old|existing|2|3|").endsWith("|30%"),
            row -> assertThat(row).startsWith("1|East|new|2|7|").endsWith("|70%"));
    assertThat(rows(page, "spread"))
        .startsWith("up to 0.2|1|10%|10%|10%")
        .endsWith("1.8 to 2|9|90%|100%|30%", "over 2|0|0%|100%|100%");
  }

  @Test
  void aSiteUnderAnExistingCentreIsNotClosedAndNamesStayText() throws IOException {
    String page = report(PLANE + "--objective k-median -k 1", 0);

    assertThat(count(page, "center existing")).isEqualTo(1);
    assertThat(count(page, "center")).isEqualTo(1);
    assertThat(count(page, "site")).isEqualTo(1);
    assertThat(page).contains("<ul id=\"closed\"><li>&lt;i&gt;Far</li></ul>").doesNotContain("<i>");
  }

  @Test
  void aCoverOutlinesItsReachAndListsWhoIsLeftOut() throws IOException {
    String page = report(PLANE + "--objective max-cover -k 0 --param radius=3", 0);

    assertThat(count(page, "reach")).isEqualTo(1);
    assertThat(rows(page, "unserved")).containsExactly("d|4|14|3", "c|3|10|3");
    assertThat(rows(page, "spread")).endsWith("2 to 3|0|0%|30%", "over 3|7|70%|100%");
    assertThat(page).doesNotContain("Gain over");
  }

  @Test
  void withoutASolutionTheClientsAtFaultAreDrawnWithTheirReach() throws IOException {
    String page = report(PLANE + "--objective k-median -k 2 --max-distance 1", 3);

    assertThat(rows(page, "unserved"))
        .containsExactly(
            "d|no site is within reach|4|1",
            "c|no site is within reach|3|1",
            "b|no site is within reach|2|1");
    assertThat(count(page, "reach needed")).isEqualTo(3);
    assertThat(count(page, "center existing")).isEqualTo(1);
    assertThat(count(page, "site")).isEqualTo(2);
  }

  @Test
  void driveTimesGetNoCirclesAndCompareOnlyWhereThereWasARoute() throws IOException {
    String page = report(PAIRS + TABLES + "--objective k-median -k 1 --max-distance 5", 0);

    assertThat(count(page, "client")).isEqualTo(4);
    assertThat(count(page, "reach")).isZero();
    assertThat(rows(page, "gain"))
        .contains(
            "Cost|no solution|18",
            "Weight out of reach|7|0|\u22127 (100%)",
            "Farthest|10|2|\u22128 (80%)");
    assertThat(rows(page, "spread")).endsWith("over 5|0|0%|100%|60%", "no route|0|0%");
  }

  @Test
  void whatHasNoCoordinatesIsCounted() throws IOException {
    String page = report(PAIRS + "--clients @clients.csv --id name --objective k-median -k 1", 0);

    assertThat(page)
        .contains("Each centre is drawn at its nearest client", "coordinates: 1 closed site.");
  }

  @Test
  void aGraphWithoutCoordinatesHasEverySectionButTheMap() throws IOException {
    Files.writeString(folder.resolve("roads.csv"), "from,to,km\na,b,1\nb,c,2\nd,e,4\n");
    String page = report("@roads.csv --format edges --objective k-median -k 2", 0);

    assertThat(page).contains("There is no map").doesNotContain("id=\"clusters\"");
    assertThat(rows(page, "centers")).hasSize(2);
    assertThat(rows(page, "spread")).endsWith("3.5 to 4|1|20%|100%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"lat,lon\n90,0\n\" | -k 1 --metric great-circle --max-distance 500",
        "\"lat,lon\n0,0\n0,180\n\" | -k 2 --metric great-circle --max-distance 30000",
        "\"lat,lon\n80,0\n-80,0\n\" | -k 2 --max-distance 50",
        "\"x,y\n0,0\n0,0\n\" | -k 1 --max-distance 0",
        "\"x,y\n0,0\n1,1\n\" | -k 1 --max-distance 1e100",
        "\"x,y\n0,0\n1e-50,0\n\" | -k 1 --max-distance 1",
        "\"x,y\n0,0\n1,500\n3,900\n\" | -k 2 --standardize --max-distance 2",
        "\"0,1,inf\n1,0,4\ninf,4,0\n\" | -k 2 --format matrix"
      })
  void extremeLimitsAreStillDrawn(String table, String flags) throws IOException {
    Files.writeString(folder.resolve("points.csv"), table);

    assertThat(count(report("@points.csv --objective k-median " + flags, 0), "center"))
        .isPositive();
  }

  private String report(String flags, int status) throws IOException {
    Run.in(folder, "solve " + flags + " --gap 0.000001 --report @report.html").ending(status);
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page).doesNotContain("NaN", "Infinity", "E17");
    return page;
  }

  private static long count(String page, String style) {
    return Pattern.compile("class=\"" + style + "\"").matcher(page).results().count();
  }

  /** The rows of a table, each as its cells that hold text. */
  private static List<String> rows(String page, String id) {
    int start = page.indexOf("<tbody>", page.indexOf("<table id=\"" + id + "\""));
    return Pattern.compile("<tr.*?</tr>")
        .matcher(page.substring(start, page.indexOf("</tbody>", start)))
        .results()
        .map(row -> row.group().replaceAll("(<[^>]*>)+", "|").replaceAll("^\\||\\|$", ""))
        .toList();
  }
}
