"""No certificate, however it was made, proves more than the optimum found by trying everything."""

import math
import random
from itertools import combinations

import pytest

from bounds import proved_bound, read_certificate
from check_proof import check
from problem import Problem
from reading import Refused
from space import EARTH_RADIUS, great_circle

K, OPENING_COST, OUTLIERS, RADIUS = 2, 9, 2, 7
PARAMETERS = {
    "k-median": {"k": K},
    "k-means": {"k": K},
    "k-p": {"k": K, "p": 3},
    "fair-k-median": {"k": K, "radius": "radius"},
    "facility-location": {"opening-cost": OPENING_COST},
    "k-center": {"k": K, "outliers": OUTLIERS},
}


def cost(objective, points, weights, centers):
    trips = [(w, min(abs(x - c) for c in centers)) for x, w in zip(points, weights, strict=True)]
    if objective == "k-center":
        return min(g for g in range(20) if sum(w for w, r in trips if r > g) <= OUTLIERS)
    if objective == "fair-k-median" and max(r for _, r in trips) > RADIUS:
        return math.inf
    service = sum(w * r ** {"k-means": 2, "k-p": 3}.get(objective, 1) for w, r in trips)
    return service + (OPENING_COST * len(centers) if objective == "facility-location" else 0)


def random_prices(rng, points, scale):
    return {"prices": {"prices": [scale * rng.uniform(0.5, 1) for _ in points], "sites": {}}}


def random_packings(rng, points, scale):
    packings = []
    for _ in range(rng.randint(1, 3)):
        clients = rng.sample(range(len(points)), rng.randint(3, len(points)))
        radii = [
            0.499 * min(abs(points[u] - points[v]) for u in clients if u != v) for v in clients
        ]
        packings.append({"weight": scale * rng.random(), "clients": clients, "radii": radii})
    return {"packings": {"packings": packings}}


@pytest.mark.parametrize("evidence", [random_prices, random_packings])
@pytest.mark.parametrize("objective", PARAMETERS)
def test_no_bound_exceeds_the_optimum(objective, evidence):
    rng = random.Random(7)
    closest = 0
    for _ in range(20):
        points = rng.sample(range(20), 5)
        weights = [rng.randint(1, 3) for _ in points]
        counts = range(1, 6) if objective == "facility-location" else [K]
        optimum = min(
            cost(objective, points, weights, centers)
            for count in counts
            for centers in combinations(points, count)
        )
        instance = {
            "points": {"dimension": 1, "coordinates": points},
            "weights": weights,
            "columns": {"radius": {"values": [RADIUS] * 5}},
            "placement": "PLACEMENT_CLIENTS",
        }
        problem = Problem(
            {"objective": objective, "parameters": PARAMETERS[objective], "instance": instance}
        )
        for scale in [1e17, 1e300, *(2 ** rng.uniform(0, 6) for _ in range(40))]:
            certificate = evidence(rng, points, scale) | {"radius": rng.randint(1, 20) / 2}
            bound = proved_bound(problem, read_certificate(certificate))
            assert bound <= optimum
            closest = max(closest, bound / optimum)
    assert closest > 0.1, "the certificates were too weak to test anything"


def test_a_fair_factor_needs_the_promised_stretch():
    instance = {
        "points": {"dimension": 1, "coordinates": [0, 1]},
        "columns": {"radius": {"values": [0.1, 5]}},
        "placement": "PLACEMENT_CLIENTS",
    }
    parameters = {"k": 1, "radius": "radius"}
    problem = {"objective": "fair-k-median", "parameters": parameters, "instance": instance}
    result = {
        "centers": [{"site": 1}],
        "assignments": [0, 0],
        "cost": 1,
        "lowerBound": 0.5,
        "gap": 0.5,
        "measures": {"stretch": 10},
        "certificate": {"prices": {"prices": [1, 1], "sites": {}}},
    }
    assert check({"problem": problem, "result": result}).startswith("cost")
    with pytest.raises(Refused, match="stretch is too high"):
        check({"problem": problem, "result": result | {"factor": 8}})


@pytest.mark.parametrize(
    ("a", "b", "degrees"),
    [
        ((0, 0), (90, 77), 90),
        ((45, 0), (45, 90), 60),
        ((90, 0), (90, 120), 0),
        ((0, 180 - 2**-40), (0, -180), 2**-40),
        ((10, 0), (-10 + 2**-30, 180), 180 - 2**-30),
    ],
)
def test_arcs_are_accurate_at_every_length(a, b, degrees):
    assert math.isclose(great_circle(a, b), EARTH_RADIUS * math.radians(degrees), rel_tol=1e-15)
