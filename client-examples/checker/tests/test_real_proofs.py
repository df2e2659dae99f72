"""Roundcut's own proofs pass, and fail once a claim or its evidence is altered."""

import json
import math
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from check_proof import check
from reading import Refused, Unreadable

CHECKER = Path(__file__).resolve().parents[1]
ROOT = CHECKER.parents[1]

PLANE = "points.csv --columns x,y --weight w"
SPHERE = "points.csv --columns x,y --weight w --metric great-circle"
SOLVES = {
    "median packings": f"{SPHERE} --objective k-median -k 3 --method simplex",
    "means packings": f"{PLANE} --objective k-means -k 3 --method ellipsoid",
    "facility packings": f"{PLANE} --metric manhattan --objective facility-location"
    " --param opening-cost=200 --method simplex",
    "center packings": f"{PLANE} --objective k-center -k 3 --param outliers=6 --method simplex",
    "fair packings": f"{PLANE} --objective fair-k-median -k 3 --method simplex",
    "matrix packings": "metric.csv --format matrix --objective k-median -k 3 --method simplex",
    "median prices": f"{SPHERE} --objective k-median -k 3 --centers clients",
    "power prices": f"{PLANE} --objective k-p -k 3 --param p=1.5 --sites sites.csv",
    "facility prices": "costs.csv --format matrix --objective facility-location"
    " --param opening-cost=40",
    "center prices": f"{PLANE} --metric chebyshev --objective k-center -k 3 --param outliers=6"
    " --centers clients",
    "fair prices": f"{PLANE} --objective fair-k-median -k 3 --param radius=reach --centers clients",
    "zero outliers": f"{PLANE} --objective k-median -k 3 --param outliers=0 --centers clients",
    "trimmed sum": f"{PLANE} --objective k-median -k 3 --param outliers=6 --centers clients",
    "cover": f"{PLANE} --objective max-cover -k 3 --param radius=20 --centers clients",
    "existing": f"{PLANE} --objective k-median -k 3 --existing sites.csv --centers clients",
    "no outliers": "points.csv --columns x,y --objective k-center -k 3 --centers clients",
    "out of reach": f"{PLANE} --objective fair-k-median -k 30 --sites sites.csv",
    "decimal weights": "decimal.csv --columns x --weight w --objective fair-k-median -k 2"
    " --centers clients",
    "infeasible": f"{PLANE} --objective fair-k-median -k 3 --param radius-scale=0.05",
    "boxes": f"{PLANE} --objective k-median -k 3",
}
PACKINGS = [name for name in SOLVES if name.endswith("packings")]
PRICES = [name for name in SOLVES if name.endswith("prices")]


def write_inputs(folder):
    rng = random.Random(1)
    points = [(rng.randint(-50, 50), rng.randint(-50, 50)) for _ in range(24)]
    rows = [(*point, rng.randint(1, 5), rng.choice([50, 60])) for point in points]
    # A row without weight, a repeated row, and one that repeats all but the radius.
    rows = [(80, 80, 0, 1), rows[5], (*rows[7][:3], 70), *rows]
    tables = {
        "points": [("x", "y", "w", "reach"), *rows],
        "sites": [("x", "y"), *((x + 1, y - 2) for x, y in points[::2])],
        "metric": [[math.dist(a, b) for b in [*points, points[0]]] for a in [*points, points[0]]],
        "decimal": [("x", "w"), (0, 0.1), (1, 0.5), (10, 0.2), (20, 0.4)],
        "costs": [[rng.randint(1, 99) for _ in range(9)] for _ in range(20)],
    }
    for name, table in tables.items():
        (folder / f"{name}.csv").write_text("".join(",".join(map(str, r)) + "\n" for r in table))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("proofs")
    write_inputs(folder)

    def solve(name):
        command = [ROOT / "roundcut", "solve", *SOLVES[name].split(), "--proof", f"{name}.json"]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=300)
        assert done.returncode == (3 if name == "infeasible" else 0), done.stderr

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(solve, SOLVES))
    return folder


@pytest.fixture
def proof(folder, name):
    return json.loads((folder / f"{name}.json").read_text())


@pytest.mark.parametrize("name", PACKINGS + PRICES)
def test_a_real_proof_is_valid(name, proof):
    result = proof["result"]
    assert name.split()[1] in result["certificate"]
    assert result["lowerBound"] > 0
    assert (
        check(proof) == f"cost {float(result['cost'])}, lower bound {float(result['lowerBound'])}"
    )


@pytest.mark.parametrize(
    ("name", "measures"),
    [
        ("no outliers", {}),
        ("out of reach", {"stretch": "Infinity"}),
        ("decimal weights", {"stretch": 1}),
    ],
)
def test_the_measures_are_valid_in_corner_cases(proof, measures):
    assert proof["result"]["measures"] == measures
    assert check(proof).startswith("cost")


@pytest.mark.parametrize("name", ["zero outliers"])
def test_no_outliers_keep_a_proof_in_format_1(proof):
    assert proof["formatVersion"] == 1
    assert check(proof).startswith("cost")


