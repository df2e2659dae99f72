package dev.roundcut.cli.answer;

import com.google.common.base.CaseFormat;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a result proves, in plain words.
 *
 * @param headline the claim, in one sentence
 * @param remarks what else the reader must know to take it rightly
 */
public record Conclusion(String headline, List<String> remarks) {
  private static final String STRETCH = "stretch";
  private static final double ROUNDING = 1e-9;

  /** A smaller saving is not worth telling of. */
  private static final double LEAST_SAVING = 1e-6;

  /** The conclusion on an answer. */
  public static Conclusion of(Answer answer) {
    if (!answer.hasSolution()) {
      return new NoSolution(answer).conclusion();
    }
    Result result = answer.result();
    List<String> remarks = new ArrayList<>();
    onRadii(result).ifPresent(remarks::add);
    remarks.addAll(Gain.of(answer));
    onUnserved(answer).ifPresent(remarks::add);
    if (answer.rules().opensNone()) {
      remarks.add("To see what each new centre would gain, solve with a range such as -k 0..3.");
      return new Conclusion("These are the figures of the existing centres alone.", remarks);
    }
    onBetterCenters(answer).ifPresent(remarks::add);
    argument(result).ifPresent(kind -> remarks.add("The bound is proved by " + kind + "."));
    remarks.add(ending(result));
    String audited = answer.newCount() == 0 ? "the existing centres alone" : "the given centres";
    return new Conclusion(claim(result, answer.isAudit() ? audited : "this one"), remarks);
  }

  /** The figures of a solution by their names, in the order to show them. */
  public static Map<String, String> figures(Result result) {
    Map<String, String> figures =
        Coverage.of(result).map(cover -> figures(result, cover)).orElseGet(() -> costs(result));
    if (result.getStats().hasExistingCost()
        && !result.getCentersList().stream().allMatch(Center::getExisting)) {
      double cost = result.getStats().getExistingCost();
      figures.put(
          "Existing alone",
          Coverage.of(result)
              .map(cover -> cover.withShare(cover.coveredAt(cost)))
              .orElse(FigureText.amount(cost)));
    }
    return figures;
  }

  /** A solution's value and its bound, on one line. */
  public static String brief(Result result) {
    Optional<Coverage> cover = Coverage.of(result);
    return cover.isPresent()
        ? "Covered %s of %s."
            .formatted(
                FigureText.amount(cover.get().covered()), FigureText.amount(cover.get().total()))
        : "Cost %s, lower bound %s."
            .formatted(
                FigureText.amount(result.getCost()), FigureText.bound(result.getLowerBound()));
  }

