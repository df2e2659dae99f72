"""Runs an exact solver in a process of its own, which is ended at a cutoff wherever it stands."""

import math
import multiprocessing
import os
from collections.abc import Callable
from multiprocessing.connection import Connection

# Builds a model, and gives the step that solves it and returns its seconds and its cost.
Builder = Callable[[], Callable[[], tuple[float, float]]]


def solve(build: Builder, cutoff: float) -> tuple[float, float]:
    """The seconds and the cost. Both are infinite if the cutoff comes first, after the building."""
    context = multiprocessing.get_context("spawn")
    answers, pipe = context.Pipe(duplex=False)
    worker = context.Process(target=_work, args=(build, pipe))
    worker.start()
    pipe.close()
    try:
        answers.recv()
        seconds, cost = answers.recv() if answers.poll(cutoff) else (math.inf, math.inf)
        return seconds, cost
    except EOFError as fault:
        raise RuntimeError("the integer program ended without an answer") from fault
    finally:
        worker.kill()
        worker.join()


def _work(build: Builder, pipe: Connection) -> None:
    # HiGHS prints a banner, which would land in the table.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    run = build()
    pipe.send("built")
    pipe.send(run())
