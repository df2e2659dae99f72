package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The price certificate for a sum of service costs. A step is a round of column generation on a
 * summary of the clients, and then a proof on the clients themselves if one is due. When too much
 * is lost between the two, a finer summary takes over.
 */
public final class SumBounder implements Bounder {
  /** Rounds on a larger level take too long to repay what the summary loses. */
  private static final int LARGEST_LEVEL = 110_000;

  /** A quick proof prices one in so many clients. A longer step is quicker, and proves less. */
  private static final int SAMPLE_STEP = 10;

  private final Incumbent incumbent;
  private final SummaryLevels levels;
  private final PriceProver prover;
  private final ProofPolicy policy;
  private final SplittableRandom random;
  private @Nullable LevelPrices prices;
  private boolean spent;

  public SumBounder(
      Incumbent incumbent, SummaryLevels levels, PriceProver prover, SplittableRandom random) {
    this.incumbent = incumbent;
    this.levels = levels;
    this.prover = prover;
    this.policy = new ProofPolicy(incumbent, prover);
    this.random = random;
  }

  @Override
  public boolean applies() {
    return prover.applies() && !policy.isHopeless();
  }

  @Override
  public long expectedWork() {
    return prover.expectedWork();
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public void step() {
    LevelPrices level = prices == null ? first() : prices;
    prices = level;
    policy.timeRound(level::round);
    boolean finest = level.index() >= levels.within(LARGEST_LEVEL);
    boolean converged = finest && (level.isStalled() || policy.isLossDominant(level.gap()));
    OptionalDouble slack = policy.slackIfDue(level.gap(), converged);
    slack.ifPresent(given -> policy.timeProof(() -> prove(level, given, converged)));
    if (!finest && (level.isStalled() || policy.isSummaryTooCoarse(level.gap()))) {
      prices = level.refined();
      policy.noteFinerLevel(prices.isSummary());
    }
    spent = converged && slack.isEmpty();
  }

  /** A summary keeps the least radius of each group, which would misprice the others. */
  private LevelPrices first() {
    int index = levels.fitFor(incumbent.best().sites().size());
    if (incumbent.problem().service().hasRadii()) {
      index = Math.max(index, levels.within(LARGEST_LEVEL));
    }
    LevelPrices level = new LevelPrices(incumbent, levels, index, prover, random);
    policy.begin(level.likelyLoss());
    return level;
  }

  /** Proves the best prices, giving up about {@code slack} of the bound for less work. */
  private void prove(LevelPrices level, double slack, boolean converged) {
    if (policy.mayNotFit() && incumbent.bound() == 0) {
      proveOnSample(level, slack);
    }
    if (!level.isSummary()) {
      proveOnClients(level, slack);
      return;
    }
    // A missed site is much cheaper to find on the summary, and may show that no proof is due.
    Optional<PriceProver.Peak> peak =
        prover.peak(level.index(), level.bestPrices(), level.target(slack));
    if (peak.isEmpty()) {
      policy.noteFailure(slack);
      return;
    }
    level.correct(peak.get().missed());
    policy.slackIfDue(level.gap(), converged).ifPresent(left -> proveOnClients(level, left));
  }

  /** Prices an evenly spread share of the clients, which proves about that share of the cost. */
  private void proveOnSample(LevelPrices level, double slack) {
    double[] prices = level.clientPrices();
    int[] order = levels.clientsInOrder();
    for (int at = 0; at < order.length; at++) {
      prices[order[at]] *= at % SAMPLE_STEP == 0 ? 1 : 0;
    }
    PriceProver.Target whole = level.target(slack);
    prover.prove(
        prices,
        new PriceProver.Target(
            whole.radius(),
            whole.radiusSlack(),
            whole.knownPeak() / SAMPLE_STEP,
            whole.tolerance() / SAMPLE_STEP));
    // Checked at once, so that it still stands if the whole proof runs out of time.
    incumbent.finalCertificate();
  }

  private void proveOnClients(LevelPrices level, double slack) {
    Optional<PriceProver.ProvedBound> proof =
        prover.prove(level.clientPrices(), level.target(slack));
    if (proof.isEmpty()) {
      policy.noteFailure(slack);
      return;
    }
    double before = level.gap();
    if (!level.isSummary()) {
      level.correct(proof.get().missed());
    }
    policy.noteProof(incumbent.best().cost() - proof.get().bound(), before, level.gap(), slack);
  }
}
