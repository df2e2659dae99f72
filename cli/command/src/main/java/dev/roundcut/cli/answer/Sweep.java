package dev.roundcut.cli.answer;

import dev.roundcut.cli.answer.FigureTable.FigureColumn;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.Termination;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The figures of consecutive values of k. It keeps no centres and no assignments. */
public final class Sweep {
  /** More names than these do not fit a cell. */
  private static final int MOST_SITES = 6;

  private final List<Step> steps = new ArrayList<>();
  private final List<String> openedSites = new ArrayList<>();
  private final List<String> reasons = new ArrayList<>();
  private Conclusion lastUnsolved = new Conclusion("", List.of());
  private boolean hasRadii;
  private String subject = "";
  private String inputDescription = "";

  /** The outcome for one k. */
  public record Step(int k, Result result) {
    public boolean isInfeasible() {
      return result.getTermination() == Termination.TERMINATION_INFEASIBLE;
    }

    /** Whether it is neither infeasible nor undecided. */
    public boolean hasSolution() {
      return !isInfeasible()
          && result.getTermination() != Termination.TERMINATION_NO_SOLUTION_FOUND;
    }
  }

  /** Adds the next k. */
  public void add(int k, Answer answer) {
    Result figures =
        answer.printedResult().toBuilder()
            .clearCenters()
            .clearAssignments()
            .clearShortfall()
            .build();
    steps.add(new Step(k, figures));
    openedSites.add(answer.input().listsSites() ? openedSites(answer) : "");
    hasRadii |= Conclusion.hasRadii(figures);
    if (!answer.hasSolution()) {
      lastUnsolved = Conclusion.of(answer);
      reasons.clear();
      reasons.add(
          "With k = "
              + k
              + (answer.isInfeasible() ? " there is" : " the search found")
              + " no solution.");
      reasons.addAll(new NoSolution(answer).reasons());
    }
    String range = (steps.size() > 1 ? steps.get(0).k() + " to " : "") + k;
    inputDescription = answer.input().description();
    subject = Conclusion.subject(answer.problem().toBuilder().putParameters("k", range).build());
  }

  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** What was solved. */
  public String subject() {
    return subject;
  }

  /** What was read. */
  public String inputDescription() {
    return inputDescription;
  }

  /** Whether a solution was found for any k. */
  public boolean hasSolution() {
    return steps.stream().anyMatch(Step::hasSolution);
  }

  /** Whether it is proved that no k has a solution. */
  public boolean isInfeasible() {
    return steps.stream().allMatch(Step::isInfeasible);
  }

  /** How to read the table. */
  public Conclusion conclusion() {
    if (!hasSolution()) {
      return lastUnsolved;
    }
    List<String> remarks = new ArrayList<>();
    if (hasRadii) {
      remarks.add(
          "Where the stretch is above 1, some client is beyond its radius, and the bound covers"
              + " only solutions that keep every radius.");
    } else if (isMaxCover()) {
      remarks.add("The gain is how much more the centres found cover than those of the k before.");
    } else {
      remarks.add(
          "The saving is the share by which the last centre is proved to lower the optimum.");
    }
    remarks.addAll(reasons);
    if (steps.get(steps.size() - 1).result().getTermination() == Termination.TERMINATION_STOPPED) {
      remarks.add("The sweep was stopped; its last k has the best answer so far.");
    }
    return new Conclusion(
        isMaxCover()
            ? "Proved: for each k, no solution covers more than its figure under \"at most\"."
            : "Proved: for each k, no solution costs less than its lower bound.",
        remarks);
  }

  /** A row for each k. */
  public FigureTable table() {
    List<FigureColumn> columns = new ArrayList<>();
    columns.add(FigureColumn.ofNumbers("k", row -> Integer.toString(steps.get(row).k())));
    columns.addAll(isMaxCover() ? coverColumns() : costColumns());
    columns.add(
        FigureColumn.ofNumbers(
            "time",
            row -> FigureText.seconds(steps.get(row).result().getStats().getSolveSeconds())));
    if (!openedSites.stream().allMatch(String::isEmpty)) {
      columns.add(FigureColumn.ofText("opens", openedSites::get));
    }
    return new FigureTable(columns, steps.size());
  }

  private static String openedSites(Answer answer) {
    String names =
        IntStream.range(answer.centerCount() - answer.newCount(), answer.centerCount())
            .map(center -> answer.result().getCenters(center).getSite())
            .sorted()
            .limit(MOST_SITES)
            .mapToObj(answer.input()::siteId)
            .collect(Collectors.joining(", "));
    return names + (answer.newCount() > MOST_SITES ? ", ..." : "");
  }

  private boolean isMaxCover() {
    return steps.stream().allMatch(step -> Coverage.of(step.result()).isPresent());
  }

  private List<FigureColumn> costColumns() {
    return List.of(
        FigureColumn.ofNumbers("cost", this::cost),
        FigureColumn.ofNumbers("lower bound", cells(r -> FigureText.bound(r.getLowerBound()))),
        FigureColumn.ofNumbers("gap", cells(r -> FigureText.gap(r.getCost(), r.getLowerBound()))),
        hasRadii
            ? FigureColumn.ofNumbers("stretch", cells(Conclusion::shownStretch))
            : FigureColumn.ofNumbers("saving", this::saving));
  }

  private List<FigureColumn> coverColumns() {
    return List.of(
        FigureColumn.ofNumbers("covered", row -> FigureText.amount(cover(row).covered())),
        FigureColumn.ofNumbers(
            "share", row -> FigureText.share(cover(row).covered(), cover(row).total())),
        FigureColumn.ofNumbers("at most", row -> FigureText.upperBound(cover(row).most())),
        FigureColumn.ofNumbers(
            "gain",
            row ->
                row == 0
                    ? ""
                    : FigureText.amount(cover(row).covered() - cover(row - 1).covered())));
  }

  private Coverage cover(int row) {
    return Coverage.of(steps.get(row).result()).orElseThrow();
  }

  private String cost(int row) {
    Step step = steps.get(row);
    if (step.hasSolution()) {
      return FigureText.amount(step.result().getCost());
    }
    return step.isInfeasible() ? "infeasible" : "none found";
  }

  private IntFunction<String> cells(Function<Result, String> figure) {
    return row -> steps.get(row).hasSolution() ? figure.apply(steps.get(row).result()) : "";
  }

  /** Each optimum lies between its bound and its cost, which brackets their ratio. */
  private String saving(int row) {
    if (row == 0 || !steps.get(row - 1).hasSolution() || !steps.get(row).hasSolution()) {
      return "";
    }
    Result before = steps.get(row - 1).result();
    Result after = steps.get(row).result();
    String least =
        after.getCost() < before.getLowerBound()
            ? FigureText.saving(before.getLowerBound(), after.getCost())
            : "0%";
    String most = FigureText.gap(before.getCost(), after.getLowerBound());
    return least.equals(most) ? most : least + " to " + most;
  }
}
