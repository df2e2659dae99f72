"""Bounds how far scikit-learn's k-means is from optimal, on Fisher's iris data."""

import sys

import numpy as np
from numpy.typing import NDArray
from sklearn.cluster import KMeans
from sklearn.datasets import load_iris

from connection import connect
from roundcut.v1 import problem_pb2, result_pb2, service_pb2
from roundcut.v1.service_pb2_grpc import RoundcutServiceStub


def audit(
    stub: RoundcutServiceStub, data: NDArray[np.float64], centers: NDArray[np.float64]
) -> result_pb2.Result:
    """Bound the k-means optimum of the data. Both arrays have one point to a row."""
    points = problem_pb2.Points(dimension=data.shape[1], coordinates=data.ravel())
    request = service_pb2.AuditRequest(
        problem=problem_pb2.Problem(
            objective="k-means",
            parameters={"k": str(len(centers))},
            instance=problem_pb2.Instance(points=points),
        ),
        centers=[result_pb2.Center(coordinates=center) for center in centers],
    )
    return stub.Audit(request, timeout=60).result


def main(address: str) -> None:
    """Fit three clusters, and audit them."""
    data = load_iris().data
    model = KMeans(n_clusters=3, random_state=0).fit(data)
    with connect(address) as channel:
        result = audit(RoundcutServiceStub(channel), data, model.cluster_centers_)
    print(f"inertia: {model.inertia_:.4f}")
    print(f"cost: {result.cost:.4f}")
    print(f"lower bound: {result.lower_bound:.4f}")
    print(f"gap: {result.gap:.2%}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: audit_sklearn.py HOST:PORT")
    main(sys.argv[1])
