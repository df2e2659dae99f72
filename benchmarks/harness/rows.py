"""The rows of the table, with their targets."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from harness import measures, siting
from harness.bench import Bench, Case, Plan
from harness.peers import faster_pam, scikit_learn
from harness.service import k_means, k_medoids, p_median
from harness.table import Outcome

PLANAR = [Case("pcb3038", 50, k_means), Case("pla85900", 10, k_means), Case("birch1", 100, k_means)]
PENDIGIT = Case("pendigit", 10, k_means)
MEDOIDS = [Case("fl1400", 50, k_medoids), Case("rl5934", 100, k_medoids)]
GRAPHS = [Case("pmed6", 5, p_median), Case("pmed35", 5, p_median)]
IRIS = Case("iris", 3, k_means)

PLANAR_GAP = 0.01
GRAPH_GAP = 0.015
PENDIGIT_GAP = 0.12


@dataclass(frozen=True)
class Row:
    """A measure, and the named instance that it needs, if any."""

    title: str
    measure: Callable[[Bench], Outcome]
    instance: str | None = None


def rows(plan: Plan) -> Iterator[Row]:
    """Every row, in the order of the table."""
    for case in [*PLANAR, PENDIGIT]:
        measure = partial(measures.time_to_cost, case=case, peer=scikit_learn, most=0.5)
        yield _on(case, "Time to scikit-learn's cost", measure)
    for case in PLANAR:
        measure = partial(
            measures.time_to_gap, case=case, gap=PLANAR_GAP, peer=scikit_learn, most=10
        )
        yield _on(case, f"Time to a {PLANAR_GAP:.0%} gap, against scikit-learn", measure)
    for case in MEDOIDS:
        measure = partial(measures.time_to_cost, case=case, peer=faster_pam, most=1)
        yield _on(case, "Time to FasterPAM's cost", measure)
    for case in GRAPHS:
        measure = partial(measures.against_integer_program, case=case, gap=GRAPH_GAP, most=0.1)
        yield _on(case, f"Time to a {GRAPH_GAP:.1%} gap, against the integer program", measure)

    growth = "{1:,} points, against {0:,}".format(*measures.SCALE_ROWS)
    yield Row(f"Time for {growth}", partial(measures.growth_of_time, most=12))
    yield Row(f"Memory for {growth}", partial(measures.growth_of_memory, most=12))
    yield Row(f"{plan.most_points:,} points in `-Xmx{plan.heap}`", measures.most_points)

    yield from _siting(plan)

    proofs = [(case, PLANAR_GAP) for case in PLANAR]
    for case, gap in [*proofs, (PENDIGIT, PENDIGIT_GAP), (GRAPHS[-1], GRAPH_GAP)]:
        measure = partial(measures.time_to_verify, case=case, gap=gap, most=1 / 3)
        yield _on(case, "Verify, against the solve", measure)
    yield _on(IRIS, "A call to the warm server", partial(measures.small_call, case=IRIS, most=0.02))
    yield _on(IRIS, "The whole command", partial(measures.small_command, case=IRIS, most=1.5))


def _siting(plan: Plan) -> Iterator[Row]:
    sizes = f"{plan.clients:,} clients, {plan.sites:,} sites, k={siting.K}"
    title = f"Time to a {siting.GAP:.0%} gap, against spopt: {sizes}"
    yield Row(title, partial(siting.against_spopt, most=0.1))
    title = f"California's roads in `-Xmx{siting.ROAD_HEAP}`: k={siting.K}"
    yield Row(title, partial(siting.roads_in_a_bounded_heap, name="cal"), "cal")
    small, large = (side**2 for side in siting.grid_sides(plan))
    growth = f"a road grid of {large:,} nodes, against {small:,}"
    yield Row(f"Time for {growth}", partial(siting.growth_of_time, most=15))
    yield Row(f"Memory for {growth}", partial(siting.growth_of_memory, most=12))


def _on(case: Case, title: str, measure: Callable[[Bench], Outcome]) -> Row:
    return Row(f"{title}: {case}", measure, case.name)
