"""A problem's clients, and what each of them pays."""

import math
import sys
from dataclasses import dataclass
from fractions import Fraction

from reading import Message, Unreadable, integer, message, number, numbers
from space import Matrix, Points, Space

PARAMETERS: dict[str, Message] = {
    "k-median": {"k": None, "outliers": 0},
    "k-means": {"k": None, "outliers": 0},
    "k-p": {"k": None, "p": None, "outliers": 0},
    "fair-k-median": {"k": None, "radius": None, "radius-scale": 1},
    "facility-location": {"opening-cost": None, "outliers": 0},
    "k-center": {"k": None, "outliers": 0},
}
FACTORS = {
    "k-median": 20 / 3,
    "k-means": 32,
    "fair-k-median": 8,
    "facility-location": 2.32,
    "k-center": 2,
}
SHARE_TOLERANCE = Fraction(1, 10**11)
# A limit on a sum forgives this share, so that three tenths fit in 0.3.
LIMIT_TOLERANCE = Fraction(1, 10**9)
# Bounds do not tell a shorter distance from 0.
RESOLUTION = 2.0**-500


def below(value: float) -> float:
    """Undo the last rounding of a value that is at least 0, to the safe side."""
    return math.nextafter(value, 0)


@dataclass
class Client:
    """Rows that agree, with their total weight."""

    row: int  # The first of them.
    weight: Fraction
    radius: float = math.inf  # Rounded up.


class Problem:
    """One of the six objectives of format 1, on an instance."""

    def __init__(self, value: object, tolerance: Fraction = LIMIT_TOLERANCE) -> None:
        problem = message(value, "problem", objective="", parameters={}, instance=None)
        self.objective: str = problem["objective"]
        if self.objective not in PARAMETERS:
            raise Unreadable(f"{self.objective!r} is not among {', '.join(PARAMETERS)}")
        given = message(problem["parameters"], "parameters", **PARAMETERS[self.objective])
        self.k = integer(given["k"], "k", 1) if "k" in given else None
        self.power = number(given.get("p", 2 if self.objective == "k-means" else 1), "p", 1)
        self.opening_cost = Fraction(number(given.get("opening-cost", 0), "opening-cost", 0))
        self.outliers = Fraction(number(given.get("outliers", 0), "outliers", 0))
        if self.outliers and self.objective != "k-center":
            raise Unreadable("outliers in a sum need format 2; check it with `roundcut verify`")
        self.outliers *= 1 + tolerance

        instance = message(
            problem["instance"],
            "instance",
            points=None,
            matrix=None,
            weights=[],
            columns={},
            placement="PLACEMENT_UNSPECIFIED",
        )
        self.space = read_space(instance)
        count = len(self.space.rows)
        self.weights = numbers(instance["weights"] or [1] * count, "weights", count, 0)
        radii = [math.inf] * count
        if given.get("radius") is not None:
            column = instance["columns"].get(str(given["radius"]))
            radii = numbers(message(column, "the radii", values=[])["values"], "radii", count, 0)
        self.clients = merge(self.space, self.weights, radii)
        if self.objective == "fair-k-median":
            self.settle_radii(number(given["radius-scale"], "radius-scale", 0))

    def settle_radii(self, scale: float) -> None:
        """Give a default radius to each client that has none, and scale them all."""
        for client in self.clients:
            radius = self.default_radius(client) if client.radius == math.inf else client.radius
            client.radius = radius * scale
            if client.radius < math.inf and client.radius < Fraction(radius) * Fraction(scale):
                client.radius = math.nextafter(client.radius, math.inf)

    def default_radius(self, client: Client) -> float:
        """Give the radius of the smallest closed ball that holds 1/k of all weight."""
        if not self.space.own or self.k is None:
            raise Unreadable("the default radii need distances between the clients")
        missing = sum((other.weight for other in self.clients), Fraction()) / self.k
        missing *= 1 - SHARE_TOLERANCE
        for distance, weight in sorted(
            (self.space.distance(client.row, self.space.own[other.row]), other.weight)
            for other in self.clients
        ):
            missing -= weight
            if missing <= 0:
                return distance and distance + self.space.error(distance)
        raise AssertionError("all the weight is at least its share")

    def pays(self, client: Client, distance: float, reach: float) -> float:
        """Give φ(distance), rounded down. `reach` is the certificate's radius."""
        if distance > client.radius:
            return math.inf
        weight = below(float(client.weight))
        if self.objective == "k-center":
            return 0 if distance < reach else weight
        return below(weight * below(math.pow(distance, self.power)))

    def cost(self, client: Client, distance: float) -> float:
        """Give w r^p, also where the power alone underflows."""
        weight, unit = float(client.weight), math.pow(distance, self.power)
        if distance == 0 or unit >= sys.float_info.min:
            cost = weight * unit
        else:
            cost = math.exp(math.log(weight) + self.power * math.log(distance))
        return max(cost, math.ulp(0)) if distance >= RESOLUTION else cost

    def factor(self) -> float:
        """Give the paper's factor."""
        return FACTORS.get(self.objective) or math.pow(2, 2 * self.power + 1)


def read_space(instance: Message) -> Space:
    """Read whichever space the instance has."""
    if (instance["points"] is None) == (instance["matrix"] is None):
        raise Unreadable("the instance needs either points or a matrix")
    if instance["matrix"] is None:
        return Points(instance["points"], instance["placement"])
    return Matrix(instance["matrix"], instance["placement"])


def merge(space: Space, weights: list[float], radii: list[float]) -> list[Client]:
    """Number the clients as certificates do."""
    clients: dict[object, Client] = {}
    for row, (weight, radius) in enumerate(zip(weights, radii, strict=True)):
        if weight > 0:
            client = clients.setdefault((space.rows[row], radius), Client(row, Fraction(), radius))
            client.weight += Fraction(weight)
    return list(clients.values())
