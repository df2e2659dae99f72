package dev.roundcut.cli.answer;

import com.google.common.base.CaseFormat;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a result proves, in plain words.
 *
 * @param headline the claim, in one sentence
 * @param remarks what else the reader must know to take it rightly
 */
public record Conclusion(String headline, List<String> remarks) {
  /** What a proof of infeasibility says. */
  public static final String INFEASIBLE =
      "Proved infeasible: no solution has a centre within every client's radius.";

  static final String RELIEF = "Allow more centres, or widen the radii.";

  private static final int MOST_NAMES = 12;
  private static final String STRETCH = "stretch";
  private static final double ROUNDING = 1e-9;

  /** The conclusion on an answer. */
  public static Conclusion of(Answer answer) {
    Result result = answer.result();
    if (!answer.hasSolution()) {
      return infeasible(answer);
    }
    List<String> remarks = new ArrayList<>();
    onRadii(result).ifPresent(remarks::add);
    Cluster unserved = answer.unserved();
    if (unserved.size() > 0) {
      remarks.add(
          FigureText.count(unserved.size(), "client")
              + (answer.isWeighted() ? " of weight " + FigureText.amount(unserved.weight()) : "")
              + (unserved.size() == 1 ? " goes" : " go")
              + " unserved. The bound covers every allowed choice of whom to leave out.");
    }
    double found = result.getStats().getBestCostFound();
    if (answer.isAudit() && found > 0 && found < result.getCost() * (1 - 1e-6)) {
      remarks.add(
          "Better centres exist: the search met some that cost "
              + FigureText.saving(result.getCost(), found)
              + " less. Run solve with the same --start to look for them.");
    }
    argument(result).ifPresent(kind -> remarks.add("The bound is proved by " + kind + "."));
    remarks.add(ending(result));
    return new Conclusion(
        claim(result, answer.isAudit() ? "the given centres" : "this one"), remarks);
  }

  /** The figures of a feasible result by their names, in the order to show them. */
  public static Map<String, String> figures(Result result) {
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

  /** The objective, its parameters and the clients, such as "k-means (k = 3) on 150 clients". */
  public static String subject(Problem problem) {
    String parameters =
        problem.getParametersMap().entrySet().stream()
            .map(parameter -> parameter.getKey() + " = " + parameter.getValue())
            .collect(Collectors.joining(", "));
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

  private static Conclusion infeasible(Answer answer) {
    List<Integer> rows = answer.result().getConflictingRowsList();
    String names =
        rows.stream().limit(MOST_NAMES).map(answer::clientLabel).collect(Collectors.joining(", "));
    int more = rows.size() - MOST_NAMES;
    return new Conclusion(
        INFEASIBLE,
        List.of(
            "These clients cannot all be served: "
                + names
                + (more > 0 ? " and " + FigureText.count(more) + " more." : "."),
            RELIEF));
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
