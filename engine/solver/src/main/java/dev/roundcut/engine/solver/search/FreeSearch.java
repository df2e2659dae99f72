package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.locate.Loss;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The search for centres anywhere among coordinates. It walks on a summary, and refines what it
 * finds on finer ones. Whenever it is stuck, it moves on to finer levels.
 */
final class FreeSearch extends AbstractSearch {
  /** Takes centres, and says whether they are the best so far. */
  interface Sink {
    boolean offer(List<Site> centers);
  }

  private static final int STEPS_A_LEVEL = 6;
  private static final int SQUEEZES = 10;
  private static final int LARGEST_WALKED = 40_000;

  /** On more rows, an appraisal takes longer than improving the seeds does. */
  private static final int MOST_FOR_SEEDS = 50_000;

  private static final double[] HEATS = {0, 0.004, 0, 0.012, 0.002, 0.03};
  private static final double[] BANDS = {0.12, 0.05, 0.25, 0.02};

  private final Sink sink;
  private List<Site> sites;
  private SearchHints taken = SearchHints.NONE;
  private List<Site> donor = List.of();
  private double score = Double.POSITIVE_INFINITY;
  private double stiffness = 3e-4;
  private int walked;
  private int refined;

  FreeSearch(
      Incumbent incumbent,
      SummaryLevels levels,
      List<Site> start,
      SplittableRandom random,
      Sink sink) {
    super(incumbent, levels, random);
    this.sites = start;
    this.sink = sink;
  }

  @Override
  public void step() {
    if (steps++ == 0) {
      begin();
      return;
    }
    boolean better = (problem.goal().isRadius() || squeezing) ? squeeze() : lower();
    idle = better ? 0 : idle + 1;
    if (squeezing && (incumbent.stretch() == 1 || idle >= SQUEEZES)) {
      squeezing = false;
      idle = 0;
      sites = incumbent.best().sites();
      finish(sites);
    }
    if (idle > 0 && idle % STEPS_A_LEVEL == 0) {
      deepen();
    }
  }

  @Override
  public List<Site> latest() {
    return sites;
  }

  private void begin() {
    boolean fresh = sites.isEmpty();
    List<Site> start = sites;
    do {
      walked = Math.max(walked, levels.fitFor(sites.size()));
      Explorer explorer = plain(walked);
      sites =
          Collections.min(
                  seeds(explorer, start, fresh && sites.size() <= 30 ? 4 : 1),
                  Comparator.comparingDouble(Clustering::cost))
              .sites();
    } while (levels.fitFor(sites.size()) > walked);
    refined =
        problem.constraints().hasRadii() ? levels.last() : Math.min(levels.last(), walked + 2);
    if (problem.constraints().hasRadii() || problem.space().rowCount() <= MOST_FOR_SEEDS) {
      sink.offer(sites);
    }
    if (problem.goal().isRadius()) {
      tighten(sites, BANDS[2]);
    } else if (problem.constraints().hasRadii()) {
      squeezing = incumbent.stretch() > 1;
    } else {
      // A trial costs more in higher dimension, and the first answer should come soon.
      int trials =
          (8 + 2 * Math.min(100, sites.size())) / (problem.space().dimension() > 8 ? 3 : 1);
      sites = plain(walked).walk(sites, trials, 0, SearchHints.NONE, random).sites();
      finish(sites);
    }
  }

  private List<Clustering> seeds(Explorer explorer, List<Site> start, int count) {
    return budget.map(count, random, (i, own) -> explorer.descend(explorer.seed(start, own), 1e-3));
  }

  /** A step on a sum of service costs. */
  private boolean lower() {
    PointSet crowd = levels.points(walked);
    Explorer explorer = new Explorer(crowd, pliant(crowd), budget);
    Clustering best = explorer.descend(sites, 1e-5);
    double before = best.cost();
    SearchHints hints = incumbent.hints();
    if (!hints.equals(taken) || idle % 3 == 2) {
      Clustering other = rival(explorer, hints.equals(taken) ? SearchHints.NONE : hints);
      taken = hints;
      donor = (other.cost() < best.cost() ? best : other).sites();
      best = cheaper(best, other);
    }
    double heat = HEATS[idle % HEATS.length];
    best =
        cheaper(
            best,
            explorer.walk(
                best.sites(), trials(), heat, new SearchHints(hints.favoured(), donor), random));
    if (best.cost() >= before * (1 - 1e-7) && score < Double.POSITIVE_INFINITY) {
      return false;
    }
    sites = best.sites();
    return finish(sites) && best.cost() < before * (1 - 1e-5);
  }

  /** A solution that owes nothing to the current one: from the hints, or without any from seeds. */
  private Clustering rival(Explorer explorer, SearchHints hints) {
    List<Site> found = explorer.seed(hints.rounding(), random);
    if (!hints.favoured().isEmpty()) {
      Menu menu = new Menu(found, hints.favoured());
      found =
          new Annealing(problem, levels.points(walked), menu, incumbent.stretch() * 1.01, budget)
              .run(10L * menu.sites.size(), 0.02, random);
    }
    return explorer.walk(
        explorer.descend(found, 1e-4).sites(),
        trials() / 2,
        0,
        new SearchHints(hints.favoured(), sites),
        random);
  }

