package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search among listed sites: annealing for a sum, and covering for a radius or a stretch. With
 * coordinates, it also follows a free search, and tries the sites around its centres.
 */
final class SiteSearch extends AbstractSearch {
  private static final int SQUEEZES = 6;
  private static final int LARGEST_DEMAND = 30_000;
  private static final int MOST_CANDIDATES = 6_000;
  private static final double[] HEATS = {0.01, 0.04, 0.1, 0.02, 0.2};

  /** A search for a cover below an extent. */
  private record Attempt(double extent, Covering covering) {}

  private final List<Site> start;
  private final Optional<FreeSearch> guide;
  private @Nullable Attempt patient;
  private double cut = 0.1;

  SiteSearch(Incumbent incumbent, SummaryLevels levels, List<Site> start, SplittableRandom random) {
    super(incumbent, levels, random);
    this.start = start;
    this.guide =
        !problem.hasCoordinates() || problem.constraints().hasRadii()
            ? Optional.empty()
            : Optional.of(new FreeSearch(incumbent, levels, start, random, this::snap));
  }

  @Override
  public void step() {
    if (steps++ == 0) {
      guide.ifPresentOrElse(FreeSearch::step, this::seed);
      squeezing = incumbent.stretch() > 1;
      return;
    }
    Solution before = incumbent.best();
    if (steps % 2 == 0
        && guide.isPresent()
        && guide.get().idleSteps() < (problem.goal().isRadius() ? 1 : 4)) {
      guide.get().step();
    } else if (squeezing || problem.goal().isRadius()) {
      cover();
    } else {
      anneal();
    }
    idle = incumbent.best().equals(before) ? idle + 1 : 0;
    if (squeezing && (incumbent.stretch() == 1 || idle >= SQUEEZES)) {
      squeezing = false;
      idle = 0;
    }
  }

  @Override
  public List<Site> latest() {
    return List.of();
  }

  /** Opens, again and again, the site nearest to a client that is drawn for being badly served. */
  private void seed() {
    ClientSet demand = demand();
    List<Site> all = candidates();
    List<Site> open = new ArrayList<>();
    double[] distances = new double[demand.size];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int most = Math.min(all.size(), problem.goal().maxCenters().orElse(1));
    while (open.size() < Math.max(most, start.size())) {
      budget.spend((2L * demand.size + all.size()) * demand.effort);
      int client = random.nextInt(demand.size);
      for (int draw = 0; draw < 16; draw++) {
        int other = random.nextInt(demand.size);
        client = distances[other] > distances[client] ? other : client;
      }
      int drawn = client;
      Site site =
          open.size() < start.size()
              ? start.get(open.size())
              : Collections.min(all, Comparator.comparingDouble(s -> demand.distance(drawn, s)));
      open.add(site);
      Arrays.setAll(distances, v -> Math.min(distances[v], demand.distance(v, site)));
    }
    Menu menu = new Menu(open, all);
    incumbent.offer(menu.sites.subList(0, menu.chosen));
    if (!problem.goal().isRadius() && incumbent.stretch() == 1) {
      incumbent.offer(
          new Annealing(problem, demand, menu, 1, budget).run(3L * all.size(), 0, random));
    }
  }

  private boolean snap(List<Site> centers) {
    List<List<Site>> around = Snapping.around(problem, centers, budget);
    List<Site> nearest = around.stream().map(near -> near.get(0)).toList();
    if (problem.goal().isRadius()) {
      return incumbent.offer(new Menu(nearest, List.of()).sites);
    }
    boolean few = problem.space().siteCount() <= MOST_CANDIDATES;
    Menu menu =
        new Menu(nearest, few ? candidates() : around.stream().flatMap(List::stream).toList());
    ClientSet demand = demand();
    List<Annealing> lanes = budget.map(2, lane -> new Annealing(problem, demand, menu, 1, budget));
    boolean better = false;
    // A short run comes first, as the first answer should come soon.
    for (long passes : incumbent.hasSolution() ? List.of(11L) : List.of(3L, 11L)) {
      for (List<Site> sites :
          budget.map(
              2,
              random,
              (lane, own) ->
                  lanes.get(lane).run(passes * menu.sites.size(), HEATS[lane + 1], own))) {
        better |= incumbent.offer(sites);
      }
    }
    return better;
  }

