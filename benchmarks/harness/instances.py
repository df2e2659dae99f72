"""The instances: read from a folder of public data, or generated in the same shapes."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import minimum_spanning_tree, shortest_path

Array = NDArray[np.float64]


class DataError(Exception):
    """A data file is missing, or is not the one that its name promises."""


def blobs(rows: int, dimension: int, count: int, spread: float) -> Array:
    """Gaussian clusters of deviation `spread` in the unit cube. More rows keep the same means."""
    random = np.random.default_rng(1)
    means = random.uniform(size=(count, dimension))
    points: Array = random.normal(scale=spread, size=(rows, dimension))
    points += means[np.arange(rows) % count]
    return points


def uniform(rows: int) -> Array:
    """Points in the unit square, with no clusters to find."""
    return np.random.default_rng(1).uniform(size=(rows, 2))


def grid(rows: int, side: int) -> Array:
    """Touching Gaussian clusters on a square grid."""
    cells = np.column_stack(np.divmod(np.arange(rows) % side**2, side))
    return np.asarray(cells + np.random.default_rng(1).normal(scale=0.25, size=(rows, 2)))


def graph(nodes: int) -> Array:
    """Shortest paths in a ring with random chords: nodes²/50 edges, of lengths 1 to 100."""
    random = np.random.default_rng(1)
    ring = np.column_stack([np.arange(nodes), np.roll(np.arange(nodes), 1)])
    ends = np.vstack([ring, random.integers(nodes, size=(nodes**2 // 50 - nodes, 2))])
    lengths = random.integers(1, 101, size=len(ends))
    return _paths(nodes, np.column_stack([ends, lengths]))


def road_grid(side: int) -> Array:
    """Edges, as two nodes and a length, over the unit square. A road is 1 to 2 steps long."""
    nodes = np.arange(side**2).reshape(side, side)
    tails = np.concatenate([nodes[:, :-1].ravel(), nodes[:-1].ravel()])
    heads = np.concatenate([nodes[:, 1:].ravel(), nodes[1:].ravel()])
    lengths = np.random.default_rng(1).uniform(1, 2, size=len(tails)) / side
    return np.column_stack([tails, heads, lengths])


def sparse_roads(count: int) -> Array:
    """So many edges of a road grid: its shortest spanning tree, and 3% more to close loops."""
    side = math.isqrt(int(count / 1.03))
    edges = road_grid(side)
    ends = edges[:, 0].astype(np.int32), edges[:, 1].astype(np.int32)
    tree = minimum_spanning_tree(coo_array((edges[:, 2], ends), shape=(side**2, side**2)))
    return edges[np.lexsort((edges[:, 2], ~np.isin(edges[:, 2], tree.data)))[:count]]


def read_tsplib(path: Path) -> Array:
    """The coordinates of a TSPLIB file."""
    body = path.read_text().partition("NODE_COORD_SECTION")[2].partition("EOF")[0]
    return np.array(body.split(), dtype=np.float64).reshape(-1, 3)[:, 1:].copy()


def read_orlib(path: Path) -> Array:
    """The shortest paths of an OR-Library p-median graph."""
    lines = np.loadtxt(path, dtype=np.int64, ndmin=2)
    return _paths(int(lines[0, 0]), lines[1:] - np.array([1, 1, 0], dtype=np.int64))


def read_table(path: Path, skip: int = 0) -> Array:
    """Numbers between blanks, after `skip` lines."""
    return np.loadtxt(path, skiprows=skip)


def read_roads(path: Path) -> Array:
    """The edges of a road network, without the header and the edges' ids."""
    return np.loadtxt(path, skiprows=1, usecols=(1, 2, 3), ndmin=2)


def _paths(nodes: int, edges: NDArray[np.int64]) -> Array:
    """Of a repeated edge, in either direction, the last length counts."""
    lengths = np.zeros((nodes, nodes))
    for first, second, length in edges:
        lengths[first, second] = lengths[second, first] = length
    return np.asarray(shortest_path(lengths, directed=False))


@dataclass(frozen=True)
class Source:
    """A public file, and the generator that stands in for it."""

    file: str
    shape: tuple[int, int]
    read: Callable[[Path], Array]
    generate: Callable[[int], Array]

    def load(self, folder: Path | None) -> Array:
        """The file in that folder, or without a folder its stand-in."""
        if folder is None:
            return self.generate(self.shape[0])
        path = folder / self.file
        try:
            values = self.read(path)
        except (OSError, ValueError, IndexError) as fault:
            raise DataError(f"cannot read {path} ({fault})") from fault
        if values.shape != self.shape:
            raise DataError(f"{path} has the shape {values.shape}, not {self.shape}")
        return values


_read_sized = partial(read_table, skip=1)

SOURCES = {
    Path(source.file).stem: source
    for source in (
        Source("tsplib/pcb3038.tsp", (3038, 2), read_tsplib, uniform),
        Source("tsplib/pla85900.tsp", (85900, 2), read_tsplib, uniform),
        Source("tsplib/fl1400.tsp", (1400, 2), read_tsplib, lambda n: blobs(n, 2, 30, 0.02)),
        Source("tsplib/rl5934.tsp", (5934, 2), read_tsplib, uniform),
        Source("sipu/birch1.txt", (100_000, 2), read_table, lambda n: grid(n, 10)),
        Source("classic/pendigit.txt", (10992, 16), _read_sized, lambda n: blobs(n, 16, 25, 0.15)),
        Source("classic/iris.txt", (150, 4), _read_sized, lambda n: blobs(n, 4, 3, 0.12)),
        Source("orlib/pmed6.txt", (200, 200), read_orlib, graph),
        Source("orlib/pmed35.txt", (800, 800), read_orlib, graph),
        Source("roads/cal.cedge", (21693, 3), read_roads, sparse_roads),
    )
}
