"""Runs the retry policies of the operating guide and of the examples against a busy server."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import grpc
import pytest

from connection import connect

GUIDE = Path(__file__).resolve().parents[2] / "docs/operating.md"
SERVICE = "roundcut.v1.RoundcutService"


@pytest.fixture
def busy_at_first():
    """Give the address of a server that refuses one call as Roundcut does, and echoes the next."""
    attempts = []

    def solve(request, context):
        attempts.append(len(request))
        if len(attempts) == 1:
            context.set_trailing_metadata([("grpc-retry-pushback-ms", "10")])
            context.abort(grpc.StatusCode.RESOURCE_EXHAUSTED, "the server is busy")
        return request

    methods = {"Solve": grpc.unary_unary_rpc_method_handler(solve)}
    server = grpc.server(
        ThreadPoolExecutor(1),
        handlers=[grpc.method_handlers_generic_handler(SERVICE, methods)],
        options=[("grpc.max_receive_message_length", -1)],
    )
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    yield f"127.0.0.1:{port}"
    server.stop(0)


def documented(address, without="nothing"):
    """Give the channel that the guide's code makes, for this address and perhaps without a line."""
    (code,) = re.findall(r"```python\n(.*?)```", GUIDE.read_text(), re.DOTALL)
    code, replaced = re.subn(r'"ipv4:[^"]*"', f'"ipv4:{address}"', code)
    assert replaced == 1
    names = {"grpc": grpc, "json": json}
    exec("\n".join(line for line in code.splitlines() if without not in line), names)
    return names["channel"]


def solve(channel, size):
    with channel:
        return channel.unary_unary(f"/{SERVICE}/Solve")(bytes(size), timeout=60)


@pytest.mark.parametrize("channel_to", [documented, connect])
@pytest.mark.parametrize("size", [1_000, 300_000, 70_000_000])
def test_a_refused_call_of_any_size_is_tried_again(channel_to, size, busy_at_first):
    assert len(solve(channel_to(busy_at_first), size)) == size


def test_the_policy_needs_its_buffer_above_256_kibibytes(busy_at_first):
    with pytest.raises(grpc.RpcError, match="the server is busy"):
        solve(documented(busy_at_first, without="per_rpc_retry_buffer_size"), 300_000)
