package dev.roundcut.cli.answer;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Some of an answer's rows, for a sentence. */
record ClientNames(Answer answer, List<Integer> rows) {
  /** About two lines of names. */
  private static final int MOST_NAMES = 12;

  /** Their number and their weight, such as "3 clients of weight 120". */
  String amount() {
    double weight = rows.stream().mapToDouble(answer::weight).sum();
    return FigureText.count(rows.size(), "client")
        + (answer.isWeighted() ? " of weight " + FigureText.amount(weight) : "");
  }

  /** Their names, the heaviest first. */
  String list() {
    return list(answer::clientLabel);
  }

  String list(IntFunction<String> label) {
    Comparator<Integer> heaviestFirst =
        Comparator.<Integer>comparingDouble(row -> -answer.weight(row)).thenComparing(row -> row);
    List<Integer> first = rows.stream().collect(Comparators.least(MOST_NAMES, heaviestFirst));
    return first.stream().map(label::apply).collect(Collectors.joining(", "))
        + (isCut() ? " and " + FigureText.count(rows.size() - MOST_NAMES) + " more" : "");
  }

  /** Whether the list leaves some out. */
  boolean isCut() {
    return rows.size() > MOST_NAMES;
  }
}
