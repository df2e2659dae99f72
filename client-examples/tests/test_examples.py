"""Runs every example against a real server, and compares the answers. `run-all` starts it."""

import json
import os
import subprocess
import sys
from contextlib import contextmanager
from itertools import combinations
from pathlib import Path

import pytest

from connection import connect
from roundcut.v1 import problem_pb2, service_pb2
from roundcut.v1.service_pb2_grpc import RoundcutServiceStub

EXAMPLES = Path(__file__).resolve().parents[1]
ROUNDCUT = EXAMPLES.parent / "roundcut"
TOWNS = EXAMPLES.parent / "examples/towns.csv"
BUILT_IN = [
    "facility-location",
    "fair-k-median",
    "k-center",
    "k-means",
    "k-median",
    "k-p",
    "max-cover",
    "set-cover",
]


def run(*command, folder="."):
    """Give the standard output and the standard error of a command that succeeds."""
    done = subprocess.run(
        command, cwd=EXAMPLES / folder, capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout, done.stderr


def fields(*command, folder):
    return dict(line.split(": ", 1) for line in run(*command, folder=folder)[0].splitlines())


@contextmanager
def serving(*command):
    """Give the address of a server that prints it."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            line = process.stdout.readline()
            assert line.startswith("listening on 127.0.0.1:")
            yield line.split()[-1]
        finally:
            process.terminate()


def embedded(name):
    target = EXAMPLES / "embedded/target"
    path = f"{target / 'classes'}{os.pathsep}{(target / 'classpath').read_text()}"
    return "java", "-cp", path, f"dev.roundcut.examples.embedded.{name}"


def solve_towns(server, *flags):
    data = TOWNS, "--columns", "lat,lon", "--weight", "population", "--metric", "great-circle"
    output, _ = run(ROUNDCUT, "solve", *data, "-k", "4", "--json", "--server", server, *flags)
    return json.loads(output)


def transcript(objectives, result):
    """Give the lines that a client prints for a result."""
    return [
        f"objectives: {' '.join(sorted(objectives))}",
        *("centre: {:.4f} {:.4f}".format(*center["coordinates"]) for center in result["centers"]),
        f"cost: {result['cost']:.2f}",
        f"lower bound: {result['lowerBound']:.2f}",
        "proof: valid",
        "k = 0: INVALID_INPUT at problem.parameters.k",
    ]


@pytest.fixture(scope="module")
def server():
    plugins = EXAMPLES / "plugin/target"
    with serving(ROUNDCUT, "serve", "--port", "0", "--plugins", plugins) as address:
        yield address


@pytest.fixture(scope="module")
def median(server):
    """The command line's answer to the problem that the clients solve."""
    result = solve_towns(server, "--objective", "k-median")
    assert result["termination"] == "TERMINATION_GAP_REACHED"
    return result


@pytest.mark.parametrize("language", ["java", "python", "go", "node"])
def test_a_client_agrees_with_the_command_line(language, server, median):
    commands = {
        "java": ["mvn", "-q", "-B", "exec:java", f"-Dexec.args={server} '{TOWNS}'"],
        "python": [sys.executable, "client.py", server, TOWNS],
        "go": ["go", "run", ".", server, TOWNS],
        "node": ["node", "dist/client.js", server, TOWNS],
    }
    output, progress = run(*commands[language], folder=language)
    # Some versions of Maven reset the terminal's colours even in batch mode.
    lines = output.replace("\x1b[0m", "").splitlines()
    assert lines == transcript([*BUILT_IN, "k-median-penalty"], median)
    assert "gap " in progress


def test_the_audit_agrees_with_scikit_learn_and_the_known_optimum(server):
    audit = fields(sys.executable, "audit_sklearn.py", server, folder="python")
    assert audit["cost"] == audit["inertia"]
    assert 75 < float(audit["lower bound"]) <= 78.8514 <= float(audit["cost"])


def test_a_large_instance_travels_in_chunks_and_stops(server):
    answer = fields(sys.executable, "large.py", server, folder="python")
    assert answer["termination"] == "TERMINATION_STOPPED"
    assert answer["rows assigned"] == "300000"


def test_a_request_and_a_reply_above_four_mebibytes_need_no_chunks(server):
    rows = 600_000  # Nine in ten are outliers, whose assignments take ten bytes.
    instance = problem_pb2.Instance(
        points=problem_pb2.Points(dimension=1, coordinates=[row % 10 for row in range(rows)]),
        weights=[1 if row % 10 else 100 for row in range(rows)],
    )
    parameters = {"k": "1", "outliers": str(rows)}
    problem = problem_pb2.Problem(objective="k-center", parameters=parameters, instance=instance)
    with connect(server) as channel:
        reply = RoundcutServiceStub(channel).Solve(service_pb2.SolveRequest(problem=problem))
    assert min(problem.ByteSize(), reply.ByteSize()) > 4 << 20
    assert len(reply.result.assignments) == rows


def test_the_plugin_is_k_median_until_the_penalty_is_worth_paying(server, median, tmp_path):
    proof = tmp_path / "proof.json"
    objective = "--objective", "k-median-penalty", "--param"
    dear = solve_towns(server, *objective, "penalty=1e5")
    cheap = solve_towns(server, *objective, "penalty=150", "--proof", proof)
    assert dear["lowerBound"] <= median["cost"]
    assert median["lowerBound"] <= dear["cost"] <= 1.02 * median["cost"]
    assert 0 < cheap["lowerBound"] <= cheap["cost"] < median["lowerBound"]
    run(ROUNDCUT, "verify", proof, "--server", server)


def test_five_lines_find_the_two_pairs():
    assert fields(*embedded("FiveLines"), folder=".") == {"cost": "1.00", "valid": "true"}


def test_an_own_distance_gives_the_optimum():
    stops = [2, 5, 30, 34, 35, 61, 66, 70, 97]
    optimum = min(
        sum(min((center - stop) % 100 for center in centers) for stop in stops)
        for centers in combinations(stops, 3)
    )
    answer = fields(*embedded("OwnDistance"), folder=".")
    assert 0.99 * optimum < float(answer["lower bound"]) <= optimum == float(answer["cost"])


def test_an_own_server_answers_as_roundcuts_does(median):
    with serving(*embedded("OwnServer")) as address:
        output, _ = run(sys.executable, "client.py", address, TOWNS, folder="python")
    assert output.splitlines() == transcript(BUILT_IN, median)
