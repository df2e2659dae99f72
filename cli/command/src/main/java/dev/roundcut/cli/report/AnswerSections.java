package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.CenterTable;
import dev.roundcut.cli.answer.Conclusion;
import dev.roundcut.cli.answer.FigureText;
import dev.roundcut.v1.Shortfall;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The body of the page about one answer. Each section appears only if it has something to say. */
final class AnswerSections {
  private static final int MOST_COORDINATES = 8;
  private static final int MOST_CLOSED_SITES = 100;

  private final Answer answer;
  private final Markup page;
  private final PlotLayout layout;
  private final Palette palette;

  AnswerSections(Answer answer, Markup page) {
    this.answer = answer;
    this.page = page;
    this.layout = PlotLayout.of(answer);
    this.palette = new Palette(layout);
  }

  void write() {
    writeFigures(answer.hasSolution() ? solutionFigures() : shortfallFigures());
    writePicture();
    if (!answer.hasSolution()) {
      writeLeftOut();
      return;
    }
    if (GainTable.isShown(answer)) {
      page.section("Gain over the existing centres", () -> new GainTable(answer).write(page));
    }
    page.section("Centres and their loads", this::writeCenters);
    page.section("Demand by distance", () -> new SpreadTable(answer).write(page));
    writeLeftOut();
    if (layout.marks().closedCount() > 0) {
      page.section("Sites left closed", this::writeClosedSites);
    }
    page.section("Cost and bound over time", () -> BoundChart.overTime(answer, page));
  }

  private Map<String, String> solutionFigures() {
    Map<String, String> figures = new LinkedHashMap<>(Conclusion.figures(answer.result()));
    int existing = answer.rules().existingCount();
    String count = FigureText.count(answer.newCount());
    figures.put(
        "Centres", existing > 0 ? FigureText.count(existing) + " + " + count + " new" : count);
    return figures;
  }

  private Map<String, String> shortfallFigures() {
    Map<String, String> figures = new LinkedHashMap<>();
    Shortfall shortfall = answer.result().getShortfall();
    if (shortfall.getUnreachableRowsCount() > 0) {
      figures.put(
          "Clients that no site reaches", FigureText.count(shortfall.getUnreachableRowsCount()));
    }
    if (shortfall.hasLeastK()) {
      figures.put("Least k found to work", FigureText.count(shortfall.getLeastK()));
    }
    if (shortfall.hasLeastDistance()) {
      figures.put(
          "Least distance found to work",
          DistanceText.atLeast(answer, shortfall.getLeastDistance()));
    }
    return figures;
  }

  private void writeFigures(Map<String, String> figures) {
    if (!figures.isEmpty()) {
      page.open("dl");
      figures.forEach(
          (name, value) -> page.open("div").element("dt", name).element("dd", value).close("div"));
      page.close("dl");
    }
  }

  private void writePicture() {
    if (layout.isEmpty()) {
      page.element(
          "p",
          "There is no map, as the input has no coordinates. Give them in the tables of --clients"
              + " and --sites.",
          "class",
          "key apart");
    } else {
      String plain = answer.hasSolution() ? "Clusters" : "Clients";
      page.section(
          layout.globe().isPresent() ? "Map" : plain,
          () -> new ClusterPicture(answer, layout, palette).draw(page));
    }
  }

  private void writeLeftOut() {
    if (LeftOut.rows(answer).length > 0) {
      page.section(LeftOut.heading(answer), () -> LeftOut.write(answer, page));
    }
  }

  /** Centres at named sites need no coordinates, which would crowd out the loads. */
  private void writeCenters() {
    boolean named =
        answer.input().listsSites()
            && answer.input().sites().isNamed()
            && IntStream.range(0, answer.centerCount()).allMatch(c -> answer.siteId(c).isPresent());
    double total = IntStream.range(0, answer.input().rows()).mapToDouble(answer::weight).sum();
    HtmlTable.of("centers", CenterTable.of(answer, named ? 0 : MOST_COORDINATES))
        .numbers("share", center -> FigureText.share(answer.cluster(center).weight(), total))
        .bars(List.of(new HtmlTable.Bar("load", center -> answer.cluster(center).weight())))
        .coloured(palette::of)
        .write(page);
    int dimension = answer.problem().getInstance().getPoints().getDimension();
    page.noteRest(answer.centerCount() - HtmlTable.MOST_ROWS, "centre", "--json");
    page.noteRest(named ? 0 : dimension - MOST_COORDINATES, "coordinate", "--json");
  }

  private void writeClosedSites() {
    Marks marks = layout.marks();
    page.open("ul", "id", "closed");
    for (int index = 0; index < Math.min(marks.closedCount(), MOST_CLOSED_SITES); index++) {
      int site = marks.closedSite(index);
      String name = (answer.input().sites().isNamed() ? "" : "site ") + answer.input().siteId(site);
      page.open("li").text(name);
      if (answer.rules().hasSiteCosts()) {
        double cost = answer.problem().getInstance().getConstraints().getSiteCosts(site);
        page.text(" ").element("small", "cost " + FigureText.amount(cost));
      }
      page.close("li");
    }
    page.close("ul");
    if (marks.closedCount() > MOST_CLOSED_SITES) {
      page.note("And " + FigureText.count(marks.closedCount() - MOST_CLOSED_SITES) + " more.");
    }
  }
}
