"""Strict reading of the proto3 JSON that `roundcut solve --proof` writes."""

import json
import math
from typing import Any

Message = dict[str, Any]


class Refused(Exception):
    """A claim of the proof is false, or does not follow from its certificate."""


class Unreadable(Exception):
    """The proof is malformed, or of a kind that this checker does not know."""


def require(holds: bool, otherwise: str) -> None:
    """Refuse the proof unless a claim holds."""
    if not holds:
        raise Refused(otherwise)


def parse(text: bytes) -> object:
    """Parse JSON in which no object repeats a key."""

    def unique(pairs: list[tuple[str, Any]]) -> Message:
        if len(dict(pairs)) < len(pairs):
            raise Unreadable(f"a key is repeated among {[key for key, _ in pairs]}")
        return dict(pairs)

    try:
        return json.loads(text, object_pairs_hook=unique)
    except (ValueError, RecursionError) as error:
        raise Unreadable(f"it is not JSON: {error}") from error


def message(value: object, name: str, **defaults: object) -> Message:
    """Fill in a message's defaults. An unknown field could change the meaning, so it is an error.

    A field whose default is a text, a list or a map must be one too.
    """
    if not isinstance(value, dict):
        raise Unreadable(f"{name} is missing, or is not an object")
    for key, given in value.items():
        if key not in defaults:
            raise Unreadable(f"{name} has {key!r}; this checker knows {', '.join(defaults)}")
        default = defaults[key]
        if isinstance(default, str | list | dict) and not isinstance(given, type(default)):
            raise Unreadable(f"{name}.{key} is {given!r}, not a {type(default).__name__}")
    return defaults | value


def number(value: object, name: str, least: float = -math.inf, most: float = math.inf) -> float:
    """Read a finite number in a range. Proto3 JSON may give it as text."""
    try:
        result = float(str(value))
    except ValueError:
        result = math.nan
    if not (math.isfinite(result) and least <= result <= most):
        raise Unreadable(f"{name} has {value!r}, not a finite number from {least} to {most}")
    return result


def integer(value: object, name: str, least: float, most: float = math.inf) -> int:
    """Read a whole number in a range."""
    result = number(value, name, least, most)
    if not result.is_integer():
        raise Unreadable(f"{name} has {value!r}, not a whole number")
    return int(result)


def numbers(values: list[object], name: str, count: int, least: float = -math.inf) -> list[float]:
    """Read a list of a known length."""
    if len(values) != count:
        raise Unreadable(f"{name} has {len(values)} values, not {count}")
    return [number(value, name, least) for value in values]
