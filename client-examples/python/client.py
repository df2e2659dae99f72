"""Lists the objectives, solves with progress and a deadline, verifies, and handles an error."""

import sys

import grpc
import numpy as np
from google.rpc.error_details_pb2 import ErrorInfo
from grpc_status import rpc_status

from connection import connect
from roundcut.v1 import problem_pb2, result_pb2, service_pb2
from roundcut.v1.service_pb2_grpc import RoundcutServiceStub

DEADLINE_SECONDS = 60


def read_towns(path: str) -> problem_pb2.Instance:
    """Read a file with the columns name, lat, lon and population."""
    table = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2, 3), ndmin=2)
    points = problem_pb2.Points(
        dimension=2, coordinates=table[:, :2].ravel(), metric=problem_pb2.METRIC_GREAT_CIRCLE
    )
    return problem_pb2.Instance(points=points, weights=table[:, 2])


def solve(stub: RoundcutServiceStub, problem: problem_pb2.Problem) -> result_pb2.Result:
    """Solve with progress. The server sends its best answer just before the deadline."""
    request = service_pb2.SolveWithProgressRequest(
        problem=problem, options=service_pb2.SolveOptions(include_certificate=True)
    )
    for event in stub.SolveWithProgress(request, timeout=DEADLINE_SECONDS):
        if event.HasField("result"):
            return event.result
        print(f"gap {event.progress.gap:.2%}", file=sys.stderr)
    raise RuntimeError("the stream ended without a result")


def describe(error: grpc.RpcError) -> str:
    """Give an error's stable reason and the field at fault, or else its message."""
    status = rpc_status.from_call(error)  # type: ignore[arg-type]  # An RpcError is a Call too.
    info = ErrorInfo()
    if status and any(detail.Unpack(info) for detail in status.details):
        return f"{info.reason} at {info.metadata['field']}"
    return str(error.details())


def main(address: str, path: str) -> None:
    """Place four depots among the towns."""
    problem = problem_pb2.Problem(
        objective="k-median", parameters={"k": "4"}, instance=read_towns(path)
    )
    with connect(address) as channel:
        stub = RoundcutServiceStub(channel)
        listed = stub.ListObjectives(service_pb2.ListObjectivesRequest(), timeout=DEADLINE_SECONDS)
        print("objectives:", *(objective.name for objective in listed.objectives))

        result = solve(stub, problem)
        for center in result.centers:
            print("centre: {:.4f} {:.4f}".format(*center.coordinates))
        print(f"cost: {result.cost:.2f}")
        print(f"lower bound: {result.lower_bound:.2f}")

        proof = result_pb2.Proof(problem=problem, result=result)
        verdict = stub.Verify(service_pb2.VerifyRequest(proof=proof), timeout=DEADLINE_SECONDS)
        print("proof:", "valid" if verdict.valid else verdict.reason)

        problem.parameters["k"] = "0"
        try:
            solve(stub, problem)
        except grpc.RpcError as error:
            if error.code() != grpc.StatusCode.INVALID_ARGUMENT:
                raise
            print("k = 0:", describe(error))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("usage: client.py HOST:PORT TOWNS.csv")
    main(*sys.argv[1:])
