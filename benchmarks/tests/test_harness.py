"""The parts of the harness that decide a verdict. Nothing here is timed."""

import math
from itertools import combinations

import numpy as np
import pytest
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from harness import integer_program, siting, spopt_median
from harness.bench import FULL
from harness.instances import SOURCES, DataError, graph, read_orlib, read_tsplib, road_grid
from harness.rows import rows
from harness.table import Pair, compare, within


def test_the_ratio_is_of_the_medians():
    pairs = [Pair(1, 8), Pair(90, 4), Pair(2, 1)]
    assert compare(pairs, 0.5).line("t") == "| t | 2 s | 4 s | 0.5× | ≤ 0.5× | 3 | met |"
    assert not compare(pairs, 0.49).met
    assert within([0.01, 0.02, 9], 0.02).met
    assert not within([0.01, 0.021, 9], 0.02).met


def test_a_run_that_fell_short_counts_as_endless():
    short = Pair(math.inf, 4, "gap 3%")
    assert compare([Pair(1, 4), Pair(1, 4), short], 1).ours == "1 s (1 fell short)"
    assert not compare([Pair(1, 4), short, short], 1).met
    assert not compare([Pair(1, math.inf)], 12).met


def test_a_cutoff_gives_a_bound_on_the_ratio():
    outcome = compare([Pair(3, 300, cut_off=True)], 0.1)
    assert (outcome.theirs, outcome.ratio, outcome.met) == ("> 300 s", "< 0.01×", True)


@pytest.mark.parametrize("name", sorted({row.instance for row in rows(FULL) if row.instance}))
def test_a_stand_in_has_the_shape_of_its_file(name):
    values = SOURCES[name].load(None)
    assert values.shape == SOURCES[name].shape
    assert np.isfinite(values).all()


def test_the_last_of_a_repeated_edge_counts(tmp_path):
    (tmp_path / "graph").write_text("3 3 1\n1 2 1\n2 3 4\n2 1 5\n")
    assert read_orlib(tmp_path / "graph").tolist() == [[0, 5, 9], [5, 0, 4], [9, 4, 0]]


def test_another_file_under_a_known_name_is_refused(tmp_path):
    file = tmp_path / "tsplib/fl1400.tsp"
    file.parent.mkdir()
    file.write_text("NAME : two\nNODE_COORD_SECTION \n1 2e1 3\n2 4 5\nEOF\n")
    assert read_tsplib(file).tolist() == [[20, 3], [4, 5]]
    with pytest.raises(DataError, match=r"fl1400.tsp has the shape \(2, 2\)"):
        SOURCES["fl1400"].load(tmp_path)


def test_the_integer_program_agrees_with_enumeration():
    distances = graph(60)[:14, :14]
    best = min(distances[:, sites].min(axis=1).sum() for sites in combinations(range(14), 3))
    _, cost = integer_program.solve(distances, 3, gap=0, cutoff=600)
    assert cost == pytest.approx(best)


def test_spopt_agrees_with_enumeration():
    costs, weights = graph(60)[:14, 20:28], np.arange(1.0, 15)
    best = min(weights @ costs[:, sites].min(axis=1) for sites in combinations(range(8), 3))
    _, cost = spopt_median.solve(costs, weights, 3, gap=1e-9, cutoff=600)
    assert cost == pytest.approx(best)


def test_both_road_grids_have_the_same_clients_and_sites():
    region = siting.Region.of(FULL)
    places = np.vstack([region.clients, region.sites])
    small, large = siting.grid_sides(FULL)
    assert 10 <= (large / small) ** 2 < 10.1
    for side in small, large:
        nodes = siting.nodes_at(places, side)
        assert len(set(nodes)) == FULL.clients + FULL.sites
        assert np.abs(np.column_stack(np.divmod(nodes, side)) / side - places).max() < 1 / side


@pytest.mark.parametrize("edges", [road_grid(7), SOURCES["cal"].load(None)])
def test_generated_roads_are_connected(edges):
    ends = edges[:, :2].astype(np.int32)
    roads = coo_array((edges[:, 2], ends.T), shape=(ends.max() + 1,) * 2)
    assert connected_components(roads, directed=False)[0] == 1
