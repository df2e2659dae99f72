"""A channel to a server on loopback, with room for large replies and with retries."""

import json

import grpc

# Replaces gRPC's default of 4 MiB, which a reply with a certificate soon passes.
MAX_MESSAGE_BYTES = 256 << 20

RETRY_WHEN_BUSY = {
    "name": [{"service": "roundcut.v1.RoundcutService"}],
    "retryPolicy": {
        "maxAttempts": 4,
        "initialBackoff": "1s",
        "maxBackoff": "8s",
        "backoffMultiplier": 2,
        "retryableStatusCodes": ["UNAVAILABLE", "RESOURCE_EXHAUSTED"],
    },
}


def connect(address: str) -> grpc.Channel:
    """Open a channel in plain text."""
    options = [
        ("grpc.max_receive_message_length", MAX_MESSAGE_BYTES),
        ("grpc.service_config", json.dumps({"methodConfig": [RETRY_WHEN_BUSY]})),
        # gRPC retries no request that is larger than this buffer, which is 256 KiB by default.
        ("grpc.per_rpc_retry_buffer_size", MAX_MESSAGE_BYTES),
    ]
    return grpc.insecure_channel(address, options=options)
