#!/usr/bin/env python3
"""Checks a Roundcut proof that rests on packings, or on prices on listed sites."""

import argparse
import math
import sys
from fractions import Fraction
from pathlib import Path

from bounds import conflicts, proved_bound, read_certificate
from problem import RESOLUTION, Problem
from reading import Message, Refused, Unreadable, integer, message, number, parse, require
from space import Place

TOLERANCE = 1e-9
FAIR_STRETCH = 8


def check(value: object) -> str:
    """Confirm every claim of a proof, and say what it proves."""
    proof = message(value, "the proof", formatVersion=1, problem=None, result=None)
    version = integer(proof["formatVersion"], "formatVersion", 0)
    if version > 1:
        raise Unreadable(
            f"it is a proof of format {version}, and this checker reads only format 1;"
            " check it with `roundcut verify`"
        )
    problem = Problem(proof["problem"])
    try:
        return check_result(problem, proof["result"])
    except Refused as refusal:
        if not problem.outliers:
            raise
        try:
            proved = check_result(Problem(proof["problem"], Fraction()), proof["result"])
        except Refused:
            raise refusal from None
        return f"{proved}, but only with outliers as an exact limit"


def check_result(problem: Problem, value: object) -> str:
    """Confirm every claim of a result, and say what it proves."""
    result = message(
        value,
        "the result",
        termination="",
        centers=[],
        assignments=[],
        cost=0,
        lowerBound=0,
        gap=0,
        factor=None,
        measures={},
        stats={},
        certificate={},
        conflictingRows=[],
        certificateKind=None,
    )
    certificate = read_certificate(result["certificate"])
    cost, bound, gap = (number(result[name], name) for name in ("cost", "lowerBound", "gap"))
    if result["termination"] == "TERMINATION_INFEASIBLE":
        answer = [result[name] for name in ("centers", "assignments", "factor", "measures")]
        require(not any([*answer, cost, bound, gap]), "an infeasible result has an answer")
        rows = sorted(integer(row, "conflictingRows", 0) for row in result["conflictingRows"])
        require(rows in conflicts(problem, certificate), "no packing shows those rows to conflict")
        return "no solution keeps the radii"

    require(not result["conflictingRows"], "a feasible result has conflicting rows")
    check_answer(problem, result)
    require(0 <= bound <= cost, f"the lower bound {bound} is not between 0 and the cost")
    proved = proved_bound(problem, certificate)
    require(bound <= proved, f"the lower bound is {bound}, but only {float(proved)} is proved")
    require(abs(gap - (cost and (cost - bound) / cost)) <= TOLERANCE, f"the gap is not {gap}")
    if result["factor"] is not None:
        check_factor(problem, number(result["factor"], "factor"), cost, bound)
        stretch = float(result["measures"].get("stretch", 0))
        require(stretch <= FAIR_STRETCH * (1 + TOLERANCE), "the stretch is too high for the factor")
    return f"cost {cost}, lower bound {bound}"


def check_answer(problem: Problem, result: Message) -> None:
    """Confirm that the cost, the measures and the assignments follow from the centres."""
    space = problem.space
    centers = [
        space.place_of(message(center, "a centre", coordinates=[], site=None))
        for center in result["centers"]
    ]
    require(1 <= len(centers) <= (problem.k or math.inf), f"{len(centers)} centres are open")
    nearest = [min(space.distance(row, c) for c in centers) for row in range(len(space.rows))]
    assigned = [integer(i, "assignments", -1, len(centers) - 1) for i in result["assignments"]]
    require(len(assigned) == len(nearest), f"there are {len(assigned)} assignments")
    figures = evaluate(problem, len(centers), nearest)
    reach = figures["cost"] if problem.objective == "k-center" else math.inf
    check_assignments(problem, assigned, centers, nearest, reach)
    # Rounding decides whether a row at the very radius is served, so the assignments tell.
    unserved = sum(Fraction(w) for w, i in zip(problem.weights, assigned, strict=True) if i < 0)
    require(unserved <= problem.outliers, f"a weight of {float(unserved)} has no centre")
    if problem.outliers:
        figures["unserved"] = float(unserved)
    claims = result["measures"] | {"cost": result["cost"]}
    require(claims.keys() == figures.keys(), f"the figures are not {', '.join(figures)}")
    for name, figure in figures.items():
        claim = math.inf if claims[name] == "Infinity" else number(claims[name], name)
        slack = unresolved_cost(problem, nearest, figure) if name == "cost" else 0
        require(
            math.isclose(claim, figure, rel_tol=TOLERANCE, abs_tol=slack),
            f"the {name} is {figure}, not {claim}",
        )


def unresolved_cost(problem: Problem, nearest: list[float], cost: float) -> float:
    """Give the part of the cost that a claim may leave out, as underflow can hide it."""
    if problem.objective == "k-center":
        return cost if cost < RESOLUTION else 0
    terms = [(nearest[c.row], problem.cost(c, nearest[c.row])) for c in problem.clients]
    return min(RESOLUTION, math.fsum(t for r, t in terms if r < RESOLUTION or t == math.ulp(0)))


def evaluate(problem: Problem, opened: int, nearest: list[float]) -> dict[str, float]:
    """Give the cost and any stretch, from each row's distance to its nearest centre."""
    served = [(client, nearest[client.row]) for client in problem.clients]
    if problem.objective == "k-center":
        beyond = Fraction()
        for client, distance in sorted(served, key=lambda pair: -pair[1]):
            beyond += client.weight
            if beyond > problem.outliers:
                return {"cost": distance}
        return {"cost": 0}
    service = math.fsum(problem.cost(c, r) for c, r in served)
    figures = {"cost": service + float(opened * problem.opening_cost)}
    if problem.objective == "fair-k-median":
        stretches = [r / c.radius if c.radius else math.inf for c, r in served if r > 0]
        figures["stretch"] = max(stretches, default=0)
    return figures


def check_assignments(
    problem: Problem, assigned: list[int], centers: list[Place], nearest: list[float], reach: float
) -> None:
    """Confirm that each row has a nearest centre, or none if it is beyond reach."""
    for row, (index, distance) in enumerate(zip(assigned, nearest, strict=True)):
        if index < 0:
            require(distance > reach * (1 - TOLERANCE), f"row {row} is served, but has no centre")
        else:
            most = min(distance, reach) if problem.weights[row] else distance
            require(
                problem.space.distance(row, centers[index]) <= most * (1 + TOLERANCE) + RESOLUTION,
                f"row {row} is not served by centre {index}",
            )


def check_factor(problem: Problem, factor: float, cost: float, bound: float) -> None:
    """Confirm a claim of the paper's factor."""
    space = problem.space
    require(math.isclose(factor, problem.factor()), f"the objective's factor is not {factor}")
    require(cost <= factor * bound * (1 + TOLERANCE), "the bound is too low for the factor")
    require(space.is_metric, "a factor needs a metric")
    at_clients = {space.own[client.row] for client in problem.clients}
    require(at_clients <= set(space.sites), "a factor needs centres allowed at the clients")


def main() -> int:
    """Print the verdict on a file."""
    parser = argparse.ArgumentParser(
        description=__doc__, epilog="Exit status: 0 valid, 1 refused, 2 no verdict."
    )
    parser.add_argument("proof", type=Path, help="a file from `roundcut solve --proof`")
    path = parser.parse_args().proof
    try:
        print("valid:", check(parse(path.read_bytes())))
    except Refused as refusal:
        print("refused:", refusal)
        return 1
    except (Unreadable, OSError, OverflowError) as error:
        print(f"cannot check {path}: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
