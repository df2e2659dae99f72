"""How much is measured, and the measurements that several rows share."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from time import perf_counter, sleep
from typing import TypeVar

from harness.instances import Array
from harness.machine import cores
from harness.peers import Finish
from harness.service import Client, Solved
from roundcut.v1.problem_pb2 import Problem

T = TypeVar("T")

# OpenMP's threads spin after their work, and the JVM goes on compiling and collecting.
SETTLE_SECONDS = 0.25


@dataclass(frozen=True)
class Plan:
    """The extent of a run. Times are in seconds."""

    runs: int
    patience: float  # A row starts no further run after this long.
    warm_up: float
    limit: float  # Of one solve.
    cutoff: float  # Of the integer program.
    small_calls: int
    most_points: int
    heap: str
    command_limit: float  # Of a solve by the whole command.
    clients: int  # Beside listed sites, in a matrix or on a road grid.
    sites: int
    grid_side: int  # The nodes along a side of the smaller road grid.


FULL = Plan(
    runs=5,
    patience=240,
    warm_up=5,
    limit=300,
    cutoff=300,
    small_calls=201,
    most_points=10_000_000,
    heap="4g",
    command_limit=600,
    clients=2_000,
    sites=200,
    grid_side=200,
)
QUICK = Plan(
    runs=3,
    patience=3,
    warm_up=1,
    limit=8,
    cutoff=15,
    small_calls=21,
    most_points=2_500_000,
    heap="1g",
    command_limit=30,
    clients=400,
    sites=40,
    grid_side=50,
)


@dataclass(frozen=True)
class Case:
    """A named instance, as a problem of one kind."""

    name: str
    k: int
    pose: Callable[[Array, int], Problem]

    def __str__(self) -> str:
        return f"{self.name} k={self.k}"


Heuristic = Callable[[Array, int, int, int], Finish]


@dataclass
class Bench:
    """One run: its plan, its server and its instances by name."""

    plan: Plan
    client: Client
    instances: dict[str, Array]
    scratch: Path
    _threads: dict[tuple[Heuristic, Case], int] = field(default_factory=dict)
    _finishes: dict[tuple[Heuristic, Case, int], Finish] = field(default_factory=dict)
    _proofs: dict[tuple[Case, float, int], Solved] = field(default_factory=dict)

    def problem(self, case: Case) -> Problem:
        """The case as a request states it."""
        return case.pose(self.instances[case.name], case.k)

    def warm(self, step: Callable[[], object]) -> None:
        """Repeat a step, untimed, so that the JVM compiles what it uses."""
        end = perf_counter() + self.plan.warm_up
        while perf_counter() < end:
            step()

    def warm_solver(self, problem: Problem, gap: float) -> None:
        """Warm up on a seed that no timed run has."""
        self.warm(lambda: self.client.solve(problem, gap, self.plan.warm_up, seed=-1))

    def repeat(self, run: Callable[[int], T]) -> list[T]:
        """Call with the seeds 0, 1, …, as often as the plan allows."""
        end = perf_counter() + self.plan.patience
        results: list[T] = []
        while not results or (len(results) < self.plan.runs and perf_counter() < end):
            sleep(SETTLE_SECONDS)
            results.append(run(len(results)))
        return results

    def finish(self, heuristic: Heuristic, case: Case, seed: int) -> Finish:
        """A peer's run. Its first tries one thread and all cores, and the faster choice stays."""
        race, key = (heuristic, case), (heuristic, case, seed)
        if key not in self._finishes:
            points, tried = self.instances[case.name], {}
            for threads in {self._threads[race]} if race in self._threads else {1, cores()}:
                # A small run loads the libraries, and starts the threads.
                heuristic(points[:: len(points) // 500], 2, seed, threads)
                tried[threads] = heuristic(points, case.k, seed, threads)
                sleep(SETTLE_SECONDS)
            self._threads[race] = min(tried, key=lambda threads: tried[threads].seconds)
            self._finishes[key] = tried[self._threads[race]]
        return self._finishes[key]

    def proof(self, case: Case, gap: float, seed: int) -> Solved:
        """Roundcut's run to a gap."""
        key = (case, gap, seed)
        if key not in self._proofs:
            self._proofs[key] = self.client.solve(self.problem(case), gap, self.plan.limit, seed)
        return self._proofs[key]
