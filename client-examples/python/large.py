"""Sends an instance in chunks, and stops the solve at its first answer."""

import sys
from collections.abc import Iterator
from threading import Event

import numpy as np

from connection import connect
from roundcut.v1 import problem_pb2, result_pb2, service_pb2
from roundcut.v1.service_pb2_grpc import RoundcutServiceStub

CHUNK_BYTES = 1 << 20


def steps(call: service_pb2.Call, enough: Event) -> Iterator[service_pb2.ExchangeRequest]:
    """Yield the call in chunks, and a stop once `enough` is set."""
    data = call.SerializeToString()
    for start in range(0, len(data), CHUNK_BYTES):
        end = start + CHUNK_BYTES
        chunk = service_pb2.Chunk(data=data[start:end], last=end >= len(data))
        yield service_pb2.ExchangeRequest(chunk=chunk)
    enough.wait()
    yield service_pb2.ExchangeRequest(stop=service_pb2.Stop())


def first_answer(stub: RoundcutServiceStub, problem: problem_pb2.Problem) -> result_pb2.Result:
    """Solve until the first progress event, and take the best answer so far."""
    call = service_pb2.Call(solve=service_pb2.SolveRequest(problem=problem))
    enough = Event()
    pieces = []
    try:
        for event in stub.Exchange(steps(call, enough), timeout=120):
            if event.HasField("progress"):
                enough.set()
            else:
                pieces.append(event.chunk.data)
    finally:
        enough.set()
    return service_pb2.Reply.FromString(b"".join(pieces)).solve.result


def main(address: str) -> None:
    """Cluster 300,000 random points."""
    data = np.random.default_rng(0).normal(size=(300_000, 2))
    points = problem_pb2.Points(dimension=2, coordinates=data.ravel())
    problem = problem_pb2.Problem(
        objective="k-means", parameters={"k": "20"}, instance=problem_pb2.Instance(points=points)
    )
    with connect(address) as channel:
        result = first_answer(RoundcutServiceStub(channel), problem)
    print("termination:", result_pb2.Termination.Name(result.termination))
    print("rows assigned:", len(result.assignments))
    print(f"cost: {result.cost:.2f}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: large.py HOST:PORT")
    main(sys.argv[1])