  /** One lane swaps among all candidates, and the other among those that the prices favour. */
  private void anneal() {
    List<Site> open = incumbent.best().sites();
    List<Site> favoured =
        incumbent.hints().favoured().stream().filter(site -> site.index() >= 0).toList();
    List<Site> rounding =
        incumbent.hints().rounding().stream().filter(site -> site.index() >= 0).toList();
    List<Site> core = Stream.concat(favoured.stream(), open.stream()).toList();
    List<Menu> menus =
        List.of(
            new Menu(open, candidates()),
            new Menu(
                rounding.isEmpty() ? open : rounding, favoured.isEmpty() ? candidates() : core));
    ClientSet demand = demand();
    double stretch = incumbent.stretch();
    double heat = HEATS[idle % HEATS.length];
    long tries = menus.get(0).sites.size() * (3L + 3L * Math.min(idle, 20));
    budget
        .map(
            2,
            random,
            (lane, own) ->
                new Annealing(problem, demand, menus.get(lane), stretch, budget)
                    .run(Math.max(200, tries), steps < 4 ? 0 : heat, own))
        .forEach(incumbent::offer);
  }

  /**
   * One lane asks for the very next radius or stretch, and keeps at it until it succeeds. The other
   * asks for more, and the more the oftener it succeeds.
   */
  private void cover() {
    ClientSet demand = demand();
    int tries =
        (200 + 10 * Math.min(500, incumbent.best().sites().size())) * (1 + Math.min(idle, 20));
    for (boolean better = true; better && !isCovered(); ) {
      List<Site> open = incumbent.best().sites();
      double extent =
          Math.min(
              squeezing ? 1e6 : 1e300,
              demand.extent(new NearestCenters(demand, open, budget).first));
      DoubleFunction<Covering> asking =
          share ->
              new Covering(
                  demand,
                  new Menu(open, candidates()),
                  Math.max(squeezing ? 1 : 0, extent * (1 - share)),
                  budget);
      if (patient == null || patient.extent() != extent) {
        patient = new Attempt(extent, asking.apply(squeezing ? 1e-5 : 1e-9));
      }
      List<Covering> lanes = List.of(patient.covering(), asking.apply(cut));
      List<Optional<List<Site>>> found =
          budget.map(2, random, (lane, own) -> lanes.get(lane).run(tries, own));
      cut = found.get(1).isPresent() ? Math.min(0.2, 1.5 * cut) : Math.max(1e-3, cut / 2);
      better = false;
      for (Optional<List<Site>> sites : found) {
        better |= sites.isPresent() && incumbent.offer(sites.get());
      }
    }
  }

  private boolean isCovered() {
    return squeezing ? incumbent.stretch() == 1 : incumbent.bound() >= incumbent.wanted();
  }

  private ClientSet demand() {
    int centers = incumbent.hasSolution() ? incumbent.best().sites().size() : 1;
    boolean exact = problem.constraints().hasRadii() || idle >= PATIENCE / 4;
    return levels.at(
        exact ? levels.last() : Math.max(levels.fitFor(centers), levels.within(LARGEST_DEMAND)));
  }

  /** All listed sites; of very many, those around the open ones and a sample of the rest. */
  private List<Site> candidates() {
    int count = problem.space().siteCount();
    Space clients = problem.space();
    int most =
        Math.max(MOST_CANDIDATES, 4 * Math.min(count, problem.goal().maxCenters().orElse(1)));
    if (count <= most || !problem.hasCoordinates()) {
      return IntStream.range(0, count).mapToObj(clients::site).toList();
    }
    List<Site> sites =
        new ArrayList<>(random.ints(most / 2, 0, count).mapToObj(clients::site).toList());
    if (incumbent.hasSolution()) {
      Snapping.around(problem, incumbent.best().sites(), budget).forEach(sites::addAll);
    }
    return sites;
  }
}
