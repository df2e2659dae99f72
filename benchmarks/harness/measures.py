"""One function for each kind of row. Each takes the bench first and its target last."""

import math
from pathlib import Path
from time import perf_counter

import numpy as np

from harness import command, integer_program, service
from harness.bench import Bench, Case, Heuristic
from harness.instances import Array, blobs
from harness.service import Solved
from harness.table import Outcome, Pair, compare, duration, size, within

SCALE_K = 20
SCALE_GAP = 0.02
SCALE_ROWS = (100_000, 1_000_000)


def time_to_cost(bench: Bench, case: Case, peer: Heuristic, most: float) -> Outcome:
    """Until Roundcut holds centres as good as the peer's with the same seed."""
    problem = bench.problem(case)
    bench.warm_solver(problem, gap=0)

    def run(seed: int) -> Pair:
        theirs = bench.finish(peer, case, seed)
        limit = min(bench.plan.limit, 5 + 10 * theirs.seconds)
        ours = bench.client.reach(problem, theirs.cost, limit, seed)
        excess = 100 * (ours.result.cost / theirs.cost - 1)
        return Pair(ours.seconds, theirs.seconds, f"ended {excess:.2g}% above")

    return compare(bench.repeat(run), most)


def time_to_gap(bench: Bench, case: Case, gap: float, peer: Heuristic, most: float) -> Outcome:
    """Until Roundcut has proved a gap, against a peer that proves nothing."""
    bench.warm_solver(bench.problem(case), gap)

    def run(seed: int) -> Pair:
        theirs = bench.finish(peer, case, seed)
        ours = bench.proof(case, gap, seed)
        require_bound_below(ours, theirs.cost)
        return proved(ours, gap, theirs.seconds)

    return compare(bench.repeat(run), most)


def against_integer_program(bench: Bench, case: Case, gap: float, most: float) -> Outcome:
    """Until each side has proved the same gap."""
    distances, cutoff = bench.instances[case.name], bench.plan.cutoff
    bench.warm_solver(bench.problem(case), gap)
    ours = bench.repeat(lambda seed: bench.proof(case, gap, seed))
    theirs = bench.repeat(lambda _: integer_program.solve(distances, case.k, gap, cutoff))
    seconds, cost = sorted(theirs)[(len(theirs) - 1) // 2]
    for solved in ours:
        require_bound_below(solved, cost)
    pairs = [proved(solved, gap, min(seconds, cutoff), seconds > cutoff) for solved in ours]
    return compare(pairs, most)


def time_to_verify(bench: Bench, case: Case, gap: float, most: float) -> Outcome:
    """A verification, against the solve that made the proof."""
    problem = bench.problem(case)
    bench.warm_solver(problem, gap)
    first = bench.proof(case, gap, 0)
    bench.warm(lambda: bench.client.verify(problem, first.result))

    def run(seed: int) -> Pair:
        solved = bench.proof(case, gap, seed)
        return Pair(bench.client.verify(problem, solved.result), solved.seconds)

    return compare(bench.repeat(run), most)


def growth_of_time(bench: Bench, most: float) -> Outcome:
    """The larger instance against the smaller, through the server."""
    small, large = (service.k_means(_planar(rows), SCALE_K) for rows in SCALE_ROWS)
    bench.warm_solver(small, SCALE_GAP)

    def run(seed: int) -> Pair:
        before, after = (
            bench.client.solve(problem, SCALE_GAP, bench.plan.limit, seed)
            for problem in (small, large)
        )
        return proved(after, SCALE_GAP, proved(before, SCALE_GAP, 0).ours)

    return compare(bench.repeat(run), most)


def growth_of_memory(bench: Bench, most: float) -> Outcome:
    """The larger instance against the smaller, each in a process of its own."""
    files = [_planar_file(bench, rows) for rows in SCALE_ROWS]

    def run(seed: int) -> Pair:
        runs = [_solve_file(file, bench.plan.command_limit, seed) for file in files]
        before, after = (run.peak_bytes if run.gap <= SCALE_GAP else math.inf for run in runs)
        return Pair(after, before, gap_after(runs[1].gap, runs[1].seconds))

    return compare(bench.repeat(run), most, size)


def most_points(bench: Bench) -> Outcome:
    """One whole command, in a bounded heap."""
    plan = bench.plan
    file = _planar_file(bench, plan.most_points)
    run = _solve_file(file, plan.command_limit, 0, f"-Xmx{plan.heap}")
    shown = f"{gap_after(run.gap, run.seconds)}, {size(run.peak_bytes)}"
    return Outcome(run.gap <= SCALE_GAP, shown, target=f"gap ≤ {SCALE_GAP:.0%}", runs=1)


def small_call(bench: Bench, case: Case, most: float) -> Outcome:
    """Unary calls, one after another."""
    problem = bench.problem(case)
    bench.warm(lambda: bench.client.solve_small(problem, seed=-1))
    seconds: list[float] = []
    end = perf_counter() + bench.plan.limit
    while len(seconds) < bench.plan.small_calls and perf_counter() < end:
        seconds.append(bench.client.solve_small(problem, seed=len(seconds)))
    return within(seconds, most)


def small_command(bench: Bench, case: Case, most: float) -> Outcome:
    """The whole command on a CSV file, the JVM's start included."""
    file = bench.scratch / f"{case.name}.csv"
    np.savetxt(file, bench.instances[case.name], fmt="%.6g", delimiter=",")
    runs = bench.repeat(lambda seed: command.solve(file, "k-means", case.k, f"--seed={seed}"))
    return within([run.seconds for run in runs], most)


def proved(solved: Solved, gap: float, theirs: float, cut_off: bool = False) -> Pair:
    """A run to a gap, which is endless if it fell short."""
    ours = solved.seconds if solved.result.gap <= gap else math.inf
    return Pair(ours, theirs, gap_after(solved.result.gap, solved.seconds), cut_off)


def gap_after(gap: float, seconds: float) -> str:
    """Where a run ended, in words."""
    return f"gap {gap:.2%} after {duration(seconds)}"


def require_bound_below(solved: Solved, cost: float) -> None:
    """Fail the row if the bound exceeds a cost that a peer reached."""
    if solved.result.lower_bound > cost * service.SAME_COST:
        raise RuntimeError(f"the bound {solved.result.lower_bound} exceeds the peer's cost {cost}")


def _planar(rows: int) -> Array:
    return blobs(rows, 2, SCALE_K, 0.05)


def _planar_file(bench: Bench, rows: int) -> Path:
    file = bench.scratch / f"planar-{rows}.npy"
    np.save(file, _planar(rows))
    return file


def _solve_file(file: Path, limit: float, seed: int, java_options: str = "") -> command.Run:
    flags = [f"--gap={SCALE_GAP}", f"--time-limit={limit}s", f"--seed={seed}"]
    return command.solve(file, "k-means", SCALE_K, *flags, java_options=java_options)
