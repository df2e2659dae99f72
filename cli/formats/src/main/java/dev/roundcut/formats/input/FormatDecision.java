package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.EdgeFit;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.layout.Fit;
import dev.roundcut.formats.layout.Fit.Strength;
import dev.roundcut.formats.layout.InputFormat;
import dev.roundcut.formats.layout.LinkColumns;
import dev.roundcut.formats.layout.MatrixFit;
import dev.roundcut.formats.layout.MatrixTable;
import dev.roundcut.formats.layout.PairFit;
import dev.roundcut.formats.layout.PointTable;
import dev.roundcut.formats.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one place that decides what a table means. Each format says how well the table fits it. The
 * best fit wins, and two that fit equally well are for the user to settle.
 */
final class FormatDecision {
  private final Table table;

  /** The formats that fit at all, best first. */
  private final List<Fit> fits;

  private FormatDecision(Table table, List<Fit> candidates) {
    this.table = table;
    this.fits =
        candidates.stream()
            .filter(fit -> fit.strength() != Strength.NONE)
            .sorted(Comparator.comparing(Fit::strength).reversed())
            .toList();
  }

  /** The decision among all formats. */
  static FormatDecision open(Table table, ReadOptions options) {
    ColumnChoices choices = options.choices();
    List<Fit> fits = new ArrayList<>();
    LinkColumns links = LinkColumns.detect(table, choices);
    if (links != null) {
      fits.add(PairFit.of(links));
    }
    fits.add(links == null ? EdgeFit.ofNumbers(table, choices) : EdgeFit.of(links));
    fits.add(MatrixFit.of(table, choices));
    // Any space may have --sites, so that flag speaks for points only where nothing else is likely.
    boolean bySites =
        options.space().sites() != null
            && fits.stream().allMatch(fit -> fit.strength().compareTo(Strength.LIKELY) < 0);
    if (options.siting().clients() == null) {
      fits.add(PointTable.fit(table, choices, options.space().needsCoordinates() || bySites));
    }
    return new FormatDecision(table, fits);
  }

  /** The decision under --format matrix, which may have a row for each client or for each entry. */
  static FormatDecision ofMatrix(Table table, ColumnChoices choices) {
    List<Fit> fits = new ArrayList<>();
    LinkColumns links = LinkColumns.detect(table, choices);
    if (links != null) {
      Fit pairs = PairFit.of(links);
      boolean linked =
          pairs.strength().compareTo(Strength.LIKELY) >= 0
              || EdgeFit.of(links).strength().compareTo(Strength.LIKELY) >= 0;
      fits.add(linked ? pairs.with(Strength.CERTAIN) : pairs);
    }
    Strength strength = choices.columns().isEmpty() ? Strength.POSSIBLE : Strength.LIKELY;
    fits.add(
        new Fit(
            InputFormat.MATRIX,
            strength,
            "costs to the sites that --columns lists",
            () -> MatrixTable.read(table, choices)));
    return new FormatDecision(table, fits);
  }

  /**
   * Whether the properties of a map's features give a distance for every pair of two sets of ids.
   */
  static boolean arePairs(Table features, ColumnChoices choices) {
    LinkColumns links = LinkColumns.detect(features, choices);
    return links != null
        && links.measuresProduct()
        && PairFit.of(links).strength() == Strength.CERTAIN;
  }

  /** Whether the rows are, or may as well be, pairs or edges. */
  boolean favoursLinks() {
    return best().stream()
        .anyMatch(fit -> fit.format() == InputFormat.PAIRS || fit.format() == InputFormat.EDGES);
  }

  /** Reads the table in the format that fits best, and says so unless there was no choice. */
  FileData read(@Nullable InputFormat named) {
    List<Fit> best = best();
    if (best.size() > 1) {
      throw table
          .source()
          .fault(
              "it can be read in more than one way; say which with "
                  + best.stream()
                      .map(FormatDecision::describe)
                      .collect(Collectors.joining(" or ")));
    }
    if (best.isEmpty()) {
      return PointData.of(table); // Choosing its coordinates will say what is wrong with it.
    }
    Fit winner = best.get(0);
    if (winner.format() != InputFormat.POINTS && winner.format() != named) {
      String others =
          fits.stream().skip(1).map(fit -> fit.format().flag()).collect(Collectors.joining(" or "));
      table
          .source()
          .note(
              "read with "
                  + describe(winner)
                  + (others.isEmpty() || named != null ? "" : "; " + others + " overrules that"));
    } else if (fits.size() > 1) {
      table.source().note("warning: it would also fit " + describe(fits.get(1)));
    }
    return winner.reader().get();
  }

  private List<Fit> best() {
    return fits.stream().filter(fit -> fit.strength() == fits.get(0).strength()).toList();
  }

  private static String describe(Fit fit) {
    return fit.format().flag() + " (as " + fit.reason() + ")";
  }
}
