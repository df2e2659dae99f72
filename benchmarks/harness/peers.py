"""The heuristics that Roundcut races, each called as its own manual shows."""

from dataclasses import dataclass
from time import perf_counter

import kmedoids
from scipy.spatial.distance import cdist
from sklearn.cluster import KMeans
from threadpoolctl import threadpool_limits

from harness.instances import Array


@dataclass(frozen=True)
class Finish:
    """How long a heuristic took, and the cost of its answer."""

    seconds: float
    cost: float


def scikit_learn(points: Array, k: int, seed: int, threads: int) -> Finish:
    """The best of ten runs of Lloyd's algorithm from k-means++."""
    with threadpool_limits(threads):
        began = perf_counter()
        model = KMeans(n_clusters=k, n_init=10, random_state=seed).fit(points)
        return Finish(perf_counter() - began, float(model.inertia_))


def faster_pam(points: Array, k: int, seed: int, threads: int) -> Finish:
    """The distance matrix, and one run of FasterPAM on it from random medoids."""
    began = perf_counter()
    result = kmedoids.fasterpam(cdist(points, points), k, random_state=seed, n_cpu=threads)
    return Finish(perf_counter() - began, float(result.loss))
