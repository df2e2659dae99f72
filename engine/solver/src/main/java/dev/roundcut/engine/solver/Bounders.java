package dev.roundcut.engine.solver;

import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.bounds.Fallback;
import dev.roundcut.engine.solver.bounds.conflicts.ConflictBounder;
import dev.roundcut.engine.solver.bounds.eigenvalues.EigenvalueBounder;
import dev.roundcut.engine.solver.bounds.eigenvalues.ScatterBounder;
import dev.roundcut.engine.solver.bounds.packings.FirstCuts;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCut;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCutState;
import dev.roundcut.engine.solver.bounds.prices.BoxProver;
import dev.roundcut.engine.solver.bounds.prices.MetricBounder;
import dev.roundcut.engine.solver.bounds.prices.NearestSiteBounder;
import dev.roundcut.engine.solver.bounds.prices.PriceProver;
import dev.roundcut.engine.solver.bounds.prices.RadiusBounder;
import dev.roundcut.engine.solver.bounds.prices.SiteProver;
import dev.roundcut.engine.solver.bounds.prices.SumBounder;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Lists the bounders of the automatic method. Each says for itself whether it applies. */
final class Bounders {
  private Bounders() {}

  static List<Bounder> of(
      Incumbent incumbent, SummaryLevels levels, RoundOrCutState paper, SplittableRandom random) {
    SiteProver sites = new SiteProver(incumbent, levels);
    if (incumbent.problem().constraints().maxCenters() == 0) {
      return List.of(new NearestSiteBounder(incumbent, levels, sites));
    }
    Bounder ellipsoid = RoundOrCut.byQuickEllipsoid(paper);
    List<Bounder> all =
        new ArrayList<>(
            List.of(
                new FirstCuts(paper),
                ellipsoid,
                new Fallback(RoundOrCut.bySimplex(paper), ellipsoid),
                new NearestSiteBounder(incumbent, levels, sites),
                prices(incumbent, levels, sites, random)));
    // The rest let centres open anywhere, so they cannot beat prices that try every site.
    if (!sites.isQuick()) {
      Bounder eigenvalues = new EigenvalueBounder(incumbent);
      all.add(prices(incumbent, levels, new BoxProver(incumbent, levels), random));
      all.add(new ConflictBounder(incumbent, levels));
      all.add(new ScatterBounder(incumbent));
      all.add(eigenvalues);
      all.add(new Fallback(new MetricBounder(incumbent, random), ellipsoid, eigenvalues));
    }
    return all;
  }

  private static Bounder prices(
      Incumbent incumbent, SummaryLevels levels, PriceProver prover, SplittableRandom random) {
    return incumbent.problem().goal().isRadius()
        ? new RadiusBounder(incumbent, levels, prover, random)
        : new SumBounder(incumbent, levels, prover, random);
  }
}
