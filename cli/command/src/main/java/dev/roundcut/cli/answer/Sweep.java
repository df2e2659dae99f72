package dev.roundcut.cli.answer;

import dev.roundcut.cli.answer.FigureTable.FigureColumn;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.Termination;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The figures of consecutive values of k. It keeps no centres and no assignments. */
public final class Sweep {
  private final List<Step> steps = new ArrayList<>();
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
        answer.result().toBuilder().clearCenters().clearAssignments().clearCertificate().build();
    steps.add(new Step(k, figures));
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
    if (isInfeasible()) {
      return new Conclusion(Conclusion.INFEASIBLE, List.of(Conclusion.RELIEF));
    }
    List<String> remarks = new ArrayList<>();
    remarks.add(
        hasRadii()
            ? "Where the stretch is above 1, some client is beyond its radius, and the bound"
                + " covers only solutions that keep every radius."
            : "The saving is the share by which the last centre is proved to lower the optimum.");
    if (steps.get(steps.size() - 1).result().getTermination() == Termination.TERMINATION_STOPPED) {
      remarks.add("The sweep was stopped; its last k has the best answer so far.");
    }
    return new Conclusion(
        "Proved: for each k, no solution costs less than its lower bound.", remarks);
  }

  /** A row for each k. */
  public FigureTable table() {
    List<FigureColumn> columns = new ArrayList<>();
    columns.add(FigureColumn.ofNumbers("k", row -> Integer.toString(steps.get(row).k())));
    columns.add(
        FigureColumn.ofNumbers("cost", cells(r -> FigureText.amount(r.getCost()), "infeasible")));
    columns.add(
        FigureColumn.ofNumbers("lower bound", cells(r -> FigureText.bound(r.getLowerBound()), "")));
    columns.add(
        FigureColumn.ofNumbers(
            "gap", cells(r -> FigureText.gap(r.getCost(), r.getLowerBound()), "")));
    columns.add(
        hasRadii()
            ? FigureColumn.ofNumbers("stretch", cells(Conclusion::shownStretch, ""))
            : FigureColumn.ofNumbers("saving", this::saving));
    columns.add(
        FigureColumn.ofNumbers(
            "time",
            row -> FigureText.seconds(steps.get(row).result().getStats().getSolveSeconds())));
    return new FigureTable(columns, steps.size());
  }

  private boolean hasRadii() {
    return steps.stream().anyMatch(s -> s.isInfeasible() || Conclusion.hasRadii(s.result()));
  }

  private IntFunction<String> cells(Function<Result, String> figure, String ifInfeasible) {
    return row ->
        steps.get(row).isInfeasible() ? ifInfeasible : figure.apply(steps.get(row).result());
  }

  /** Each optimum lies between its bound and its cost, which brackets their ratio. */
  private String saving(int row) {
    if (row == 0) {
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
