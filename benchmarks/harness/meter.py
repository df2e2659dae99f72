"""Runs a command, and writes its seconds and peak resident bytes to a file.

A process inherits its parent's peak, so the parent must be as small as this one.
"""

import resource
import subprocess
import sys
from pathlib import Path
from time import perf_counter

if __name__ == "__main__":
    began = perf_counter()
    status = subprocess.call(sys.argv[2:])
    seconds = perf_counter() - began
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    Path(sys.argv[1]).write_text(f"{seconds} {peak if sys.platform == 'darwin' else 1024 * peak}")
    sys.exit(status)