  private static Map<String, String> figures(Result result, Coverage cover) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Covered", cover.withShare(cover.covered()));
    figures.put("At most", FigureText.upperBound(cover.most()));
    figures.put("Uncovered", FigureText.amount(result.getCost()));
    figures.put("Gap", FigureText.gap(result.getCost(), result.getLowerBound()));
    return figures;
  }

  private static Map<String, String> costs(Result result) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Cost", FigureText.amount(result.getCost()));
    figures.put("Lower bound", FigureText.bound(result.getLowerBound()));
    figures.put("Gap", FigureText.gap(result.getCost(), result.getLowerBound()));
    new TreeMap<>(result.getMeasuresMap())
        .forEach(
            (name, value) ->
                figures.putIfAbsent(
                    CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, name),
                    name.equals(STRETCH) ? shownStretch(result) : FigureText.amount(value)));
    return figures;
  }

  /** How the cost of a feasible result compares with the optimum, in a sentence. */
  public static String claim(Result result, String subject) {
    Optional<Coverage> coverage = Coverage.of(result);
    if (coverage.isPresent()) {
      return coverage.get().claim(subject);
    }
    double cost = result.getCost();
    double bound = result.getLowerBound();
    String rival = isStretched(result) ? "no solution that keeps every radius" : "no solution";
    if (bound >= cost) {
      String opening = isStretched(result) ? "Proved: " : "Proved optimal: ";
      return opening + rival + " costs less than " + subject + ".";
    }
    if (bound <= 0) {
      return "Nothing is proved: a solution may cost far less than " + subject + ".";
    }
    String opening = "Proved: " + rival + " beats " + subject + " by more than ";
    return cost > 2 * bound
        ? opening + "a factor of " + FigureText.ratio(cost, bound) + "."
        : opening + FigureText.gap(cost, bound) + ".";
  }

  /** What was solved or audited. */
  public static String subject(Answer answer) {
    return (answer.isAudit() ? "Audit of " : "") + subject(answer.problem());
  }

  /** The objective, its rules and the clients, such as "k-means (k = 3) on 150 clients". */
  public static String subject(Problem problem) {
    String parameters = String.join(", ", new Rules(problem).terms());
    return problem.getObjective()
        + (parameters.isEmpty() ? "" : " (" + parameters + ")")
        + " on "
        + FigureText.count(new Rules(problem).rows(), "client");
  }

  /** Whether a feasible result keeps the radii, if its objective has any. */
  public static Optional<String> onRadii(Result result) {
    if (isStretched(result)) {
      return Optional.of(
          "Not every radius is kept: a client is up to "
              + shownStretch(result)
              + " times its radius from its centre. The bound covers only solutions that keep them"
              + " all, and there may be none.");
    }
    return Optional.of("Every client has a centre within its radius.")
        .filter(remark -> hasRadii(result));
  }

  static boolean hasRadii(Result result) {
    return result.containsMeasures(STRETCH);
  }

  private static boolean isStretched(Result result) {
    return stretch(result) > 1 + ROUNDING;
  }

  /** The stretch rounded up, but for an excess over 1 that is only rounding error. */
  static String shownStretch(Result result) {
    return FigureText.atMost(isStretched(result) ? stretch(result) : Math.min(1, stretch(result)));
  }

  private static double stretch(Result result) {
    return result.getMeasuresOrDefault(STRETCH, 0);
  }

  private static Optional<String> onUnserved(Answer answer) {
    ClientNames names = new ClientNames(answer, answer.exceptionalRows().boxed().toList());
    if (names.rows().isEmpty()) {
      return Optional.empty();
    }
    boolean chosen = answer.result().containsMeasures("unserved") && !answer.isMaxCover();
    return Optional.of(
        names.amount()
            + (names.rows().size() == 1 ? " goes" : " go")
            + (answer.isMaxCover() ? " uncovered: " : " unserved: ")
            + names.list()
            + (names.isCut() ? "; --labels gives all." : ".")
            + (chosen ? " The bound covers every allowed choice of whom to leave out." : ""));
  }

  private static Optional<String> onBetterCenters(Answer answer) {
    double cost = answer.result().getCost();
    double found = answer.result().getStats().getBestCostFound();
    if (!answer.isAudit() || found >= cost * (1 - LEAST_SAVING)) {
      return Optional.empty();
    }
    return Optional.of(
        "Better centres exist: the search met some that "
            + (answer.isMaxCover()
                ? "cover " + FigureText.amount(cost - found) + " more"
                : "cost " + FigureText.saving(cost, found) + " less")
            + (answer.newCount() > 0 ? ". Run solve with the same --start" : ". Run solve")
            + " to look for them.");
  }

  /** The kind of certificate, unless there is none or the server is too old or too new to say. */
  private static Optional<String> argument(Result result) {
    return Optional.ofNullable(
        switch (result.getCertificateKind()) {
          case CERTIFICATE_KIND_PACKINGS -> "packings of disjoint balls, from round-or-cut";
          case CERTIFICATE_KIND_SITE_PRICES -> "prices, tried at every listed site";
          case CERTIFICATE_KIND_BOX_PRICES -> "prices, with boxes that cover the space";
          case CERTIFICATE_KIND_METRIC_PRICES -> "prices, with the triangle inequality alone";
          case CERTIFICATE_KIND_EIGENVALUES -> "eigenvalues of blocks of clients";
          case CERTIFICATE_KIND_SCATTER -> "eigenvalues of the scatter matrix";
          default -> null;
        });
  }

  private static String ending(Result result) {
    String time = FigureText.seconds(result.getStats().getSolveSeconds());
    return switch (result.getTermination()) {
      case TERMINATION_GAP_REACHED -> "The gap asked for was reached in " + time + ".";
      case TERMINATION_FACTOR_PROVED ->
          "The rounding algorithm ran alone, and proved its factor of "
              + FigureText.atMost(result.getFactor())
              + " in "
              + time
              + ". --method auto proves far more.";
      case TERMINATION_STALLED ->
          "The search ended after " + time + ", when neither cost nor bound was improving.";
      case TERMINATION_TIME_LIMIT ->
          "Time ran out after " + time + ". A higher --time-limit may narrow the gap.";
      case TERMINATION_WORK_LIMIT ->
          "The work ran out after " + time + ". A higher --work-limit may narrow the gap.";
      case TERMINATION_STOPPED -> "Stopped after " + time + ", with the best answer so far.";
      default -> "The solve took " + time + ".";
    };
  }
}
