"""The limit on the outliers, and costs that underflow."""

import math

import pytest

from check_proof import check
from reading import Refused


def tenths(center, cost, assignments, unserved):
    """Give a proof for three far rows of 0.1, which exceed 0.3 as binary numbers."""
    instance = {
        "points": {"dimension": 1, "coordinates": [0, 10, 20, 30]},
        "weights": [1, 0.1, 0.1, 0.1],
    }
    return {
        "problem": {
            "objective": "k-center",
            "parameters": {"k": "1", "outliers": "0.3"},
            "instance": instance,
        },
        "result": {
            "centers": [{"coordinates": [center]}],
            "assignments": assignments,
            "cost": cost,
            "gap": 1 if cost else 0,
            "measures": {"unserved": unserved},
        },
    }


def with_bound(proof, outliers):
    proof["problem"]["parameters"]["outliers"] = outliers
    packing = {"weight": 1, "clients": [0, 1, 2, 3], "radii": [4.5] * 4}
    certificate = {"radius": 4.5, "packings": {"packings": [packing]}}
    proof["result"].update(lowerBound=4.5, gap=0.1, certificate=certificate)
    return proof


def test_three_tenths_fit_in_the_limit():
    assert check(tenths(0, 0, [0, -1, -1, -1], 0.3)) == "cost 0.0, lower bound 0.0"


def test_a_cost_for_the_exact_limit_is_valid_and_says_so():
    verdict = check(tenths(0, 10, [0, 0, -1, -1], 0.2))
    assert verdict == "cost 10.0, lower bound 0.0, but only with outliers as an exact limit"


def test_a_bound_for_the_exact_limit_is_valid_and_says_so():
    verdict = check(with_bound(tenths(5, 5, [0, 0, -1, -1], 0.2), "0.2999999999"))
    assert verdict == "cost 5.0, lower bound 4.5, but only with outliers as an exact limit"


def test_a_bound_that_holds_for_neither_limit_is_refused():
    proof = with_bound(tenths(5, 5, [0, 0, -1, -1], 0.2), "0.3000000000000001")
    with pytest.raises(Refused, match=r"only 0\.0 is proved"):
        check(proof)


def sum_proof(power, places, weight, cost):
    """Give a proof without a bound, for centres at 0 and 1."""
    instance = {"points": {"dimension": 1, "coordinates": places}, "weights": [weight] * 2}
    return {
        "problem": {"objective": "k-p", "parameters": {"k": 2, "p": power}, "instance": instance},
        "result": {
            "centers": [{"coordinates": [0]}, {"coordinates": [1]}],
            "assignments": [0, 1],
            "cost": cost,
            "gap": 1 if cost else 0,
        },
    }


def test_a_weight_lifts_a_power_that_underflows():
    assert check(sum_proof(120, [2**-10, 1], 2.0**300, 2.0**-900)).startswith("cost")
    with pytest.raises(Refused, match="the cost is"):
        check(sum_proof(120, [2**-10, 1], 2.0**300, 0))


@pytest.mark.parametrize("cost", [0, math.ulp(0)])
def test_a_cost_below_the_least_double_may_be_rounded_either_way(cost):
    assert check(sum_proof(120, [2**-10, 1], 1, cost)).startswith("cost")


def test_noise_may_be_left_out_of_the_cost_unless_a_weight_lifts_it():
    assert check(sum_proof(1, [1e-200, 1], 1, 0)).startswith("cost")
    with pytest.raises(Refused, match="the cost is"):
        check(sum_proof(1, [1e-200, 1], 1e100, 0))
