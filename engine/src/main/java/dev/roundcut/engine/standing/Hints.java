package dev.roundcut.engine.standing;

import dev.roundcut.engine.instance.Site;
import java.util.List;

/**
 * What prices say about good solutions.
 *
 * @param favoured sites that the relaxation opens in part
 * @param rounding some of them that serve different clients, no more than may open
 */
public record Hints(List<Site> favoured, List<Site> rounding) {
  public static final Hints NONE = new Hints(List.of(), List.of());
}
