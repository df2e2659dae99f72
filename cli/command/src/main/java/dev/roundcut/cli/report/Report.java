package dev.roundcut.cli.report;

import com.google.common.io.Resources;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.Conclusion;
import dev.roundcut.cli.answer.Sweep;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The page about an answer, or about a sweep. It leads with the conclusion. */
public final class Report {
  private static final String GAP =
      "The gap is (cost \u2212 lower bound) / cost. Gaps are rounded up, and bounds down. To"
          + " check a bound yourself, solve with --proof and run roundcut verify.";
  private static final String PROOF =
      "To check yourself that there is no solution, solve with --proof and run roundcut verify.";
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
    conclusion.remarks().forEach(remark -> page.element("p", remark, "class", "remarks"));
    page.close("header");
  }

  /** Writes the page about one answer. */
  public static void write(Answer answer, OutputStream out) throws IOException {
    Report report =
        new Report(Conclusion.subject(answer), answer.input().description(), Conclusion.of(answer));
    new AnswerSections(answer, report.page).write();
    String gap = answer.isMaxCover() ? "A cover's cost is the weight left uncovered. " + GAP : GAP;
    report.finish(answer.hasSolution() ? gap : answer.isInfeasible() ? PROOF : "", out);
  }

  /** Writes the page about a sweep. */
  public static void write(Sweep sweep, OutputStream out) throws IOException {
    Report report = new Report(sweep.subject(), sweep.inputDescription(), sweep.conclusion());
    if (sweep.hasSolution()) {
      BoundChart.addSweep(sweep, report.page);
    }
    report.page.section("Figures", () -> HtmlTable.of("steps", sweep.table()).write(report.page));
    report.finish(GAP, out);
  }

  private void finish(String footer, OutputStream out) throws IOException {
    page.element("footer", footer).close("main").close("body").verbatim("</html>\n");
    out.write(page.build().getBytes(StandardCharsets.UTF_8));
  }
}
