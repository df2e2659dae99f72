"""What a certificate proves. Each rounding lowers the bound, and the sums are exact."""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from problem import Client, Problem
from reading import Message, Unreadable, integer, message, number, numbers, require
from space import Matrix, Place

# Makes up for the tolerance within which a matrix counts as a metric.
MATRIX_SHRINK = 1 - Fraction(5, 10**12)


@dataclass
class Packing:
    """Disjoint open balls: a radius for some clients."""

    weight: Fraction
    radii: dict[int, float]


def read_certificate(value: object) -> Message:
    """Read a certificate of a kind that this checker knows."""
    certificate = message(value, "the certificate", radius=0, packings=None, prices=None)
    if certificate["packings"] is not None and certificate["prices"] is not None:
        raise Unreadable("the certificate has both packings and prices")
    return certificate


def proved_bound(problem: Problem, certificate: Message) -> Fraction:
    """Give a value that no solution's cost is below."""
    reach = number(certificate["radius"], "the certificate's radius", 0)
    total = Fraction()
    if certificate["packings"] is not None:
        total = packing_bound(problem, read_packings(problem, certificate["packings"]), reach)
    elif certificate["prices"] is not None:
        total = price_bound(problem, certificate["prices"], reach)
    if problem.objective == "k-center":
        return Fraction(reach if total > problem.outliers else 0)
    return max(total, Fraction())


def conflicts(problem: Problem, certificate: Message) -> list[list[int]]:
    """Give the rows of each packing in which more than k clients need a centre of their own."""
    needy = [
        sorted(
            problem.clients[v].row
            for v, radius in packing.radii.items()
            if radius > problem.clients[v].radius
        )
        for packing in read_packings(problem, certificate["packings"] or {})
    ]
    return [rows for rows in needy if problem.k is not None and len(rows) > problem.k]


def read_packings(problem: Problem, value: object) -> list[Packing]:
    """Read the packings, and confirm that the balls of each are disjoint."""
    space, clients = problem.space, problem.clients
    require(space.is_metric, "packings need a metric, and the matrix is none")
    shrink = MATRIX_SHRINK if isinstance(space, Matrix) else 1
    packings = []
    for item in message(value, "packings", packings=[])["packings"]:
        packing = message(item, "a packing", weight=0, clients=[], radii=[])
        middles = [integer(v, "a ball's client", 0, len(clients) - 1) for v in packing["clients"]]
        radii = numbers(packing["radii"], "a packing's radii", len(middles), math.ulp(0))
        for (u, first), (v, second) in combinations(zip(middles, radii, strict=True), 2):
            apart = Fraction(space.at_least(clients[u].row, space.own[clients[v].row]))
            require(
                Fraction(first) + Fraction(second) <= shrink * apart,
                f"the balls around the clients {u} and {v} meet",
            )
        weight = Fraction(number(packing["weight"], "a packing's weight", 0))
        packings.append(Packing(weight, dict(zip(middles, radii, strict=True))))
    return packings


def packing_bound(problem: Problem, packings: list[Packing], reach: float) -> Fraction:
    """Bound the sum of the costs by minimising each client alone."""
    total = sum((packing.weight for packing in packings), Fraction())
    scale = Fraction(1)
    if problem.k is None and total > problem.opening_cost:
        scale = problem.opening_cost / total

    def least(v: int, client: Client) -> Fraction:
        balls = sorted((p.radii[v], scale * p.weight) for p in packings if v in p.radii)
        owed = sum((weight for _, weight in balls), Fraction())
        best = owed + Fraction(problem.pays(client, 0, reach))
        for radius, weight in balls:
            owed -= weight
            if (paid := problem.pays(client, radius, reach)) < math.inf:
                best = min(best, owed + Fraction(paid))
        return best

    paid = sum((least(v, client) for v, client in enumerate(problem.clients)), Fraction())
    if problem.k is None:
        return paid + problem.opening_cost - scale * total
    return paid - problem.k * total


def price_bound(problem: Problem, value: object, reach: float) -> Fraction:
    """Bound the sum of the costs by the prices, less what the best listed site collects."""
    certificate = message(value, "the price certificate", prices=[], sites=None)
    message(certificate["sites"], "the cover by sites")
    require(not problem.space.anywhere, "a list of sites does not cover centres anywhere")
    prices = numbers(certificate["prices"], "prices", len(problem.clients), 0)
    offers = list(zip(problem.clients, prices, strict=True))
    if problem.objective == "k-center":
        offers = [(c, min(price, problem.pays(c, reach, reach))) for c, price in offers]

    def revenue(site: Place) -> float:
        terms: list[float] = []
        for client, price in offers:
            paid = problem.pays(client, problem.space.at_least(client.row, site), reach)
            if paid < price:
                terms += price, -paid
        return math.nextafter(math.fsum(terms), math.inf) if terms else 0

    most = Fraction(max(map(revenue, problem.space.sites)))
    total = sum((Fraction(price) for _, price in offers), Fraction())
    if problem.k is not None:
        return total - problem.k * most
    if most <= problem.opening_cost:
        return total + problem.opening_cost - most
    return max(
        total * problem.opening_cost / most, total - len(offers) * (most - problem.opening_cost)
    )
