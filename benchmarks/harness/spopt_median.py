"""spopt's p-median model, on HiGHS through PuLP."""

from collections.abc import Callable
from functools import partial
from time import perf_counter

from harness import isolated
from harness.instances import Array


def solve(costs: Array, weights: Array, k: int, gap: float, cutoff: float) -> tuple[float, float]:
    """The seconds to prove the gap, and the cost. Both are infinite if the cutoff comes first."""
    return isolated.solve(partial(_build, costs, weights, k, gap), cutoff)


def _build(costs: Array, weights: Array, k: int, gap: float) -> Callable[[], tuple[float, float]]:
    # OR-Tools has a HiGHS of its own, so only the worker may load this one.
    import pulp
    from spopt.locate import PMedian

    model = PMedian.from_cost_matrix(costs, weights, p_facilities=k)

    def run() -> tuple[float, float]:
        began = perf_counter()
        model.solve(pulp.HiGHS(msg=False, gapRel=gap), results=False)
        seconds = perf_counter() - began
        proved = model.problem.solverModel.getInfo().mip_gap
        if not proved <= gap:
            raise RuntimeError(f"HiGHS ended at the gap {proved}")
        return seconds, float(model.problem.objective.value())

    return run
