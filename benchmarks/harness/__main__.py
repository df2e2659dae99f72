"""The command line of benchmarks/run."""

import argparse
import signal
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import grpc

from harness import command, machine, service
from harness.bench import FULL, QUICK, Bench
from harness.instances import SOURCES, DataError
from harness.rows import Row, rows
from harness.table import HEADER, Outcome


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="benchmarks/run",
        description="Times a warm Roundcut beside its peers, and prints a Markdown table.",
        epilog="The status is 1 if a target is missed, and 2 if nothing could be measured.",
    )
    parser.add_argument("--quick", action="store_true", help="fewer runs, and shorter limits")
    parser.add_argument(
        "--data", type=Path, metavar="DIR", help="read the public instances, not generated ones"
    )
    parser.add_argument(
        "--only",
        action="append",
        metavar="TEXT",
        help="run the rows whose title holds this text, in any case; may be repeated",
    )
    return parser


def _measure(row: Row, bench: Bench) -> Outcome:
    """A row that fails is a miss, and the others still run."""
    try:
        return row.measure(bench)
    except (RuntimeError, grpc.RpcError) as fault:
        print(f"{row.title}: {fault}", file=sys.stderr)
        return Outcome(met=False, ours="failed")


def main() -> int:
    """Print the table, each row as soon as it is measured."""
    parser = _parser()
    arguments = parser.parse_args()
    plan = QUICK if arguments.quick else FULL
    every, texts = list(rows(plan)), [text.lower() for text in arguments.only or [""]]
    for text in texts:
        if not any(text in row.title.lower() for row in every):
            titles = "".join(f"\n  {row.title}" for row in every)
            parser.error(f"--only {text!r} is in no title; the rows are:{titles}")
    chosen = [row for row in every if any(text in row.title.lower() for text in texts)]
    try:
        names = {row.instance for row in chosen if row.instance}
        instances = {name: SOURCES[name].load(arguments.data) for name in sorted(names)}
    except DataError as fault:
        parser.error(f"{fault}; lay out --data as docs/benchmarks.md shows, or leave it out")

    command.build()
    extent = "Quick" if arguments.quick else "Full"
    origin = "the public instances" if arguments.data else "generated stand-ins for the instances"
    print(f"{extent} run on {origin}: {machine.describe()}\n\n{HEADER}", flush=True)
    missed = 0
    with TemporaryDirectory() as folder, service.serve(Path(folder, "server.log")) as client:
        bench = Bench(plan, client, instances, Path(folder))
        for row in chosen:
            outcome = _measure(row, bench)
            missed += not outcome.met
            print(outcome.line(row.title), flush=True)
    print(f"\n{len(chosen) - missed} of {len(chosen)} targets met.")
    return 1 if missed else 0


if __name__ == "__main__":
    # Leaving by an exception stops the server, and removes the scratch files.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
    except (RuntimeError, subprocess.CalledProcessError) as failure:
        print(f"benchmarks/run: {failure}", file=sys.stderr)
        sys.exit(2)
