"""Rows, the places where centres may open, and the distances between them."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from operator import add, sub

from reading import Message, Unreadable, integer, message, number, numbers, require

Row = tuple[float, ...]
Place = Row | int  # Coordinates, or a column of the matrix.

EARTH_RADIUS = 6371.0088
METRIC_TOLERANCE = 1e-12


def great_circle(a: Row, b: Row) -> float:
    """Give the arc from its half-angle's sine and cosine, which is accurate at every length."""

    def sin(degrees: float) -> float:
        return math.sin(math.radians(degrees))

    turn = abs(math.fsum([a[1], -b[1], -360 * round((a[1] - b[1]) / 360)]))
    spread = math.sqrt(sin(90 - abs(a[0])) * sin(90 - abs(b[0])))
    sine = math.hypot(sin((a[0] - b[0]) / 2), spread * sin(turn / 2))
    cosine = math.hypot(sin((a[0] + b[0]) / 2), spread * sin(90 - turn / 2))
    return 2 * EARTH_RADIUS * math.atan2(sine, cosine)


METRICS: dict[str, Callable[[Row, Row], float]] = {
    "METRIC_UNSPECIFIED": math.dist,
    "METRIC_EUCLIDEAN": math.dist,
    "METRIC_MANHATTAN": lambda a, b: math.fsum(map(abs, map(sub, a, b))),
    "METRIC_CHEBYSHEV": lambda a, b: max(map(abs, map(sub, a, b))),
    "METRIC_GREAT_CIRCLE": great_circle,
}


def cut(values: list[object], name: str, width: int, least: float) -> list[Row]:
    """Cut packed values into rows."""
    if len(values) % width:
        raise Unreadable(f"{name} has {len(values)} values, which are not rows of {width}")
    flat = [number(value, name, least, 1e100) for value in values]
    return [tuple(flat[start : start + width]) for start in range(0, len(flat), width)]


class Space(ABC):
    """The rows of an instance, and its allowed centres."""

    def __init__(
        self, rows: list[Row], own: list[Place], listed: list[Place], placement: str
    ) -> None:
        self.rows = rows
        self.own = own  # Each row as a place. A matrix of clients by sites has none.
        self.anywhere = placement == "PLACEMENT_ANYWHERE"
        choices = {"PLACEMENT_ANYWHERE": own, "PLACEMENT_CLIENTS": own, "PLACEMENT_SITES": listed}
        self.sites = choices.get(placement, [])
        if not rows or not self.sites:
            raise Unreadable(f"the instance has no rows, or no places for {placement!r}")

    @abstractmethod
    def distance(self, row: int, place: Place) -> float:
        """Give the distance to within a few rounding errors."""

    def error(self, distance: float) -> float:
        """Bound the rounding error of a distance, the subtraction of this bound included."""
        return 0.0

    def at_least(self, row: int, place: Place) -> float:
        """Give a number that the true distance reaches."""
        distance = self.distance(row, place)
        return max(0.0, distance - self.error(distance))

    @property
    @abstractmethod
    def is_metric(self) -> bool:
        """Whether the rows have distances to each other that keep the triangle inequality."""

    @abstractmethod
    def place_of(self, center: Message) -> Place:
        """Confirm that a centre is at an allowed place."""

    def site_of(self, center: Message) -> Place:
        """Give the listed place that a centre names."""
        require(center["site"] is not None, "a centre names no site")
        return self.sites[integer(center["site"], "a centre's site", 0, len(self.sites) - 1)]


class Points(Space):
    """Coordinates under a metric."""

    def __init__(self, value: object, placement: str) -> None:
        points = message(
            value, "points", dimension=0, coordinates=[], metric="METRIC_EUCLIDEAN", sites=[]
        )
        if points["metric"] not in METRICS:
            raise Unreadable(f"the metric {points['metric']!r} is not among {', '.join(METRICS)}")
        self.metric = METRICS[points["metric"]]
        self.dimension = integer(points["dimension"], "dimension", 1)
        rows = self.positions(points["coordinates"], "coordinates")
        sites = self.positions(points["sites"], "sites")
        if placement == "PLACEMENT_UNSPECIFIED":
            placement = "PLACEMENT_SITES" if sites else "PLACEMENT_ANYWHERE"
        super().__init__(rows, [*rows], [*sites], placement)

    def positions(self, values: list[object], name: str) -> list[Row]:
        """Read packed coordinates."""
        rows = cut(values, name, self.dimension, -1e100)
        if self.metric is great_circle:
            for row in rows:
                if len(row) != 2 or abs(row[0]) > 90 or abs(row[1]) > 360:
                    raise Unreadable(f"{name} has {row}, not a latitude and a longitude")
        return rows

    def distance(self, row: int, place: Place) -> float:
        assert isinstance(place, tuple)
        return self.metric(self.rows[row], place)

    def error(self, distance: float) -> float:
        return distance * 2.0**-48 + 2.0**-1040

    @property
    def is_metric(self) -> bool:
        return True

    def place_of(self, center: Message) -> Place:
        given = self.positions(center["coordinates"], "a centre")
        if self.anywhere:
            require(len(given) == 1 and center["site"] is None, "a centre is not one position")
            return given[0]
        site = self.site_of(center)
        require(given in ([], [site]), f"a centre is at {given}, but its site is at {site}")
        return site


class Matrix(Space):
    """Distances or costs, which are exact as given."""

    def __init__(self, value: object, placement: str) -> None:
        matrix = message(value, "matrix", clients=0, sites=0, values=[])
        clients = integer(matrix["clients"], "matrix.clients", 1)
        sites = integer(matrix["sites"], "matrix.sites", 0)
        width = sites or clients
        numbers(matrix["values"], "matrix.values", clients * width)
        rows = cut(matrix["values"], "matrix.values", width, 0)
        if placement == "PLACEMENT_UNSPECIFIED":
            placement = "PLACEMENT_SITES" if sites else "PLACEMENT_CLIENTS"
        super().__init__(rows, [] if sites else [*range(clients)], [*range(sites)], placement)

    def distance(self, row: int, place: Place) -> float:
        assert isinstance(place, int)
        return self.rows[row][place]

    @cached_property
    def is_metric(self) -> bool:
        slack = 1 + METRIC_TOLERANCE
        columns = list(zip(*self.rows, strict=True))
        return bool(self.own) and all(
            row[i] == 0 and row[j] <= slack * min(self.rows[j][i], *map(add, row, column))
            for i, row in enumerate(self.rows)
            for j, column in enumerate(columns)
        )

    def place_of(self, center: Message) -> Place:
        require(not center["coordinates"], "a centre has coordinates, but the space is a matrix")
        return self.site_of(center)
