package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.OptionalDouble;

/**
 * Decides when prices are worth a proof, and how much of the bound it may give up for less work.
 *
 * <p>A proof would leave the master's gap, plus what is lost on the way to the clients, plus that
 * slack. All three are costs. A proof is due if that ends the solve, if the master has converged,
 * if it would gain much and enough work has passed since the last, or if time is about to run out.
 */
final class ProofPolicy {
  /** About the work of a proof for each client, until one is measured. */
  private static final long PROOF_WORK_A_CLIENT = 500;

  /** So little work passes too quickly for anyone to want a bound before it. */
  private static final long LEAST_FIRST_WORK = 10_000_000;

  /** A slow estimate, by which the first proof is timed. */
  private static final double WORK_A_SECOND = 2e8;

  /** A proof that should end the solve waits until this share of the allowed gap would do. */
  private static final double FINISHING_SHARE = 0.75;

  /** That proof takes this share of the room that is left as slack, and keeps the rest in hand. */
  private static final double FINISHING_SLACK = 0.8;

  /** With almost no room left, it still takes this share of the allowed gap. */
  private static final double LEAST_FINISHING_SLACK = 0.05;

  /** A proof must bring the open gap below this share of it. */
  private static final double LEAST_GAIN = 0.97;

  /** Between interim proofs passes this many times the work of one. Fewer report sooner. */
  private static final int WORK_BETWEEN_PROOFS = 4;

  /** If a proof's sites explain this share of the gap, pricing is weak, and proofs stand in. */
  private static final double MOST_MISSED = 0.2;

  /** The slack of an interim proof, and of one after convergence, as shares of the master's gap. */
  private static final double INTERIM_SLACK = 0.2;

  private static final double FINAL_SLACK = 0.03;

  /** No slack is below this share of the cost, which rounding error takes anyway. */
  private static final double LEAST_SLACK = 1e-10;

  /** A proof uses about this share of its slack. */
  private static final double SLACK_USED = 0.9;

  /**
   * After a proof that was too much work, slack grows by this factor, and to the next share of
   * cost.
   */
  private static final double SLACK_GROWTH = 3;

  private static final double LEAST_SLACK_AFTER_FAILURE = 1e-4;

  /** Below this share of what a proof loses, the master's gap is not worth further rounds. */
  private static final double NEGLIGIBLE_GAP = 0.1;

  /** A summary is too coarse once it loses this share of the gap, or of the gap allowed. */
  private static final double MOST_LOSS = 0.5;

  /** Each level is four times as large as the one before, and loses a quarter as much. */
  private static final double LOSS_A_LEVEL = 0.25;

  /** The last proof starts with time for so many left: itself, its check, and one to spare. */
  private static final int PROOFS_IN_HAND = 3;

  /** It also leaves time for so many rounds, since the clock is read only between them. */
  private static final int ROUNDS_IN_HAND = 2;

  /** A proof and its final check take up to this many times as long as the proof alone. */
  private static final double TIME_WITH_CHECK = 2;

  private final Incumbent incumbent;
  private final PriceProver prover;
  private final Budget budget;

  /** What the last proof lost beyond the master's gap and its slack. */
  private double loss;

  /** A proof with less slack than this was too much work. */
  private double leastSlack;

  private long nextInterimWork;
  private double proofSeconds;
  private double roundSeconds;
  private boolean lastProofTaken;

  /** Whether the last proof found sites that pricing had missed by much. */
  private boolean missed;

  ProofPolicy(Incumbent incumbent, PriceProver prover) {
    this.incumbent = incumbent;
    this.prover = prover;
    this.budget = incumbent.budget();
  }

  /** The work before the first interim proof. */
  static long firstWork(int clients) {
    return Math.max(LEAST_FIRST_WORK, WORK_BETWEEN_PROOFS * PROOF_WORK_A_CLIENT * clients);
  }

  void begin(double likelyLoss) {
    int clients = incumbent.problem().space().size();
    loss = likelyLoss;
    nextInterimWork = budget.work() + firstWork(clients);
    proofSeconds = PROOF_WORK_A_CLIENT * clients / WORK_A_SECOND;
  }

  /** The slack for a proof at this gap of the master, or none if no proof is due. */
  OptionalDouble slackIfDue(double gap, boolean converged) {
    double open = incumbent.openGap();
    double slack = slack(gap, converged);
    double least = gap + loss + leastSlack;
    boolean last = !lastProofTaken && isLate();
    boolean finishing = least <= FINISHING_SHARE * allowedGap();
    boolean interim = budget.work() >= nextInterimWork;
    boolean gains = gap + loss + slack < Math.max(allowedGap(), LEAST_GAIN * open);
    return gains && (finishing || converged || interim || last || missed)
        ? OptionalDouble.of(slack)
        : OptionalDouble.empty();
  }

  /** Whether the slack that a proof needs leaves it nothing to gain. */
  boolean isHopeless() {
    return leastSlack > 0 && leastSlack >= incumbent.openGap();
  }

  /** Whether a proof and its check may well take longer than the time that is left. */
  boolean mayNotFit() {
    return !prover.isExact() && budget.secondsLeft() < TIME_WITH_CHECK * proofSeconds;
  }

  boolean isLossDominant(double gap) {
    return gap < NEGLIGIBLE_GAP * (loss + leastSlack);
  }

  boolean isSummaryTooCoarse(double gap) {
    return loss > MOST_LOSS * Math.max(allowedGap(), gap);
  }

  void timeRound(Runnable round) {
    double began = budget.seconds();
    round.run();
    roundSeconds = budget.seconds() - began;
  }

  void timeProof(Runnable proof) {
    double began = budget.seconds();
    long before = budget.work();
    boolean last = isLate();
    proof.run();
    lastProofTaken |= last;
    proofSeconds = Math.max(proofSeconds, budget.seconds() - began);
    long after = budget.work();
    nextInterimWork = Math.max(nextInterimWork, after + WORK_BETWEEN_PROOFS * (after - before));
  }

  /**
   * Takes the gap that a proof left, and the master's before and after it saw the proof's sites.
   */
  void noteProof(double gapLeft, double gapBefore, double masterGap, double slack) {
    missed = masterGap - gapBefore > MOST_MISSED * masterGap;
    loss = Math.max(0, gapLeft - masterGap - SLACK_USED * slack);
  }

  void noteFailure(double slack) {
    leastSlack =
        Math.max(SLACK_GROWTH * slack, LEAST_SLACK_AFTER_FAILURE * incumbent.best().cost());
  }

  void noteFinerLevel(boolean isSummary) {
    loss = isSummary ? LOSS_A_LEVEL * loss : 0;
  }

  private boolean isLate() {
    return budget.secondsLeft() < PROOFS_IN_HAND * proofSeconds + ROUNDS_IN_HAND * roundSeconds;
  }

  private double slack(double gap, boolean converged) {
    if (prover.isExact()) {
      return 0;
    }
    double room = allowedGap() - gap - loss;
    double wanted =
        room > 0
            ? Math.max(FINISHING_SLACK * room, LEAST_FINISHING_SLACK * allowedGap())
            : (converged ? FINAL_SLACK : INTERIM_SLACK) * gap;
    double stepwise = prover.leastSlackShare() * Math.max(0, incumbent.openGap() - gap - loss);
    return Math.max(
        Math.max(wanted, stepwise), Math.max(leastSlack, LEAST_SLACK * incumbent.best().cost()));
  }

  private double allowedGap() {
    return incumbent.best().cost() - incumbent.wanted();
  }
}
