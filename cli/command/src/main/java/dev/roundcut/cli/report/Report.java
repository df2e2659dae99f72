package dev.roundcut.cli.report;

import com.google.common.io.Resources;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.CenterTable;
import dev.roundcut.cli.answer.Conclusion;
import dev.roundcut.cli.answer.FigureTable;
import dev.roundcut.cli.answer.FigureText;
import dev.roundcut.cli.answer.Sweep;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The page about an answer, or about a sweep. It leads with the conclusion. */
public final class Report {
  private static final int MOST_TABLE_ROWS = 1000;
  private static final int MOST_COORDINATES = 8;
  private static final int MOST_UNSERVED = 100;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'">
      """;

  private final Markup page = new Markup();

  private Report(String subject, String input, Conclusion conclusion) throws IOException {
    String style =
        Resources.toString(
            Resources.getResource(Report.class, "report.css"), StandardCharsets.UTF_8);
    page.verbatim(HEAD).element("title", "Roundcut: " + subject);
    page.open("style").verbatim(style).close("style").close("head").open("body").open("main");
    page.open("header").open("p", "class", "subject").element("strong", "Roundcut");
    page.text(subject).close("p").element("p", input, "class", "key", "id", "input");
    page.element("h1", conclusion.headline());
    page.element("p", String.join(" ", conclusion.remarks()), "class", "remarks").close("header");
  }

  /** Writes the page about one answer. */
  public static void write(Answer answer, OutputStream out) throws IOException {
    Report report =
        new Report(Conclusion.subject(answer), answer.input().description(), Conclusion.of(answer));
    report.addAnswer(answer);
    report.finish(out);
  }

  /** Writes the page about a sweep. */
  public static void write(Sweep sweep, OutputStream out) throws IOException {
    Report report = new Report(sweep.subject(), sweep.inputDescription(), sweep.conclusion());
    if (!sweep.isInfeasible()) {
      report.section("Cost and bound for each k", () -> BoundChart.overK(sweep, report.chartKey()));
    }
    report.section("Figures", () -> report.addTable(sweep.table(), Optional.empty()));
    report.finish(out);
  }

  private void addAnswer(Answer answer) {
    PlotLayout layout = PlotLayout.of(answer);
    Palette palette = new Palette(layout, answer.centerCount());
    ClusterPicture picture = new ClusterPicture(answer, layout, palette, page);
    if (!answer.isInfeasible()) {
      addFigures(answer);
    }
    section(
        answer.isInfeasible() ? "Clients" : "Clusters",
        () -> {
          page.element("p", picture.legend() + " " + layout.caption(), "class", "key");
          picture.draw();
        });
    if (answer.isInfeasible()) {
      return;
    }
    section("Cost and bound over time", () -> BoundChart.overTime(answer, chartKey()));
    section("Centres", () -> addCenters(answer, palette));
    if (answer.unserved().size() > 0) {
      section("Unserved clients", () -> addUnserved(answer));
    }
  }

  private void addFigures(Answer answer) {
    page.open("dl");
    Conclusion.figures(answer.result()).forEach(this::addFigure);
    addFigure("Centres", FigureText.count(answer.centerCount()));
    page.close("dl");
  }

  private void addFigure(String name, String value) {
    page.open("div").element("dt", name).element("dd", value).close("div");
  }

  private Markup chartKey() {
    return page.open("p", "class", "key")
        .element("span", "Cost of the centres", "class", "cost")
        .element("span", "Proved lower bound", "class", "bound")
        .close("p");
  }

  private void addCenters(Answer answer, Palette palette) {
    addTable(CenterTable.of(answer, MOST_COORDINATES), Optional.of(palette));
    int dimension = answer.problem().getInstance().getPoints().getDimension();
    addRest(answer.centerCount() - MOST_TABLE_ROWS, "more centre", "--json");
    addRest(dimension - MOST_COORDINATES, "more coordinate", "--json");
  }

  private void addUnserved(Answer answer) {
    List<String> names =
        answer.exceptionalRows().limit(MOST_UNSERVED).mapToObj(answer::clientLabel).toList();
    page.element("p", String.join(", ", names), "id", "unserved");
    addRest(answer.unserved().size() - MOST_UNSERVED, "more unserved client", "--labels");
  }

  private void addRest(int count, String noun, String flag) {
    if (count > 0) {
      page.element(
          "p",
          "And " + FigureText.count(count, noun) + "; " + flag + " gives all.",
          "class",
          "key");
    }
  }

  private void addTable(FigureTable table, Optional<Palette> palette) {
    page.open("table").open("thead").open("tr");
    for (FigureTable.FigureColumn column : table.columns()) {
      page.element("th", column.heading(), "class", alignment(column));
    }
    page.close("tr").close("thead").open("tbody");
    for (int row = 0; row < Math.min(table.rows(), MOST_TABLE_ROWS); row++) {
      page.open("tr", "style", palette.isPresent() ? "--swatch:" + palette.get().of(row) : "");
      for (FigureTable.FigureColumn column : table.columns()) {
        page.element("td", column.cells().apply(row), "class", alignment(column));
      }
      page.close("tr");
    }
    page.close("tbody").close("table");
  }

  private static String alignment(FigureTable.FigureColumn column) {
    return column.isText() ? "text" : "number";
  }

  private void section(String heading, Runnable body) {
    page.verbatim("\n").open("section").element("h2", heading);
    body.run();
    page.close("section");
  }

  private void finish(OutputStream out) throws IOException {
    page.element(
        "footer",
        "The gap is (cost \u2212 lower bound) / cost. Gaps are rounded up, and bounds down. To"
            + " check a bound yourself, solve with --proof and run roundcut verify.");
    page.close("main").close("body").verbatim("</html>\n");
    out.write(page.build().getBytes(StandardCharsets.UTF_8));
  }
}
