"""Runs this checkout's `roundcut` as a user would, each time in a new process."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parents[2] / "roundcut"


@dataclass(frozen=True)
class Run:
    """A whole command, from its start to its exit."""

    seconds: float
    peak_bytes: int
    gap: float


def environment(java_options: str = "") -> dict[str, str]:
    """The caller's variables, without those that would redirect or reconfigure Roundcut."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("ROUNDCUT_")}
    return kept | {"JAVA_OPTS": f"{kept.get('JAVA_OPTS', '')} {java_options}".strip()}


def build() -> None:
    """Build the jars and the class-data archive, if they are stale."""
    subprocess.run(
        [LAUNCHER, "--version"], env=environment(), stdout=subprocess.DEVNULL, check=True
    )


def solve(file: Path, objective: str, k: int, *flags: str, java_options: str = "") -> Run:
    """Solve a file."""
    meter, reading = Path(__file__).with_name("meter.py"), file.with_suffix(".meter")
    words = ["solve", str(file), "--objective", objective, "-k", str(k), "--json", *flags]
    done = subprocess.run(
        [sys.executable, "-I", str(meter), str(reading), str(LAUNCHER), *words],
        env=environment(java_options),
        capture_output=True,
        text=True,
    )
    if done.returncode != 0:
        raise RuntimeError(f"status {done.returncode}: {done.stderr.strip()}")
    seconds, peak = reading.read_text().split()
    return Run(float(seconds), int(peak), json.loads(done.stdout)["gap"])
