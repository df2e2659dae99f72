"""The textbook p-median integer program, on the HiGHS inside OR-Tools.

With y[j] = 1 where a centre opens, and x[i, j] the share of client i that centre j serves:

    minimise Σ d[i, j] x[i, j]   with   Σ_j x[i, j] = 1,   x[i, j] <= y[j],   Σ y[j] = k.
"""

from collections.abc import Callable
from functools import partial
from time import perf_counter

import numpy as np
from ortools.linear_solver.python import model_builder_helper as linear
from scipy import sparse

from harness import isolated
from harness.instances import Array


def solve(distances: Array, k: int, gap: float, cutoff: float) -> tuple[float, float]:
    """The seconds to prove the gap, and the cost. Both are infinite if the cutoff comes first."""
    return isolated.solve(partial(_build, distances, k, gap), cutoff)


def _build(distances: Array, k: int, gap: float) -> Callable[[], tuple[float, float]]:
    model = _model(distances, k)
    solver = linear.ModelSolverHelper("highs")
    solver.set_solver_specific_parameters(f"mip_rel_gap={gap}")

    def run() -> tuple[float, float]:
        began = perf_counter()
        solver.solve(model)
        seconds = perf_counter() - began
        if not solver.has_solution() or (
            solver.best_objective_bound() < solver.objective_value() * (1 - gap - 1e-9)
        ):
            raise RuntimeError(f"HiGHS ended short of the gap, as {solver.status()}")
        return seconds, solver.objective_value()

    return run


def _model(distances: Array, k: int) -> linear.ModelBuilderHelper:
    n = len(distances)
    each, row = sparse.identity(n), np.ones((1, n))
    constraints = sparse.bmat(
        [
            [sparse.kron(each, row), None],
            [sparse.identity(n * n), -sparse.kron(row.T, each)],
            [None, row],
        ],
        format="csr",
    )
    constraints.eliminate_zeros()
    model = linear.ModelBuilderHelper()
    model.fill_model_from_sparse_data(
        np.zeros(n * n + n),
        np.ones(n * n + n),
        np.concatenate([distances.ravel(), np.zeros(n)]),
        np.concatenate([np.ones(n), np.full(n * n, -np.inf), [k]]),
        np.concatenate([np.ones(n), np.zeros(n * n), [k]]),
        constraints,
    )
    for center in range(n * n, n * n + n):
        model.set_var_integrality(center, True)
    return model
