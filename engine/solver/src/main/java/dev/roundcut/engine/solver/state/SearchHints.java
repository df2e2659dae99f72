package dev.roundcut.engine.solver.state;

import dev.roundcut.engine.model.Site;
import java.util.List;

/**
 * What prices say about good solutions.
 *
 * @param favoured sites that the relaxation opens in part
 * @param rounding some of them that serve different clients, no more than may open
 */
public record SearchHints(List<Site> favoured, List<Site> rounding) {
  public static final SearchHints NONE = new SearchHints(List.of(), List.of());
}