  /** Refines centres on the finer levels, and offers them if they are the best there. */
  private boolean finish(List<Site> found) {
    for (int level = Math.min(walked + 1, refined); level < refined; level++) {
      found =
          new Explorer(levels.points(level), pliant(levels.points(level)), budget)
              .descend(found, 1e-4)
              .sites();
    }
    PointSet crowd = levels.points(refined);
    Clustering state = new Explorer(crowd, pliant(crowd), budget).descend(found, 1e-5);
    if (state.cost() >= score && !problem.constraints().hasRadii()) {
      return false;
    }
    score = state.cost();
    if (problem.constraints().hasRadii()) {
      return finishFair(crowd, state.sites());
    }
    if (refined == levels.last()) {
      new Descent(state).settle();
    }
    return sink.offer(state.sites());
  }

  /**
   * Pulls the clients back within the radii. If that fails or is dear, the springs were too soft.
   */
  private boolean finishFair(PointSet crowd, List<Site> found) {
    double stretch = incumbent.stretch();
    double aim = stretch == 1 ? 1 : stretch * Math.sqrt(Incumbent.SAME_STRETCH);
    Loss rigid = Loss.rigid(crowd, Math.min(aim, 1e9), incumbent.best().cost());
    Clustering state = new Explorer(crowd, rigid, budget).at(found);
    new Descent(state).settle();
    boolean kept = crowd.extent(state.distances()) <= aim * Incumbent.KEPT_STRETCH;
    if (!kept || state.cost() > score * 1.001) {
      stiffness = Math.min(10, 4 * stiffness);
      sites = kept ? state.sites() : incumbent.best().sites();
    }
    return sink.offer(state.sites());
  }

  /** A step on the radius, or on the stretch. */
  private boolean squeeze() {
    PointSet crowd = levels.points(walked);
    double band = BANDS[steps % BANDS.length];
    List<Site> from = idle % 4 == 0 ? incumbent.best().sites() : sites;
    List<Site> favoured = incumbent.hints().favoured();
    double extent = extent(crowd, incumbent.best().sites());
    if (!favoured.isEmpty() && steps % 3 == 0) {
      Menu menu = new Menu(from, favoured);
      from =
          new Covering(crowd, menu, extent * 1.01, budget)
              .run(200 + 20 * from.size(), random)
              .orElse(from);
    }
    Explorer explorer = new Explorer(crowd, Loss.squeezing(crowd, extent, band), budget);
    sites =
        explorer
            .walk(
                explorer.descend(from, 1e-4).sites(), trials() / 2, 0.02, incumbent.hints(), random)
            .sites();
    double before = squeezing ? incumbent.stretch() : incumbent.best().cost();
    tighten(sites, band);
    return (squeezing ? incumbent.stretch() : incumbent.best().cost()) < before * (1 - 1e-4);
  }

  /** Narrows the band of the springs, on ever finer levels, and ends with enclosing balls. */
  private void tighten(List<Site> found, double band) {
    int level = walked;
    for (double share = band; share > 0.002 || level < refined; share /= 2.5) {
      PointSet crowd = levels.points(level);
      Loss loss = Loss.squeezing(crowd, extent(crowd, found), Math.max(0.002, share));
      found = new Explorer(crowd, loss, budget).descend(found, 3e-3).sites();
      level = Math.min(refined, level + (share < 0.03 ? 1 : 0));
    }
    Clustering state = plain(refined).at(found);
    new Descent(state).enclose();
    sink.offer(state.sites());
  }

  private double extent(PointSet crowd, List<Site> found) {
    double extent =
        crowd.extent(new Explorer(crowd, Loss.plain(crowd), budget).at(found).distances());
    return Math.max(
        Double.MIN_NORMAL, Math.min(extent, problem.constraints().hasRadii() ? 1e6 : 1e300));
  }

  private void deepen() {
    if (walked < levels.within(LARGEST_WALKED)) {
      walked++;
    }
    if (refined < levels.last()) {
      refined++;
      score = Double.POSITIVE_INFINITY;
    }
  }

  private int trials() {
    long trials = (16 + 4L * sites.size()) * (1 + Math.min(idle, 12) / 2);
    return (int) Math.min(trials, Math.max(16, 40_000_000 / levels.size(walked)));
  }

  private Explorer plain(int level) {
    return new Explorer(levels.points(level), Loss.plain(levels.points(level)), budget);
  }

  private Loss pliant(PointSet crowd) {
    return problem.constraints().hasRadii()
        ? Loss.pliant(
            crowd, Math.min(incumbent.stretch(), 1e9), stiffness * incumbent.best().cost())
        : Loss.plain(crowd);
  }

  private static Clustering cheaper(Clustering a, Clustering b) {
    return b.cost() < a.cost() ? b : a;
  }
}
