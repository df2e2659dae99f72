"""A Roundcut server on loopback, and calls to it that are timed on the client's clock."""

import math
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from threading import Event
from time import perf_counter

import grpc

from harness import command
from harness.instances import Array
from roundcut.v1.problem_pb2 import PLACEMENT_CLIENTS, Instance, Matrix, Points, Problem
from roundcut.v1.result_pb2 import Proof, Result
from roundcut.v1.service_pb2 import (
    Call,
    Chunk,
    ExchangeRequest,
    Reply,
    SolveOptions,
    SolveRequest,
    Stop,
    VerifyRequest,
)
from roundcut.v1.service_pb2_grpc import RoundcutServiceStub

CHUNK_BYTES = 1 << 20

# Two programs that sum the same costs in another order differ by less than this factor.
SAME_COST = 1 + 1e-9


def k_means(points: Array, k: int) -> Problem:
    """Squared distances, to centres anywhere."""
    instance = Instance(points=_points(points))
    return Problem(objective="k-means", parameters={"k": str(k)}, instance=instance)


def k_median(instance: Instance, k: int) -> Problem:
    """Distances, in any space."""
    return Problem(objective="k-median", parameters={"k": str(k)}, instance=instance)


def k_medoids(points: Array, k: int) -> Problem:
    """Distances, to centres among the points."""
    return k_median(Instance(points=_points(points), placement=PLACEMENT_CLIENTS), k)


def p_median(distances: Array, k: int) -> Problem:
    """The entries of a matrix, to centres among its clients."""
    matrix = Matrix(clients=len(distances), values=distances.ravel().tolist())
    return k_median(Instance(matrix=matrix), k)


def _points(points: Array) -> Points:
    return Points(dimension=points.shape[1], coordinates=points.ravel().tolist())


@dataclass(frozen=True)
class Solved:
    """A result, and the seconds that the call took or needed."""

    seconds: float
    result: Result


class Client:
    """Each clock starts before the request is serialized."""

    def __init__(self, channel: grpc.Channel) -> None:
        self._stub = RoundcutServiceStub(channel)

    def solve(self, problem: Problem, gap: float, limit: float, seed: int) -> Solved:
        """Time a solve until its checked result has arrived, with the certificate."""
        call = _solving(problem, gap, limit, seed)
        call.solve.options.include_certificate = True
        began = perf_counter()
        reply, _ = self._exchange(call)
        return Solved(perf_counter() - began, reply.solve.result)

    def reach(self, problem: Problem, cost: float, limit: float, seed: int) -> Solved:
        """Time a solve until it reports this cost or less. If it never does, that takes forever."""
        call = _solving(problem, 0, limit, seed)
        began = perf_counter()
        reply, reached = self._exchange(call, cost * SAME_COST)
        ended = min(reached, perf_counter())
        held = reply.solve.result.cost <= cost * SAME_COST
        return Solved(ended - began if held else math.inf, reply.solve.result)

    def verify(self, problem: Problem, result: Result) -> float:
        """The seconds until a result is accepted."""
        call = Call(verify=VerifyRequest(proof=Proof(problem=problem, result=result)))
        began = perf_counter()
        reply, _ = self._exchange(call)
        seconds = perf_counter() - began
        if not reply.verify.valid:
            raise RuntimeError(f"the proof was refused: {reply.verify.reason}")
        return seconds

    def solve_small(self, problem: Problem, seed: int) -> float:
        """The seconds of one unary call, with the default gap and limits."""
        request = SolveRequest(problem=problem, options=SolveOptions(seed=seed))
        began = perf_counter()
        self._stub.Solve(request)
        return perf_counter() - began

    def _exchange(self, call: Call, enough: float = -math.inf) -> tuple[Reply, float]:
        """The reply, and when progress first showed a cost of `enough`, which stops the solve."""
        stop, reached, pieces = Event(), math.inf, []
        try:
            for event in self._stub.Exchange(_steps(call, stop)):
                if event.HasField("chunk"):
                    pieces.append(event.chunk.data)
                elif event.HasField("progress") and event.progress.cost <= enough:
                    reached = min(reached, perf_counter())
                    stop.set()
        finally:
            stop.set()
        return Reply.FromString(b"".join(pieces)), reached


def _solving(problem: Problem, gap: float, limit: float, seed: int) -> Call:
    options = SolveOptions(gap=gap, seed=seed)
    options.time_limit.FromTimedelta(timedelta(seconds=limit))
    return Call(solve=SolveRequest(problem=problem, options=options))


def _steps(call: Call, stop: Event) -> Iterator[ExchangeRequest]:
    data = call.SerializeToString()
    for start in range(0, len(data), CHUNK_BYTES):
        end = start + CHUNK_BYTES
        yield ExchangeRequest(chunk=Chunk(data=data[start:end], last=end >= len(data)))
    stop.wait()
    yield ExchangeRequest(stop=Stop())


@contextmanager
def serve(log: Path) -> Iterator[Client]:
    """Run a server with its default settings on a free port."""
    arguments = [str(command.LAUNCHER), "serve", "--port", "0"]
    with (
        log.open("w") as errors,
        subprocess.Popen(
            arguments, env=command.environment(), stdout=subprocess.PIPE, stderr=errors, text=True
        ) as server,
    ):
        try:
            greeting = server.stdout.readline() if server.stdout else ""
            if not greeting.startswith("listening on "):
                raise RuntimeError(f"the server did not start: {log.read_text().strip()}")
            direct = [("grpc.enable_http_proxy", 0)]
            with grpc.insecure_channel(greeting.split()[-1], direct) as channel:
                yield Client(channel)
        finally:
            server.kill()
