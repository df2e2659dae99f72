"""What the figures were measured on."""

import os
import platform
import re
import subprocess
from importlib.metadata import version
from pathlib import Path


def cores() -> int:
    """The cores that this process, and all that it starts, may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def describe() -> str:
    """The hardware, its present load, and the versions."""
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text() if cpuinfo.exists() else "")
    home = os.environ.get("JAVA_HOME")
    java = subprocess.check_output([f"{home}/bin/java" if home else "java", "--version"], text=True)
    peers = ", ".join(
        f"{name} {version(name)}"
        for name in ("scikit-learn", "kmedoids", "ortools", "spopt", "highspy")
    )
    return (
        f"{cores()} cores of {model[1] if model else platform.machine()}, at a load of "
        f"{os.getloadavg()[0]:.1f} before the run; {' '.join(java.split()[:2])}, {peers}."
    )
