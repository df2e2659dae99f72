"""The rows for listed sites and for roads. Each takes the bench first and its target last."""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.spatial.distance import cdist

from harness import command, service, spopt_median
from harness.bench import Bench, Plan
from harness.instances import Array, road_grid
from harness.measures import gap_after, proved, require_bound_below
from harness.table import Outcome, Pair, compare, size
from roundcut.v1.problem_pb2 import Graph, Instance, Matrix, Problem

K = 20
GAP = 0.01
GROWTH = 10
ROAD_HEAP = "2g"


@dataclass(frozen=True)
class Region:
    """Weighted clients, and sites, in the unit square. No two share a node of a road grid."""

    clients: Array
    weights: Array
    sites: Array

    @staticmethod
    def of(plan: Plan) -> "Region":
        """At the centres of random cells of the smaller grid."""
        random, side = np.random.default_rng(1), plan.grid_side
        cells = random.choice(side**2, plan.clients + plan.sites, replace=False)
        places = (np.column_stack(np.divmod(cells, side)) + 0.5) / side
        weights = random.integers(1, 101, size=plan.clients).astype(np.float64)
        return Region(places[: plan.clients], weights, places[plan.clients :])


def grid_sides(plan: Plan) -> tuple[int, int]:
    """The nodes along a side of the smaller grid, and of the larger."""
    return plan.grid_side, math.ceil(plan.grid_side * math.sqrt(GROWTH))


def nodes_at(places: Array, side: int) -> NDArray[np.int64]:
    """The nodes of a road grid that are nearest to some places."""
    return np.asarray((places * side).astype(np.int64) @ [side, 1])


def against_spopt(bench: Bench, most: float) -> Outcome:
    """Until each side has proved the same gap, from the same matrix."""
    plan, region = bench.plan, Region.of(bench.plan)
    costs = cdist(region.clients, region.sites)
    matrix = Matrix(clients=plan.clients, sites=plan.sites, values=costs.ravel().tolist())
    problem = service.k_median(Instance(matrix=matrix, weights=region.weights.tolist()), K)
    bench.warm_solver(problem, GAP)
    ours = bench.repeat(lambda seed: bench.client.solve(problem, GAP, plan.limit, seed))
    seconds, cost = spopt_median.solve(costs, region.weights, K, GAP, plan.cutoff)
    for solved in ours:
        require_bound_below(solved, cost)
    theirs, cut_off = min(seconds, plan.cutoff), seconds > plan.cutoff
    return compare([proved(solved, GAP, theirs, cut_off) for solved in ours], most)


def roads_in_a_bounded_heap(bench: Bench, name: str) -> Outcome:
    """One whole command, with a client and a site at every node."""
    edges = _write_edges(bench.scratch / f"{name}.csv", bench.instances[name])
    run = _solve(bench, edges, [], seed=0, java_options=f"-Xmx{ROAD_HEAP}")
    shown = f"{gap_after(run.gap, run.seconds)}, {size(run.peak_bytes)}"
    return Outcome(run.gap <= GAP, shown, target=f"gap ≤ {GAP:.0%}", runs=1)


def growth_of_time(bench: Bench, most: float) -> Outcome:
    """The larger grid against the smaller, through the server."""
    small, large = (_on_grid(Region.of(bench.plan), side) for side in grid_sides(bench.plan))
    bench.warm_solver(small, GAP)

    def run(seed: int) -> Pair:
        before, after = (
            bench.client.solve(problem, GAP, bench.plan.limit, seed) for problem in (small, large)
        )
        return proved(after, GAP, proved(before, GAP, 0).ours)

    return compare(bench.repeat(run), most)


def growth_of_memory(bench: Bench, most: float) -> Outcome:
    """The larger grid against the smaller, each in a process of its own."""
    region = Region.of(bench.plan)
    inputs = [_write_grid(bench.scratch, region, side) for side in grid_sides(bench.plan)]

    def run(seed: int) -> Pair:
        runs = [_solve(bench, edges, flags, seed) for edges, flags in inputs]
        before, after = (run.peak_bytes if run.gap <= GAP else math.inf for run in runs)
        return Pair(after, before, gap_after(runs[1].gap, runs[1].seconds))

    return compare(bench.repeat(run), most, size)


def _on_grid(region: Region, side: int) -> Problem:
    edges = road_grid(side)
    graph = Graph(
        nodes=side**2,
        tails=edges[:, 0].astype(np.int64).tolist(),
        heads=edges[:, 1].astype(np.int64).tolist(),
        lengths=edges[:, 2].tolist(),
        client_nodes=nodes_at(region.clients, side).tolist(),
        site_nodes=nodes_at(region.sites, side).tolist(),
    )
    return service.k_median(Instance(graph=graph, weights=region.weights.tolist()), K)


def _write_grid(folder: Path, region: Region, side: int) -> tuple[Path, list[str]]:
    """The file of edges, and the flags for the tables beside it."""
    clients, sites = folder / f"clients-{side}.csv", folder / f"sites-{side}.csv"
    rows = np.column_stack([nodes_at(region.clients, side), region.weights])
    np.savetxt(clients, rows, fmt="%d,%d", header="id,weight", comments="")
    np.savetxt(sites, nodes_at(region.sites, side), fmt="%d", header="id", comments="")
    flags = [f"--clients={clients}", "--id=id", "--weight=weight", f"--sites={sites}"]
    return _write_edges(folder / f"grid-{side}.csv", road_grid(side)), flags


def _write_edges(file: Path, edges: Array) -> Path:
    np.savetxt(file, edges, fmt="%d,%d,%.9g", header="from,to,length", comments="")
    return file


def _solve(
    bench: Bench, edges: Path, flags: list[str], seed: int, java_options: str = ""
) -> command.Run:
    limits = [f"--gap={GAP}", f"--time-limit={bench.plan.command_limit}s", f"--seed={seed}"]
    every = ["--format=edges", "--no-directed", *flags, *limits]
    return command.solve(edges, "k-median", K, *every, java_options=java_options)
