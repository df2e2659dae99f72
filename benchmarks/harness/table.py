"""Figures against their targets, as Markdown."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import median

HEADER = (
    "| Measure | Roundcut | Against | Ratio | Target | Runs | Verdict |\n"
    "|---|--:|--:|--:|--:|--:|---|"
)


@dataclass(frozen=True)
class Pair:
    """One run of Roundcut, and of what it is held against.

    `ours` is infinite if Roundcut fell short, and `shortfall` then says by how much. With
    `cut_off`, the other side would have taken longer than `theirs`.
    """

    ours: float
    theirs: float
    shortfall: str = ""
    cut_off: bool = False


@dataclass(frozen=True)
class Outcome:
    """The cells of a row, after its title."""

    met: bool
    ours: str
    theirs: str = ""
    ratio: str = ""
    target: str = ""
    runs: int = 0

    def line(self, title: str) -> str:
        """The row in Markdown."""
        verdict = "met" if self.met else "**missed**"
        cells = [title, self.ours, self.theirs, self.ratio, self.target, str(self.runs), verdict]
        return f"| {' | '.join(cells)} |"


def duration(seconds: float) -> str:
    """Three digits, in milliseconds or seconds."""
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def size(count: float) -> str:
    """Bytes, in megabytes."""
    return f"{count / 1e6:,.0f} MB"


def compare(pairs: Sequence[Pair], most: float, show: Callable[[float], str] = duration) -> Outcome:
    """Hold the ratio of the two sides' medians against a target."""
    ours, theirs = median(pair.ours for pair in pairs), median(pair.theirs for pair in pairs)
    over, under = ("> ", "< ") if any(pair.cut_off for pair in pairs) else ("", "")
    known = math.isfinite(ours) and math.isfinite(theirs)
    shortfalls = [pair.shortfall for pair in pairs if math.isinf(pair.ours)]
    shown = shortfalls[0] if math.isinf(ours) else show(ours)
    return Outcome(
        met=known and ours <= most * theirs,
        ours=shown + (f" ({len(shortfalls)} fell short)" if shortfalls and len(pairs) > 1 else ""),
        theirs=over + show(theirs) if math.isfinite(theirs) else "fell short",
        ratio=f"{under}{ours / theirs:.3g}×" if known else "",
        target=f"≤ {most:.3g}×",
        runs=len(pairs),
    )


def within(seconds: Sequence[float], most: float) -> Outcome:
    """Hold a median time against a target."""
    middle = median(seconds)
    target = f"≤ {duration(most)}"
    return Outcome(middle <= most, duration(middle), target=target, runs=len(seconds))