@pytest.mark.parametrize("name", ["trimmed sum", "cover", "existing"])
def test_format_2_gets_no_verdict_even_if_it_is_called_format_1(proof):
    with pytest.raises(Unreadable, match=r"format 2.*roundcut verify"):
        check(proof)
    with pytest.raises(Unreadable, match=r"outliers in a sum|max-cover|constraints"):
        check(proof | {"formatVersion": 1})


ALTERATIONS = {
    "lower bound is|between 0": lambda r: r.update(lowerBound=r["lowerBound"] * (1 + 1e-6)),
    "the cost is": lambda r: r.update(cost=r["cost"] * (1 + 1e-6)),
    "the gap is": lambda r: r.update(gap=r["gap"] + 1e-6),
    "only 0.0 is proved": lambda r: r.pop("certificate"),
    "0 centres are open": lambda r: r["centers"].clear(),
    "assignments": lambda r: r["assignments"].pop(),
    "row": lambda r: r.update(assignments=[0] * len(r["assignments"])),
    "has no centre": lambda r: r.update(assignments=[-1] * len(r["assignments"])),
    "factor is not": lambda r: r.update(factor=1.5),
    "the figures": lambda r: r["measures"].update(luck=1),
}


@pytest.mark.parametrize("reason", ALTERATIONS)
@pytest.mark.parametrize("name", PACKINGS + PRICES)
def test_an_altered_result_is_refused(proof, reason):
    ALTERATIONS[reason](proof["result"])
    with pytest.raises(Refused, match=reason):
        check(proof)


@pytest.mark.parametrize("name", PACKINGS)
def test_balls_that_meet_are_refused(proof):
    for packing in proof["result"]["certificate"]["packings"]["packings"]:
        packing["radii"] = [radius * 10 for radius in packing["radii"]]
    with pytest.raises(Refused, match="meet"):
        check(proof)


@pytest.mark.parametrize("name", ["median prices", "power prices", "facility prices"])
@pytest.mark.parametrize("scale", [0.5, 2, 1e200])
def test_other_prices_prove_less(proof, scale):
    prices = proof["result"]["certificate"]["prices"]
    prices["prices"] = [price * scale for price in prices["prices"]]
    with pytest.raises(Refused, match="is proved"):
        check(proof)


@pytest.mark.parametrize("name", ["median prices"])
def test_sites_do_not_cover_centres_anywhere(proof):
    proof["problem"]["instance"]["placement"] = "PLACEMENT_ANYWHERE"
    for center in proof["result"]["centers"]:
        del center["site"]
    with pytest.raises(Refused, match="anywhere"):
        check(proof)


@pytest.mark.parametrize("name", ["power prices"])
def test_centres_must_be_few_and_at_their_sites(proof):
    proof["result"]["centers"][0]["coordinates"][0] += 1e-9
    with pytest.raises(Refused, match="its site is at"):
        check(proof)
    proof["result"]["centers"] = [{"site": site} for site in range(4)]
    with pytest.raises(Refused, match="4 centres"):
        check(proof)


@pytest.mark.parametrize("name", ["matrix packings"])
def test_packings_need_the_triangle_inequality(proof):
    matrix = proof["problem"]["instance"]["matrix"]
    open_sites = {center["site"] for center in proof["result"]["centers"]}
    u, v, *_ = sorted(set(range(1, matrix["clients"] - 1)) - open_sites)
    matrix["values"][u * matrix["clients"] + v] = matrix["values"][v * matrix["clients"] + u] = 1e4
    with pytest.raises(Refused, match="need a metric"):
        check(proof)


@pytest.mark.parametrize("name", ["center prices"])
def test_the_unserved_weight_follows_from_the_assignments(proof):
    proof["result"]["measures"]["unserved"] += 1
    with pytest.raises(Refused, match="the unserved is"):
        check(proof)


@pytest.mark.parametrize("name", ["infeasible"])
def test_infeasibility_holds_for_these_radii_only(proof):
    assert check(proof) == "no solution keeps the radii"
    proof["problem"]["parameters"]["radius-scale"] = "2"
    with pytest.raises(Refused, match="conflict"):
        check(proof)


@pytest.mark.parametrize("name", ["median prices"])
@pytest.mark.parametrize("price", [-1, "NaN", "Infinity", None])
def test_a_price_must_be_a_number_from_zero(proof, price):
    proof["result"]["certificate"]["prices"]["prices"][0] = price
    with pytest.raises(Unreadable, match="prices has"):
        check(proof)


def test_the_exit_status_gives_the_verdict(folder):
    def status(name):
        command = [sys.executable, CHECKER / "check_proof.py", folder / name]
        done = subprocess.run(command, capture_output=True, text=True)
        return done.returncode, (done.stdout + done.stderr).split()[0]

    proof = json.loads((folder / "median prices.json").read_text())
    proof["result"]["cost"] /= 2
    (folder / "cheap.json").write_text(json.dumps(proof))
    assert status("median prices.json") == (0, "valid:")
    assert status("cheap.json") == (1, "refused:")
    for name in "boxes.json", "points.csv", "absent.json":
        assert status(name) == (2, "cannot")
